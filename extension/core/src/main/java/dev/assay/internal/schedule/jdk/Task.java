package dev.assay.internal.schedule.jdk;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.Timer;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A task of a simulated executor, and its future. */
final class Task<V extends @Nullable Object> extends FutureTask<V> implements ScheduledFuture<V> {

  private final SimulatedExecutor executor;
  private final Simulation simulation;
  final Object label;
  final int number;

  /** Positive for a fixed rate, negative for a fixed delay, and 0 for a task that runs once. */
  final long period;

  /** What {@code execute} was given. Nobody holds its future, so its failure is unhandled. */
  @Nullable Runnable bare;

  long due;
  @Nullable Timer timer;
  @Nullable Event event;
  @Nullable Throwable failure;
  boolean observed;

  /** Not null while it runs. */
  @Nullable Runnable interrupter;

  Task(SimulatedExecutor executor, Callable<V> body, Object source, int number, long period) {
    super(body);
    this.executor = executor;
    this.simulation = executor.simulation;
    this.label = Labels.numbered(source, number);
    this.number = number;
    this.period = period;
  }

  /** Runs the body, and returns whether it is to run again. */
  boolean runOnce() {
    if (period != 0) {
      return runAndReset();
    }
    run();
    return false;
  }

  void interrupt() {
    if (interrupter != null) {
      interrupter.run();
    }
  }

  @Override
  protected void setException(Throwable thrown) {
    // What a cancelled task throws, such as InterruptedException, is the answer to being cancelled.
    if (!isCancelled() || thrown instanceof AssertionError) {
      failure = thrown;
    }
    super.setException(thrown);
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    if (isDone()) {
      return false;
    }
    simulation.check();
    // All tasks share the test's thread, so a real interrupt would reach the wrong one.
    boolean cancelled = super.cancel(false);
    if (mayInterrupt) {
      interrupt();
    }
    executor.withdraw(this);
    return cancelled;
  }

  @Override
  public V get() throws InterruptedException, ExecutionException {
    if (!isDone()) {
      Waits.until(simulation, this::isDone, Long.MAX_VALUE, this);
    }
    observed = true;
    try {
      return super.get();
    } catch (ExecutionException e) {
      throw Futures.thrownToCaller(simulation, e);
    }
  }

  @Override
  public V get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    long nanos = unit.toNanos(timeout);
    if (!isDone() && !Waits.until(simulation, this::isDone, nanos, this)) {
      throw new TimeoutException();
    }
    return get();
  }

  /** Overrides the method of JDK 19 and later, which is another way to read a failure. */
  @SuppressWarnings("MissingOverride") // There is nothing to override on JDK 17.
  public Throwable exceptionNow() {
    if (failure == null || isCancelled()) {
      throw new IllegalStateException("The task has not failed");
    }
    observed = true;
    simulation.verdict().shownToTheTest(failure);
    return failure;
  }

  @Override
  public long getDelay(TimeUnit unit) {
    return unit.convert(due - simulation.now(), TimeUnit.NANOSECONDS);
  }

  @Override
  public int compareTo(Delayed other) {
    int byTime = Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
    return byTime == 0 && other instanceof Task<?> task
        ? Integer.compare(number, task.number)
        : byTime;
  }

  @Override
  public String toString() {
    return label + " of " + executor;
  }
}
