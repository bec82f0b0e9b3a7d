package dev.assay.internal.schedule.jdk;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.SimulationFailure;
import dev.assay.internal.schedule.Timer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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
  private final List<Driving<?>> dependents = new ArrayList<>();

  /** The failures that futures were given, such as timeouts, which no callback threw. */
  private final Set<Throwable> given = Collections.newSetFromMap(new IdentityHashMap<>(0));

  private @Nullable Node async;
  private int unstarted;

  public Futures(Simulation simulation) {
    this.simulation = simulation;
    simulation.onFinish(this::reportSwallowedFailures);
  }

  /** Makes a future whose blocking calls drive the simulation, as do those of its dependents. */
  public <T extends @Nullable Object> CompletableFuture<T> create(Object awaited) {
    return new Driving<>(awaited, new Chain());
  }

  /** Says what a future stands for, to complete "waiting for ...". */
  public static Object describe(CompletionStage<?> stage) {
    return stage instanceof Driving<?> driving ? driving.awaited : Simulation.PLAIN_FUTURE;
  }

  /** Returns what a future failed with, or null if it has not failed. */
  static @Nullable Throwable failureOf(CompletableFuture<?> future) {
    try {
      future.getNow(null);
      return null;
    } catch (CompletionException e) {
      return e.getCause() == null ? e : e.getCause();
    } catch (CancellationException e) {
      return e;
    }
  }

  /** Takes note of a failure that a wait throws. Inside a step it might yet be swallowed. */
  public static <E extends Exception> E thrownToCaller(Simulation simulation, E failure) {
    if (!simulation.hasEnded() && !simulation.isInStep()) {
      simulation.verdict().shownToTheTest(failure);
    }
    return failure;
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

  /** A failed assertion counts even if a later stage handled it; an exception only if none did. */
  private void reportSwallowedFailures() {
    String headline = "A callback of a future failed, and nothing read it:";
    for (Driving<?> dependent : dependents) {
      // Few callbacks expect a failure, least of all an ask's because the test is over.
      boolean unread = !dependent.observed && dependent.chain.hasValue;
      Throwable failure = failureOf(dependent);
      Throwable assertion = failure == null ? null : SimulationFailure.assertionIn(failure);
      if (assertion != null) {
        simulation.verdict().failUnlessShown(headline, assertion);
      } else if (unread
          && failure != null
          && !(failure instanceof CancellationException)
          && !given.contains(failure)) {
        simulation.verdict().failUnlessShown(headline, failure);
      }
    }
  }

  /** The stages that depend on one future. */
  private static final class Chain {
    final List<Driving<?>> stages = new ArrayList<>(0);
    boolean hasValue;
  }

  private final class Driving<T extends @Nullable Object> extends CompletableFuture<T> {
    final Object awaited;
    final Chain chain;
    boolean observed;

    Driving(Object awaited, Chain chain) {
      this.awaited = awaited;
      this.chain = chain;
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
      observed = true;
      Driving<U> dependent = new Driving<>(awaited, chain);
      if (!simulation.hasEnded()) {
        simulation.check();
        dependents.add(dependent);
        chain.stages.add(dependent);
      }
      return dependent;
    }

    @Override
    public CompletableFuture<T> toCompletableFuture() {
      observed = true;
      return this;
    }

    @Override
    public boolean isCompletedExceptionally() {
      observed = true;
      return super.isCompletedExceptionally();
    }

    @Override
    public T getNow(T otherwise) {
      observed = true;
      return super.getNow(otherwise);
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
      try {
        return super.join();
      } catch (CompletionException e) {
        throw thrownToCaller(simulation, e);
      }
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
      observed = true;
      if (!isDone()) {
        Waits.until(simulation, this::isDone, Long.MAX_VALUE, awaited);
      }
      try {
        return super.get();
      } catch (ExecutionException e) {
        throw thrownToCaller(simulation, e);
      }
    }

    @Override
    public T get(long timeout, TimeUnit unit)
        throws InterruptedException, ExecutionException, TimeoutException {
      observed = true;
      long nanos = unit.toNanos(timeout);
      if (!isDone() && !Waits.until(simulation, this::isDone, nanos, awaited)) {
        throw new TimeoutException();
      }
      return get();
    }

    @Override
    public boolean complete(T value) {
      if (completesInTheRun()) {
        chain.hasValue = true;
        // allOf and its like read a stage without calling it, and leave only this sign.
        chain.stages.forEach(stage -> stage.observed |= stage.getNumberOfDependents() > 0);
      }
      return super.complete(value);
    }

    @Override
    public boolean completeExceptionally(Throwable failure) {
      if (completesInTheRun()) {
        given.add(failure);
      }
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

    private boolean completesInTheRun() {
      if (isDone() || simulation.hasEnded()) {
        return false;
      }
      simulation.check();
      return true;
    }

    /** Without an identity hash, as a future may be part of a message. */
    @Override
    public String toString() {
      return "future of " + awaited;
    }
  }
}
