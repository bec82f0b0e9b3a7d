package dev.assay.internal.schedule.jdk;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Makes the futures of one simulation, and runs their asynchronous callbacks and timeouts. */
public final class Futures implements Executor {

  private final Simulation simulation;
  private final List<Dependent<?>> dependents = new ArrayList<>();
  private @Nullable Node async;
  private int unstarted;

  public Futures(Simulation simulation) {
    this.simulation = simulation;
    simulation.onFinish(this::reportSwallowedAssertions);
  }

  /** Makes a future whose blocking calls drive the simulation, as do those of its dependents. */
  public <T extends @Nullable Object> CompletableFuture<T> create(Object awaited) {
    return new Driving<>(awaited);
  }

  /** Says what a future stands for, to complete "waiting for ...". */
  public static Object describe(CompletionStage<?> stage) {
    return stage instanceof Driving<?> driving ? driving.awaited : "a future";
  }

  /** Takes note that the test has seen a future's outcome. */
  public static void observe(CompletionStage<?> stage) {
    if (stage instanceof Driving<?> driving) {
      driving.observed = true;
    }
  }

  @Override
  public void execute(Runnable task) {
    post(Labels.of(task), task);
  }

  /** Runs a task outside any actor and in no fixed order. */
  public void post(Object label, Runnable task) {
    if (async == null) {
      async = simulation.node("async", Node.Kind.POOL);
    }
    simulation.post(
        async,
        Event.Kind.TASK,
        label,
        () -> {
          unstarted--;
          task.run();
        });
    unstarted++;
  }

  /** Returns whether every task has been started. */
  public boolean isQuiet() {
    return unstarted == 0;
  }

  private void reportSwallowedAssertions() {
    for (Dependent<?> dependent : dependents) {
      if (!dependent.observed && dependent.isCompletedExceptionally()) {
        try {
          dependent.getNow(null);
        } catch (CompletionException | CancellationException e) {
          if (e.getCause() instanceof AssertionError error) {
            simulation.verdict().fail("A callback of a future failed, and nothing read it:", error);
          }
        }
      }
    }
  }

  private class Driving<T extends @Nullable Object> extends CompletableFuture<T> {
    final Object awaited;
    boolean observed;

    Driving(Object awaited) {
      this.awaited = awaited;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
      observed = true;
      Dependent<U> dependent = new Dependent<>(awaited);
      if (!simulation.hasEnded()) {
        simulation.check();
        dependents.add(dependent);
      }
      return dependent;
    }

    @Override
    public Executor defaultExecutor() {
      return Futures.this;
    }

    @Override
    public T join() {
      observed = true;
      if (!isDone()) {
        simulation.block(this::isDone, awaited);
      }
      return super.join();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
      observed = true;
      if (!isDone()) {
        Waits.until(simulation, this::isDone, Long.MAX_VALUE, awaited);
      }
      return super.get();
    }

    @Override
    public T get(long timeout, TimeUnit unit)
        throws InterruptedException, ExecutionException, TimeoutException {
      observed = true;
      long nanos = unit.toNanos(timeout);
      if (!isDone() && !Waits.until(simulation, this::isDone, nanos, awaited)) {
        throw new TimeoutException();
      }
      return super.get();
    }

    @Override
    public boolean complete(T value) {
      checkThread();
      return super.complete(value);
    }

    @Override
    public boolean completeExceptionally(Throwable failure) {
      checkThread();
      return super.completeExceptionally(failure);
    }

    @Override
    public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
      return after(unit.toNanos(timeout), () -> completeExceptionally(new TimeoutException()));
    }

    @Override
    public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
      return after(unit.toNanos(timeout), () -> complete(value));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
    private CompletableFuture<T> after(long nanos, Runnable expiry) {
      if (!isDone()) {
        Timer timer =
            simulation.timer(
                Math.max(0, nanos), 0, Timer.Mode.ONCE, () -> post("(a future times out)", expiry));
        whenComplete((value, failure) -> timer.cancel());
      }
      return this;
    }

    private void checkThread() {
      if (!isDone() && !simulation.hasEnded()) {
        simulation.check();
      }
    }

    /** Without an identity hash, as a future may be part of a message. */
    @Override
    public String toString() {
      return "future of " + awaited;
    }
  }

  private final class Dependent<T extends @Nullable Object> extends Driving<T> {
    Dependent(Object awaited) {
      super(awaited);
    }
  }
}
