package dev.assay.internal.schedule.jdk;

import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** A simulated executor whose tasks run in any order, with timers on virtual time. */
public final class SimulatedPool extends SimulatedExecutor implements ScheduledExecutorService {

  public SimulatedPool(Simulation simulation, String name) {
    super(simulation, name, Node.Kind.POOL);
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable command, long delay, TimeUnit unit) {
    return accept(Executors.callable(command), command, unit.toNanos(delay), 0);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> callable, long delay, TimeUnit unit) {
    return accept(callable, callable, unit.toNanos(delay), 0);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable command, long initialDelay, long period, TimeUnit unit) {
    return accept(
        Executors.callable(command), command, unit.toNanos(initialDelay), positive(period, unit));
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable command, long initialDelay, long delay, TimeUnit unit) {
    return accept(
        Executors.callable(command), command, unit.toNanos(initialDelay), -positive(delay, unit));
  }

  private static long positive(long period, TimeUnit unit) {
    if (period <= 0) {
      throw new IllegalArgumentException("The period must be positive, but is " + period);
    }
    return unit.toNanos(period);
  }
}
