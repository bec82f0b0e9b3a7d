package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One run of a worker, from start to end: an actor that calls {@code doWork} once a message. */
final class WorkerRun implements Behavior<WorkerRun.Wake>, WorkerContext {

  /** The message for one call of doWork. Of all that the worker waits for, the first sends it. */
  final class Wake implements Runnable {
    private final AtomicBoolean sent = new AtomicBoolean();

    @Override
    public void run() {
      if (sent.compareAndSet(false, true)) {
        context().self().tell(this);
      }
    }

    @Override
    public String toString() {
      return "(doWork)";
    }
  }

  final CompletableFuture<Boolean> started;
  final CompletableFuture<Boolean> ended;

  private final ActorSystem system;
  private final String name;
  private final Worker worker;
  private final AtomicBoolean toldToEnd = new AtomicBoolean();
  private final Map<CompletionStage<?>, Wake> stages = new ConcurrentHashMap<>();
  private volatile @Nullable ActorContext<Wake> context;
  private volatile @Nullable Wake next;
  private volatile boolean finishing;

  // Only touched in the actor's turn.
  private final List<Cancellable> waits = new ArrayList<>();
  private final Set<Mailbox.Side> seenClosed = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable Thread inDoWork;
  private boolean waiting;

  WorkerRun(ActorSystem system, String name, Worker worker) {
    this.system = system;
    this.name = name;
    this.worker = worker;
    this.started = system.engine().newFuture(name + " to start");
    this.ended = system.engine().newFuture(name + " to end");
  }

  void spawn(ActorOptions options) {
    try {
      system.spawn(name, this, options);
    } catch (RuntimeException | Error failure) {
      finishing = true;
      if (context == null) { // There is no actor, so no onStop.
        ended.complete(true);
      }
      throw failure;
    } finally {
      started.complete(true);
    }
  }

  void tellToEnd() {
    if (toldToEnd.compareAndSet(false, true)) {
      Wake wake = next;
      if (wake != null && !finishing) {
        wake.run();
      }
    }
  }

  boolean isEnding() {
    return finishing || toldToEnd.get() || system.isClosed();
  }

  @Nullable ActorRef<?> actor() {
    return context == null ? null : context().self();
  }

  @Override
  public void onStart(ActorContext<Wake> actor) throws Exception {
    context = actor;
    worker.onStart();
    newWake().run();
  }

  @Override
  public void onMessage(ActorContext<Wake> actor, Wake message) throws Exception {
    if (!message.equals(next)) {
      return; // A timer and something else both ended the wait.
    }
    message.sent.set(true);
    cancelWaits();
    Wake wake = newWake();
    waiting = false;
    inDoWork = Thread.currentThread();
    try {
      if (requireNonNull(worker.doWork(this), "doWork returned null") == Worker.Status.END) {
        finishing = true;
        actor.stop();
      }
    } finally {
      inDoWork = null;
      if (!waiting && !finishing) {
        wake.run(); // After an exception too, in case a recoverer resumes the worker.
      }
    }
  }

  @Override
  public void onStop(@Nullable Throwable cause) {
    finishing = true;
    cancelWaits();
    stages.clear();
    try {
      worker.onStop(cause);
    } finally {
      ended.complete(true);
    }
  }

  @Override
  public boolean isStopping() {
    return isEnding();
  }

  @Override
  public Clock clock() {
    return system.clock();
  }

  @Override
  public void resumeAfter(Duration delay) {
    waits.add(context().schedule(delay, pendingWake()));
    waiting = true;
  }

  @Override
  public void resumeWhen(CompletionStage<?> stage) {
    // A callback cannot be taken back, so a stage that is awaited again and again gets only one.
    if (stages.put(requireNonNull(stage, "stage"), pendingWake()) == null) {
      stage.handle((value, failure) -> completed(stage));
    }
    waiting = true;
  }

  private boolean completed(CompletionStage<?> stage) {
    Wake wake = stages.remove(stage);
    if (wake != null) {
      wake.run();
    }
    return true;
  }

  @Override
  public void resumeOnMessage(Mailbox<?> mailbox) {
    resumeOn(mailbox.receivers);
  }

  @Override
  public void resumeOnRoom(Mailbox<?> mailbox) {
    resumeOn(mailbox.senders);
  }

  private void resumeOn(Mailbox.Side side) {
    Wake wake = pendingWake();
    // The end of a mailbox is news only once, or a worker that outlives it would spin.
    if (!side.isOver() || seenClosed.add(side)) {
      waits.add(side.whenReady(wake));
    }
    waiting = true;
  }

  private Wake newWake() {
    Wake wake = new Wake();
    next = wake;
    return wake;
  }

  private Wake pendingWake() {
    if (inDoWork != Thread.currentThread()) {
      throw new IllegalStateException("Only doWork can say when " + name + " resumes");
    }
    return requireNonNull(next);
  }

  private void cancelWaits() {
    waits.forEach(Cancellable::cancel);
    waits.clear();
  }

  private ActorContext<Wake> context() {
    return requireNonNull(context);
  }
}
