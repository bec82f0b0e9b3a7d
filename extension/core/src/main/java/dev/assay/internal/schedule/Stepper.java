package dev.assay.internal.schedule;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The loop of a simulation: picks an event, applies faults, runs it, and moves time. */
final class Stepper {

  /** Timeouts that always win would keep many correct protocols from ever finishing. */
  private static final int MAX_EARLY_TICKS = 64;

  /** Each nested wait takes stack, and somewhat more than this would overflow it. */
  private static final int MAX_NESTED_WAITS = 250;

  private static final int MAX_FUTILE_DRIVES = 10_000_000;

  final Timers timers = new Timers();
  final Invariants invariants;
  final @Nullable Object[] recent = new Object[64];
  Frame frame;
  volatile long now;
  int maxSteps;

  private final Guard guard;
  private final Traffic traffic;
  private final Recorder recorder;
  private final Verdict verdict;
  private final Node timerNode;
  private final boolean racingTimers;
  private long steps;
  private int earlyTicks;
  private int nestedWaits;
  private int futileDrives;
  private int remembered;
  private boolean tearingDown;

  Stepper(
      Guard guard,
      Rules rules,
      Traffic traffic,
      Recorder recorder,
      Verdict verdict,
      Node test,
      Node timerNode) {
    this.guard = guard;
    this.traffic = traffic;
    this.recorder = recorder;
    this.verdict = verdict;
    this.timerNode = timerNode;
    this.invariants = new Invariants(verdict.isExplored());
    this.racingTimers = rules.racingTimers();
    this.maxSteps = rules.maxSteps();
    this.frame = new Frame(test, null, test.key, false);
  }

  Event post(Node to, Event.Kind kind, Object payload, Runnable action, boolean last) {
    if (!tearingDown && traffic.sequence() > 10L * maxSteps + 10_000) {
      throw verdict.fail(
          frame.node
              + " keeps sending, far more than "
              + maxSteps
              + " steps (maxSteps) can deliver.");
    }
    Event event = new Event(frame.node, to, kind, payload, action);
    event.background = frame.background;
    if (to.kind == Node.Kind.POOL) {
      long key = frame.nextKey();
      traffic.sendTask(event, key, frame.node == to && frame.children == 1 ? frame.chain : key);
    } else {
      traffic.send(event, last);
    }
    return event;
  }

  void handOver(Node to, Object reply, Runnable action) {
    Event event = new Event(frame.node, to, Event.Kind.MESSAGE, reply, action);
    event.key = frame.nextKey();
    event.reply = true;
    event.background = frame.background;
    Chooser.Strike strike = traffic.chooser().strike(event);
    boolean arrives = strike == null || survives(event, strike);
    recorder.add(event, now);
    if (arrives) {
      traffic.replied(frame.node);
      action.run();
    }
  }

  void deadLetter(Node to, Object message, String reason) {
    Recorder.Line line =
        recorder.add(new Event(frame.node, to, Event.Kind.MESSAGE, message, Stepper::nothing), now);
    if (line != null) {
      line.note("dead letter: " + reason);
    }
  }

  Timer timer(long delay, long period, Timer.Mode mode, Runnable action) {
    Node setter = frame.node;
    Timer timer = new Timer(timers, setter, mode, period, action);
    timer.key = Keys.of(~setter.key, setter.timersSet++);
    timer.background = frame.background || period > 0 || mode == Timer.Mode.RECURRING;
    traffic.stamp(timer);
    timers.add(timer, Nanos.plus(now, delay));
    return timer;
  }

  <T extends @Nullable Object> T start(Node actor, Supplier<T> code) {
    Frame caller = frame;
    traffic.inherit(actor, caller.node);
    frame = new Frame(actor, caller, actor.key, caller.background);
    guard.noteProgress();
    try {
      return code.get();
    } finally {
      leave(caller);
      if (caller.node.isTest()) {
        caller.node.barrier = traffic.sequence();
      } else {
        traffic.inherit(caller.node, actor);
      }
    }
  }

  /** Gives the remaining work a budget of its own, as stopping each actor takes steps too. */
  void beginTearDown(int nodes) {
    tearingDown = true;
    steps = -(traffic.sequence() + 4L * nodes);
  }

  boolean drive(@Nullable BooleanSupplier done, long horizon, boolean untilIdle, Object awaited) {
    if (invariants.isChecking()) {
      throw new IllegalStateException("An invariant must not drive the simulation or wait in it");
    }
    refuseEndlessDriving(horizon);
    List<Node> suspended = frame.caller == null ? List.of() : suspendCallers();
    Frame waiter = frame;
    waiter.waitsFor = done;
    nestedWaits++;
    try {
      return loop(done, horizon, untilIdle, awaited);
    } finally {
      nestedWaits--;
      waiter.waitsFor = null;
      for (int i = 0; i < suspended.size(); i++) {
        traffic.resume(suspended.get(i));
      }
      // Whoever waited may have learnt of anything that happened meanwhile.
      traffic.learnEverything(frame.node);
    }
  }

  private void refuseEndlessDriving(long horizon) {
    if (nestedWaits > MAX_NESTED_WAITS) {
      throw verdict.fail(
          "More than "
              + MAX_NESTED_WAITS
              + " handlers or tasks wait at once. They share one stack, so start fewer at a time,"
              + " or chain the work to the future in place of waiting for it.");
    }
    boolean nearsATimer = horizon > now && horizon != Long.MAX_VALUE && timers.earliest() != null;
    if (!nearsATimer && ++futileDrives > MAX_FUTILE_DRIVES) {
      futileDrives = 0;
      throw verdict.fail(
          frame.node
              + " drove the simulation "
              + MAX_FUTILE_DRIVES
              + " times in a row with nothing to run. What its loop waits for will not come.");
    }
  }

  void remember(Object object) {
    recent[remembered++ & (recent.length - 1)] = object;
  }

  private List<Node> suspendCallers() {
    List<Node> suspended = new ArrayList<>();
    for (Frame waiting = frame; waiting != null; waiting = waiting.caller) {
      if (waiting.node.kind != Node.Kind.POOL && waiting.node.parked == null) {
        traffic.suspend(waiting.node);
        suspended.add(waiting.node);
      }
    }
    return suspended;
  }

  private boolean loop(
      @Nullable BooleanSupplier done, long horizon, boolean untilIdle, Object awaited) {
    while (true) {
      guard.collect(verdict);
      if (!tearingDown) {
        verdict.throwIfFailed();
      }
      if (done != null && done.getAsBoolean()) {
        return true;
      }
      Timer next = timers.earliest();
      boolean inReach = next != null && next.due <= horizon;
      if (next != null && next.due <= now) {
        fire(next, awaited);
      } else if (traffic.ready.size() > 0) {
        Event event = traffic.pick(next != null && inReach ? earlyTick(next) : null);
        if (event.kind == Event.Kind.CLOCK) {
          earlyTicks++;
          now = requireNonNull(next).due;
        } else if (!event.withdrawn) {
          step(event, awaited);
        }
      } else if (next != null && inReach && (!untilIdle || timers.anyForeground())) {
        frame.noteCrossedWait();
        now = next.due;
      } else {
        frame.noteCrossedWait();
        if (horizon != Long.MAX_VALUE && horizon > now) {
          now = horizon;
        }
        return done != null && done.getAsBoolean();
      }
    }
  }

  private @Nullable Event earlyTick(Timer timer) {
    if (!racingTimers
        || tearingDown
        || timer.mode == Timer.Mode.PATIENT
        || earlyTicks == MAX_EARLY_TICKS) {
      return null;
    }
    if (timer.tick == null) {
      Event tick =
          new Event(
              timerNode,
              timerNode,
              Event.Kind.CLOCK,
              Duration.ofNanos(timer.due),
              Stepper::nothing);
      tick.sequence = Event.CLOCK_SEQUENCE;
      tick.key = timer.key;
      tick.chain = timer.key;
      tick.priority = traffic.chooser().priority(tick);
      timer.tick = tick;
    }
    return timer.tick;
  }

  private void fire(Timer timer, Object awaited) {
    timers.remove(timer);
    Frame caller = frame;
    frame = new Frame(timerNode, caller, timer.key, timer.background);
    if (timer.period > 0) {
      timer.key = Keys.of(timer.key, -1);
      timers.add(timer, Nanos.plus(timer.due, timer.period));
    }
    traffic.actFor(timerNode, timer);
    long sentBefore = traffic.sequence();
    run(timer.action, caller);
    if (traffic.sequence() == sentBefore) {
      count(awaited); // Or a periodic timer that sends nothing could spin for ever.
    }
  }

  private void step(Event event, Object awaited) {
    if (tearingDown && event.kind != Event.Kind.SYSTEM && verdict.failure() != null) {
      return;
    }
    count(awaited);
    boolean arrives = true;
    if (event.kind == Event.Kind.MESSAGE) {
      Chooser.Strike strike = traffic.chooser().strike(event);
      arrives = strike == null || survives(event, strike);
    }
    Frame caller = frame;
    frame = new Frame(event.to, caller, event.key, event.background);
    frame.chain = event.chain;
    frame.line = recorder.add(event, now);
    frame.action = event.action;
    remember(event.payload);
    if (arrives) {
      traffic.deliver(event);
    }
    run(arrives ? event.action : Stepper::nothing, caller);
    if (!tearingDown) {
      event.to.stepsTaken++;
      offerCrash(event.to);
      invariants.check(verdict, event.number);
    }
  }

  private void run(Runnable action, Frame caller) {
    Node node = frame.node;
    guard.noteProgress();
    try {
      action.run();
    } catch (Throwable thrown) {
      guard.reclaim();
      guard.collect(verdict);
      verdict.fail(node + " failed, and nothing handled it:", thrown);
    } finally {
      leave(caller);
    }
  }

  private static void nothing() {}

  private void leave(Frame caller) {
    guard.reclaim();
    frame = caller;
    guard.noteProgress();
    if (caller.interrupted) {
      caller.interrupted = false;
      Thread.currentThread().interrupt();
    }
  }

  /** All code shares one thread, so an interrupt waits until its target's frame is on top. */
  void interrupt(Frame target) {
    if (target == frame) {
      Thread.currentThread().interrupt();
    } else {
      target.interrupted = true;
    }
  }

  private void count(Object awaited) {
    futileDrives = 0;
    if (++steps > maxSteps) {
      throw verdict.fail(
          "More than "
              + maxSteps
              + " steps ran while waiting for "
              + awaited
              + ". If that is no endless loop, raise maxSteps(..)."
              + (now == 0 ? "" : " Where timers never end, advance(..) runs a fixed time."));
    }
  }

  /** Applies a fault to a message, and returns whether it is still delivered now. */
  private boolean survives(Event message, Chooser.Strike strike) {
    switch (strike.kind()) {
      case DUPLICATE -> {
        message.mark("duplicated");
        sendAgain(message, "the duplicate");
        return true;
      }
      case DELAY -> {
        message.mark("delayed by " + Nanos.format(strike.nanos()));
        timer(strike.nanos(), 0, Timer.Mode.ONCE, () -> sendAgain(message, "arrives late"));
        return false;
      }
      default -> {
        message.mark("dropped");
        return false;
      }
    }
  }

  private void sendAgain(Event message, String note) {
    Event copy =
        new Event(message.from, message.to, Event.Kind.TASK, message.payload, message.action);
    copy.background = message.background;
    copy.barrier = message.barrier;
    copy.past = message.past;
    copy.reply = message.reply;
    copy.mark(note);
    long key = Keys.of(message.key, -2);
    traffic.sendLoose(copy, key, key);
  }

  void offerCrash(Node actor) {
    Runnable crash = actor.crash;
    if (crash == null || traffic.chooser() == Chooser.ARRIVAL_ORDER) {
      return;
    }
    long point = Keys.of(actor.key, -3L - actor.stepsTaken);
    if (traffic.chooser().crashes(actor, point)) {
      Event event = new Event(actor, actor, Event.Kind.TASK, "(crash)", crash);
      event.mark("injected");
      long key = Keys.of(point, -2);
      traffic.sendLoose(event, key, key);
    }
  }
}
