package dev.assay.pekko.internal.bridge;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Hidden;
import dev.assay.internal.schedule.MessageText;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.typed.MessageAdaptionFailure;
import org.apache.pekko.dispatch.Envelope;
import org.apache.pekko.dispatch.Mailbox;
import org.apache.pekko.dispatch.sysmsg.Failed;
import org.apache.pekko.dispatch.sysmsg.Supervise;
import org.apache.pekko.dispatch.sysmsg.Suspend;
import org.apache.pekko.dispatch.sysmsg.SystemMessage;
import org.apache.pekko.dispatch.sysmsg.Terminate;
import org.apache.pekko.dispatch.sysmsg.Unwatch;
import org.apache.pekko.dispatch.sysmsg.Watch;
import org.jspecify.annotations.Nullable;

/**
 * Carries one actor's messages as events. Its real mailbox holds only what has arrived and cannot
 * be handled at once, and all messages if the mailbox has a bound or an order of its own.
 */
final class Inbox {

  final ActorCell cell;

  /** What the behaviour last threw in this step, unless the parent has been told. */
  @Nullable Throwable thrown;

  /** The message of this step, whose fate belongs on the step's own line of the trace. */
  @Nullable Object current;

  private final Session session;
  private final Simulation simulation;
  private final boolean stagehand;
  private @Nullable Node node;
  private @Nullable Event start;
  private boolean started;
  private boolean running;
  private boolean turnPosted;
  private boolean spawnedByTest;

  Inbox(Session session, ActorCell cell) {
    this.session = session;
    this.simulation = session.simulation;
    this.cell = cell;
    this.stagehand = Cells.isStagehand(cell);
  }

  Node node() {
    if (node == null) {
      node = session.nodeFor(cell);
    }
    return node;
  }

  private boolean isBackstage() {
    return stagehand || session.isBackstage();
  }

  void startLater() {
    if (isBackstage()) {
      session.system().backstage.submit(this::workOff);
    } else {
      start = simulation.post(node(), Event.Kind.SYSTEM, "(start)", () -> act(() -> {}));
    }
  }

  void startForTest() {
    spawnedByTest = true;
    simulation.together(
        () ->
            simulation.start(
                node(),
                () -> {
                  act(() -> {});
                  return this;
                }));
  }

  void send(Envelope envelope) {
    if (cell.isTerminated()) {
      enqueue(envelope);
    } else if (!isBackstage()) {
      Object message = envelope.message();
      Event.Kind kind = mayBeStruck(message) ? Event.Kind.MESSAGE : Event.Kind.TASK;
      Object payload = Texts.payload(message);
      if (Texts.isAdapted(message) && payload instanceof Throwable failure) {
        session.failures.failOnAssertion("a future piped to " + node(), failure);
      }
      simulation.post(node(), kind, payload, () -> arrive(envelope));
    } else if (stagehand || session.system().isBooting() || isResident()) {
      enqueue(envelope);
      session.system().backstage.submit(this::workOff);
    }
  }

  private boolean isResident() {
    return session.system().isResident(cell.self());
  }

  /** Faults stand for a network, which timers, signals and an actor's own futures never cross. */
  private boolean mayBeStruck(Object message) {
    Node sender = simulation.current();
    if (Texts.isAdapted(message) && (sender == node || session.asks.isCompleting())) {
      return false;
    }
    return sender.kind() != Node.Kind.TIMER && !Texts.isPekkos(message);
  }

  private void arrive(Envelope envelope) {
    act(
        () -> {
          Mailbox mailbox = cell.mailbox();
          current = envelope.message();
          if (mailbox.shouldProcessMessage() && !mailbox.hasMessages() && Cells.isPlain(mailbox)) {
            cell.invoke(envelope);
            return;
          }
          int before = mailbox.numberOfMessages();
          enqueue(envelope);
          if (mailbox.numberOfMessages() > before) {
            simulation.note("waits in the mailbox");
          }
        });
  }

  private void enqueue(Envelope envelope) {
    cell.mailbox().enqueue(cell.self(), envelope);
  }

  private void takeTurn() {
    turnPosted = false;
    act(
        () -> {
          Envelope next = nextInMailbox();
          if (next != null) {
            current = next.message();
            simulation.note(MessageText.of(Texts.payload(next.message())));
            cell.invoke(next);
          }
        });
  }

  private @Nullable Envelope nextInMailbox() {
    Mailbox mailbox = cell.mailbox();
    return mailbox.shouldProcessMessage() ? mailbox.dequeue() : null;
  }

  /** Does all that waits, outside any schedule. */
  private void workOff() {
    if (!running) {
      act(
          () -> {
            for (Envelope next = nextInMailbox(); next != null; next = nextInMailbox()) {
              cell.invoke(next);
              cell.mailbox().processAllSystemMessages();
            }
          });
    }
  }

  void signal(SystemMessage signal) {
    if (signal instanceof Failed failed && session.failures.childFailed(session, cell, failed)) {
      return;
    }
    boolean ownStep = running && session.acting == this;
    if (ownStep && signal instanceof Terminate && thrown != null && hasImplicitSupervisor()) {
      session.failures.unhandled(cell, thrown);
    }
    if (cell.isTerminated() || ownStep) {
      enqueue(signal);
    } else if (isBackstage()) {
      enqueue(signal);
      session.system().backstage.submit(this::workOff);
    } else if (isBookkeeping(signal)) {
      enqueue(signal);
    } else {
      post(signal);
    }
  }

  /** Pekko wraps a typed actor under a classic parent in a supervisor that stops it silently. */
  private boolean hasImplicitSupervisor() {
    return !spawnedByTest && !Cells.isTyped(cell.parent());
  }

  /** These need no step, as an actor takes its signals before anything else it does. */
  private static boolean isBookkeeping(SystemMessage signal) {
    return signal instanceof Watch
        || signal instanceof Unwatch
        || signal instanceof Suspend
        || (signal instanceof Supervise supervise && !supervise.async());
  }

  private void post(SystemMessage signal) {
    boolean mayOvertake =
        signal instanceof Terminate && simulation.isExplored() && node().pendingMessages() > 0;
    Event inOrder =
        simulation.post(
            node(),
            Event.Kind.SYSTEM,
            Texts.signal(signal),
            () -> {
              enqueue(signal);
              act(() -> {});
            });
    if (mayOvertake) {
      simulation.post(
          session.pool("system"),
          Event.Kind.SYSTEM,
          "(the stop of " + node() + " overtakes its mail)",
          () -> {
            if (inOrder.number() == 0) {
              enqueue(new Terminate());
            } else {
              simulation.note("too late");
            }
          });
    }
  }

  private void enqueue(SystemMessage signal) {
    cell.mailbox().systemEnqueue(cell.self(), signal);
  }

  /** Runs code as the actor, with the signals that wait before and after it. */
  private void act(Runnable code) {
    boolean onStage = !isBackstage();
    if (onStage) {
      session.bind();
    }
    boolean first = !started;
    started = true;
    if (first && start != null) {
      start.withdraw();
    }
    Inbox outer = session.acting;
    session.acting = this;
    running = true;
    try {
      cell.mailbox().processAllSystemMessages();
      code.run();
      cell.mailbox().processAllSystemMessages();
    } finally {
      running = false;
      thrown = null;
      current = null;
      session.acting = outer;
    }
    if (onStage) {
      afterStep(first);
    }
  }

  private void afterStep(boolean first) {
    Mailbox mailbox = cell.mailbox();
    if (mailbox.isClosed()) {
      simulation.crashWith(node(), null);
    } else if (first && Cells.isTyped(cell.self()) && !isResident()) {
      simulation.crashWith(node(), this::crash);
    }
    if (!turnPosted && mailbox.shouldProcessMessage() && mailbox.hasMessages()) {
      turnPosted = true;
      simulation.post(node(), Event.Kind.TASK, "(next in the mailbox)", this::takeTurn);
    }
  }

  /** A behaviour rethrows this signal's exception, so its supervisors see the crash as its own. */
  private void crash() {
    act(
        () -> {
          if (cell.mailbox().shouldProcessMessage()) {
            Object signal = new MessageAdaptionFailure(Hidden.MEMBERS.injectedCrash(node().name()));
            cell.invoke(Envelope.apply(signal, cell.self(), cell.system()));
          } else {
            simulation.note("too late");
          }
        });
  }
}
