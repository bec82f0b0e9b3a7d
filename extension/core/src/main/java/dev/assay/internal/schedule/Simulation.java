package dev.assay.internal.schedule;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.harness.Ordering;
import dev.assay.harness.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.assertj.core.api.SoftAssertionsProvider.ThrowingRunnable;
import org.jspecify.annotations.Nullable;

/**
 * One run, on one thread and virtual time. It knows nothing of any actor library: a bridge makes a
 * {@link #node} for each actor, {@link #post}s each message with the action that handles it, and
 * sets {@link #timer}s. The sender of an event is the node whose step is running.
 */
public final class Simulation {

  /** Thrown through a scenario that asks for the trace in a run that keeps no text. */
  public static final class NeedsText extends Error {
    private static final long serialVersionUID = 1;

    private NeedsText() {
      super("This schedule is started again, with a trace", null, false, false);
    }
  }

  /** What a wait for a future that the harness did not make is called. */
  public static final String PLAIN_FUTURE = "a future";

  private final Guard guard;
  private final @Nullable Simulation outer;
  private final @Nullable History history;
  private final Traffic traffic;
  private final Recorder recorder;
  private final Verdict verdict;
  private final Stepper stepper;
  private final Map<String, Integer> names = new HashMap<>();
  private final List<Runnable> endings = new ArrayList<>();
  private int nodes;
  private boolean traceWasRead;
  private volatile boolean ended;

  private Simulation(
      Guard guard, Rules rules, Chooser chooser, @Nullable History history, boolean keepsText) {
    this.guard = guard;
    this.outer = guard.active;
    this.history = history;
    this.traffic = new Traffic(rules.ordering(), chooser, history);
    this.recorder = new Recorder(keepsText);
    this.verdict = new Verdict(recorder, history);
    Node test = newNode("test", Node.Kind.POOL);
    Node timer = newNode("timer", Node.Kind.TIMER);
    this.stepper = new Stepper(guard, rules, traffic, recorder, verdict, test, timer);
  }

  /** Starts the simulation that a test drives directly, in arrival order. */
  public static Simulation plain(Guard guard) {
    Rules rules = new Rules(Ordering.CAUSAL, false, Rules.DEFAULT_MAX_STEPS);
    return new Simulation(guard, rules, Chooser.ARRIVAL_ORDER, null, true).activate();
  }

  /** Starts one schedule of an exploration. The test's own simulation is closed off meanwhile. */
  public static Simulation explored(Guard guard, Rules rules, Chooser chooser, boolean keepsText) {
    return new Simulation(guard, rules, chooser, new History(), keepsText).activate();
  }

  private Simulation activate() {
    guard.active = this;
    guard.noteProgress();
    return this;
  }

  /** Refuses a foreign thread, and a simulation that is not the one running. */
  public void check() {
    if (Thread.currentThread() != guard.owner) {
      Simulation active = guard.active;
      guard.admit(active == null || (active.history == null && !active.isInStep()));
    }
    Simulation active = guard.active;
    if (active == null) {
      throw new IllegalStateException("This harness belongs to a test that has ended");
    }
    if (active != this) {
      throw active.verdict.fail(
          ended
              ? "Something from an earlier schedule was used again. A scenario must make its own"
                  + " actors and executors each time it runs."
              : "The scenario used the test's own harness, or something made from it, which is not"
                  + " explored. Use the harness that the scenario is given.");
    }
  }

  public Node node(String name, Node.Kind kind) {
    check();
    if (requireNonNull(name, "name").isBlank()) {
      throw new IllegalArgumentException("A name must not be blank");
    }
    return newNode(name, kind);
  }

  private Node newNode(String name, Node.Kind kind) {
    String unique = name;
    while (names.putIfAbsent(unique, 1) != null) {
      int uses = requireNonNull(names.get(name)) + 1;
      names.put(name, uses);
      unique = name + "#" + uses;
    }
    return new Node(unique, nodes++, kind);
  }

  /** The node whose code is running: the test, unless in a step or timer. */
  public Node current() {
    return stepper.frame.node;
  }

  /** Virtual nanoseconds since the start. Any thread may read it. */
  public long now() {
    return stepper.now;
  }

  /** Queues an event. What the action throws fails the run; the trace shows the payload. */
  public Event post(Node to, Event.Kind kind, Object payload, Runnable action) {
    check();
    return stepper.post(to, kind, payload, action, false);
  }

  /** Queues a signal behind everything that waits for the node now, whatever the ordering. */
  public void postLast(Node to, Object payload, Runnable action) {
    check();
    stepper.post(to, Event.Kind.SYSTEM, payload, action, true);
  }

  /** Delivers a reply within the current step, unless a fault drops or delays it. */
  public void handOver(Node to, Object reply, Runnable action) {
    check();
    stepper.handOver(to, reply, action);
  }

  /** Returns what interrupts the step that is running now, and no other. */
  public Runnable interrupter() {
    Frame target = stepper.frame;
    return () -> stepper.interrupt(target);
  }

  /** Adds a message that was never queued to the trace. */
  public void deadLetter(Node to, Object message, String reason) {
    check();
    stepper.deadLetter(to, message, reason);
  }

  /** Adds a note to the current step's line of the trace. */
  public void note(String text) {
    if (stepper.frame.line != null) {
      stepper.frame.line.note(text);
    }
  }

  /**
   * Sets a timer. Its action should only post; the trace shows {@code timer} as the sender.
   *
   * @param periodNanos 0 to fire once
   */
  public Timer timer(long delayNanos, long periodNanos, Timer.Mode mode, Runnable action) {
    check();
    return stepper.timer(delayNanos, periodNanos, mode, action);
  }

  /** Runs a new actor's first code at once, as that actor and within the caller's step. */
  public <T extends @Nullable Object> T start(Node actor, Supplier<T> code) {
    check();
    return stepper.start(actor, code);
  }

  /** Lets the first messages of actors that the test starts here race those started just before. */
  public <T> T together(Supplier<T> spawn) {
    check();
    Node spawner = current();
    long known = spawner.barrier;
    try {
      return spawn.get();
    } finally {
      if (!isInStep()) {
        spawner.barrier = known;
      }
    }
  }

  /** Says how a fault crashes the actor, which it may do from now on; null once it has stopped. */
  public void crashWith(Node actor, @Nullable Runnable crash) {
    actor.crash = crash;
    stepper.offerCrash(actor);
  }

  public void invariant(String name, ThrowingRunnable assertion) {
    check();
    stepper.invariants.add(name, assertion);
  }

  public void maxSteps(int steps) {
    check();
    stepper.maxSteps = steps;
  }

  public int maxSteps() {
    return stepper.maxSteps;
  }

  public void runReady() {
    advance(0);
  }

  public void runUntilIdle() {
    check();
    stepper.drive(null, Long.MAX_VALUE, true, "the simulation to become idle");
  }

  public void advance(long nanos) {
    check();
    String awaited = nanos == 0 ? "the ready work to finish" : "time to pass";
    stepper.drive(null, Nanos.plus(now(), nanos), false, awaited);
  }

  /**
   * Runs steps until the condition holds, or until so much virtual time has passed.
   *
   * @param nanos {@link Long#MAX_VALUE} to go on while anything is pending
   * @param awaited its {@code toString} completes "waiting for ..."
   * @return whether the condition came to hold in time
   */
  public boolean driveUntil(BooleanSupplier done, long nanos, Object awaited) {
    return driveUntil(done, nanos, awaited, () -> {});
  }

  /**
   * A step that itself waits can carry time past the limit before the caller regains control. The
   * action runs at the moment that happens, if the condition does not hold by then.
   */
  public boolean driveUntil(BooleanSupplier done, long nanos, Object awaited, Runnable onOverrun) {
    check();
    if (nanos == Long.MAX_VALUE) {
      return stepper.drive(done, nanos, false, awaited);
    }
    AtomicBoolean late = new AtomicBoolean();
    Runnable overrun =
        () -> {
          if (!done.getAsBoolean()) {
            late.set(true);
            onOverrun.run();
          }
        };
    Timer limit = stepper.timer(nanos + 1, 0, Timer.Mode.PATIENT, overrun);
    try {
      return stepper.drive(done, Nanos.plus(now(), nanos), false, awaited) && !late.get();
    } finally {
      limit.cancel();
    }
  }

  /** For a blocking call of the code under test, which might catch the error: it fails the run. */
  public void block(BooleanSupplier done, Object awaited) {
    if (!driveUntil(done, Long.MAX_VALUE, awaited)) {
      throw verdict.fail(stuck(awaited));
    }
  }

  /** For a wait of the test itself. */
  public void await(BooleanSupplier done, Object awaited) {
    if (!driveUntil(done, Long.MAX_VALUE, awaited)) {
      throw isInStep() ? verdict.fail(stuck(awaited)) : verdict.error(stuck(awaited), null);
    }
  }

  private String stuck(Object awaited) {
    String text = " is waiting for " + awaited + ", but nothing pending can produce it.";
    if (PLAIN_FUTURE.equals(awaited)) {
      text += " Other threads do not count: async stages need an executor from the harness.";
    }
    return isInStep()
        ? current() + text + " Whoever waits inside a step takes no other message meanwhile."
        : "The test" + text;
  }

  /** Adds to the tear-down. The last one added runs first, and then the work that it led to. */
  public void onFinish(Runnable ending) {
    endings.add(ending);
  }

  /** Runs the work that is ready and tears down. It never throws: see the {@link #verdict}. */
  public void finish() {
    recover();
    try {
      // A test that timed out may still be in a step, or exploring, on its own thread.
      if (!isInStep() && guard.active == this) {
        guard.owner = Thread.currentThread();
        if (verdict.failure() == null) {
          attempt(this::runReady);
        }
        traffic.endChoices();
        stepper.beginTearDown(nodes);
        while (!endings.isEmpty()) {
          attempt(endings.remove(endings.size() - 1));
          attempt(this::runReady);
        }
        guard.collect(verdict);
      }
    } finally {
      ended = true;
      guard.active = outer;
      guard.noteProgress();
    }
  }

  /** Takes over what the watchdog or a foreign thread found, which explains what was thrown. */
  public void recover() {
    guard.reclaim();
    guard.collect(verdict);
  }

  private void attempt(Runnable part) {
    try {
      part.run();
    } catch (Throwable thrown) {
      recover();
      verdict.record(thrown);
    }
  }

  public Trace trace() {
    traceWasRead = true;
    if (!recorder.keepsText) {
      throw new NeedsText();
    }
    return recorder.trace();
  }

  public boolean traceWasRead() {
    return traceWasRead;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** The choices so far; only an explored run has them. */
  public History history() {
    return requireNonNull(history);
  }

  public boolean isExplored() {
    return history != null;
  }

  public boolean hasEnded() {
    return ended;
  }

  public boolean isInStep() {
    return stepper.frame.caller != null;
  }

  /** For the watchdog, which may read stale values. */
  boolean needsDriving() {
    return history != null || traffic.ready.size() > 0 || stepper.timers.earliest() != null;
  }

  /** For the watchdog: where to look for a future that the thread waits for, likeliest first. */
  List<@Nullable Object> roots() {
    return Arrays.asList(stepper.frame.action, stepper.recent, guard.testObjects.get(), this);
  }

  /** Keeps an object within the watchdog's reach for a while, as a message's content is. */
  public void remember(Object recent) {
    stepper.remember(recent);
  }
}
