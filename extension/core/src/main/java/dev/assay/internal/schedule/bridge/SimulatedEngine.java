package dev.assay.internal.schedule.bridge;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.ChildFailedException;
import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Inbox;
import dev.assay.actors.internal.Receiver;
import dev.assay.harness.InjectedCrash;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.Timer;
import dev.assay.internal.schedule.jdk.Futures;
import dev.assay.internal.schedule.jdk.VirtualClock;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Gives the actor runtime a simulation in place of threads. */
final class SimulatedEngine implements Engine {

  private final Simulation simulation;
  private final Futures futures;

  SimulatedEngine(Simulation simulation) {
    this.simulation = simulation;
    this.futures = new Futures(simulation);
  }

  @Override
  public Inbox open(String name, Receiver receiver, int capacity, int quota) {
    return new SimulatedInbox(simulation, name, receiver, capacity, quota);
  }

  @Override
  public void execute(Runnable task) {
    futures.post(task, task);
  }

  @Override
  public Alarm timer(long delayNanos, long periodNanos, Runnable action) {
    Timer timer = simulation.timer(delayNanos, periodNanos, Timer.Mode.ONCE, action);
    return () -> cancel(timer);
  }

  private void cancel(Timer timer) {
    if (!simulation.hasEnded()) {
      simulation.check();
      timer.cancel();
    }
  }

  @Override
  public Request request(long timeoutNanos, boolean byDefault, Runnable onTimeout) {
    Node asker = simulation.current();
    // Otherwise a scenario's closing question would time out whenever timers race.
    Timer.Mode mode = byDefault && !simulation.isInStep() ? Timer.Mode.PATIENT : Timer.Mode.ONCE;
    Timer timer = simulation.timer(timeoutNanos, 0, mode, () -> execute(onTimeout));
    return new Request() {
      @Override
      public void reply(Object message, Runnable completion) {
        simulation.handOver(asker, message, completion);
      }

      @Override
      public void refuse(Object message) {
        simulation.deadLetter(asker, message, "the ask is over");
      }

      @Override
      public void cancel() {
        SimulatedEngine.this.cancel(timer);
      }
    };
  }

  @Override
  public <T extends @Nullable Object> CompletableFuture<T> newFuture(Object awaited) {
    return futures.create(awaited);
  }

  @Override
  public boolean mayBlock() {
    return simulation.current().kind() != Node.Kind.ACTOR;
  }

  @Override
  public Clock clock() {
    return new VirtualClock(simulation);
  }

  @Override
  public long nanoTime() {
    return simulation.now();
  }

  @Override
  public void unhandled(String where, Throwable failure) {
    if (failure instanceof ChildFailedException escalated) {
      unhandled(escalated.child(), requireNonNull(escalated.getCause()));
    } else if (!(failure instanceof InjectedCrash)) {
      simulation.verdict().fail(where + " failed, and nothing handled it:", failure);
      return;
    }
    for (Throwable alongside : failure.getSuppressed()) {
      unhandled(where, alongside);
    }
  }

  @Override
  public void shutdown() {}

  @Override
  public void awaitShutdown() {
    if (!simulation.hasEnded()) {
      simulation.driveUntil(futures::isQuiet, 0, "the termination callbacks");
    }
  }
}
