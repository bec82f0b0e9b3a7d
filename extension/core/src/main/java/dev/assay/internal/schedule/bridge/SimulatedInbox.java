package dev.assay.internal.schedule.bridge;

import dev.assay.actors.ChildFailedException;
import dev.assay.actors.internal.Envelope;
import dev.assay.actors.internal.Inbox;
import dev.assay.actors.internal.Receiver;
import dev.assay.actors.internal.Signal;
import dev.assay.harness.InjectedCrash;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Hidden;
import dev.assay.internal.schedule.MessageText;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An actor's mailbox, as lanes of a simulation. */
final class SimulatedInbox implements Inbox {

  private final Simulation simulation;
  private final Node node;
  private final Receiver receiver;
  private final int capacity;
  private final int quota;
  private boolean closed;
  private boolean drained;

  SimulatedInbox(Simulation simulation, String name, Receiver receiver, int capacity, int quota) {
    this.simulation = simulation;
    this.node = simulation.node(name, Node.Kind.ACTOR);
    this.receiver = receiver;
    this.capacity = capacity;
    this.quota = quota;
  }

  @Override
  public @Nullable Throwable start() {
    Throwable failure = simulation.start(node, receiver::begin);
    if (!closed) {
      simulation.crashWith(node, this::crash);
    }
    return failure;
  }

  private void crash() {
    if (drained) {
      simulation.note("too late");
    } else {
      receiver.fail(Hidden.MEMBERS.injectedCrash(node.name()));
    }
  }

  @Override
  public Offer offer(Object message, long patienceNanos) {
    simulation.check();
    Node sender = simulation.current();
    if (!closed && !hasRoomFor(sender)) {
      if (sender.kind() == Node.Kind.ACTOR) {
        simulation.deadLetter(node, message, "the mailbox is full");
        return Offer.FULL;
      }
      BooleanSupplier done = () -> closed || hasRoomFor(sender);
      String awaited = "room in the mailbox of " + node;
      if (patienceNanos == Long.MAX_VALUE) {
        simulation.block(done, awaited);
      } else if (!simulation.driveUntil(done, patienceNanos, awaited)) {
        return Offer.TIMED_OUT;
      }
    }
    if (closed) {
      simulation.deadLetter(node, message, node + " has stopped");
      return Offer.CLOSED;
    }
    simulation.post(node, Event.Kind.MESSAGE, message, () -> deliver(message));
    return Offer.ACCEPTED;
  }

  private boolean hasRoomFor(Node sender) {
    int pending = node.pendingMessages();
    return pending < capacity
        && (pending < quota
            || sender.kind() == Node.Kind.ACTOR
            || node.pendingFrom(sender) < quota);
  }

  private void deliver(Object message) {
    if (drained) { // Only a fault can bring a message this late.
      simulation.note("dead letter");
    } else {
      receiver.receive(message);
    }
  }

  @Override
  public void signal(Signal signal) {
    if (!(signal instanceof Envelope envelope)) {
      simulation.post(node, Event.Kind.SYSTEM, signal, () -> receiver.receive(signal));
    } else if (!closed) {
      simulation.post(node, Event.Kind.TASK, envelope.message(), () -> receiver.receive(signal));
    }
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    simulation.postLast(
        node,
        "(stop)",
        () -> {
          drained = true;
          simulation.crashWith(node, null);
          receiver.drained();
        });
    closed = true;
  }

  @Override
  public int length() {
    return node.pendingMessages();
  }

  @Override
  public void discarded(String reason) {
    simulation.note(reason);
  }

  @Override
  public void failed(Throwable failure) {
    if (!(failure instanceof InjectedCrash || failure instanceof ChildFailedException)) {
      simulation.note("threw " + MessageText.of(failure));
    }
    // No recoverer can handle an error, so the trace may as well end at this step.
    if (failure instanceof Error) {
      simulation.verdict().fail(node + " failed, and nothing handled it:", failure);
    }
  }
}
