package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Nanos;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Gives a worker a new actor at each start, and never two at a time. */
final class WorkerService implements Service {

  private final ActorSystem system;
  private final Engine engine;
  private final String name;
  private final Worker worker;
  private final ActorOptions options;
  private final long timeoutNanos;
  private final AtomicReference<@Nullable WorkerRun> latest = new AtomicReference<>();

  WorkerService(ActorSystem system, String name, Worker worker, ActorOptions options) {
    this.system = system;
    this.engine = system.engine();
    this.name = requireNonNull(name, "name");
    this.worker = requireNonNull(worker, "worker");
    // The only messages are wake-up calls, which must neither wait nor be refused.
    this.options = options.capacity(Integer.MAX_VALUE).quota(Integer.MAX_VALUE);
    this.timeoutNanos = Nanos.positive("timeout", options.values.timeout);
  }

  @Override
  public void start() {
    while (true) {
      WorkerRun run = latest.get();
      if (run != null && !run.isEnding()) {
        if (engine.mayBlock()) {
          run.started.join(); // Another thread may still be in onStart, and may yet fail.
        }
        if (!run.isEnding()) {
          return;
        }
      }
      if (run != null) {
        if (!engine.mayBlock() && !run.ended.isDone()) {
          throw new IllegalStateException(
              "Cannot start " + name + ": it is still stopping, and an actor must not wait");
        }
        awaitEnd(run);
      }
      WorkerRun next = new WorkerRun(system, name, worker);
      if (latest.compareAndSet(run, next)) {
        next.spawn(options);
        return;
      }
    }
  }

  @Override
  public void stop() {
    WorkerRun run = latest.get();
    if (run != null) {
      run.tellToEnd();
      if (engine.mayBlock()) {
        awaitEnd(run);
      }
    }
  }

  private void awaitEnd(WorkerRun run) {
    boolean inTime = completesInTime(run.ended);
    ActorRef<?> actor = run.actor();
    if (inTime) {
      if (actor != null) {
        actor.stop(); // Waits for the finalizer too.
      }
      return;
    }
    if (actor != null) {
      actor.requestStop();
    }
    throw new IllegalStateException(
        name
            + " did not end within "
            + Nanos.format(timeoutNanos)
            + " of being told to. Its doWork must return END once context.isStopping().");
  }

  /** Not interruptible, like an actor's stop, as it is often called while cleaning up. */
  private boolean completesInTime(CompletableFuture<?> future) {
    long start = engine.nanoTime();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          future.get(timeoutNanos - (engine.nanoTime() - start), TimeUnit.NANOSECONDS);
          return true;
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException | TimeoutException e) {
          return future.isDone();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public boolean isRunning() {
    WorkerRun run = latest.get();
    return run != null && !run.ended.isDone();
  }

  @Override
  public String toString() {
    return name;
  }
}
