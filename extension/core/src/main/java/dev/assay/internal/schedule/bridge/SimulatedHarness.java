package dev.assay.internal.schedule.bridge;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.harness.Exploration;
import dev.assay.harness.Explored;
import dev.assay.harness.Harness;
import dev.assay.harness.Trace;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.jdk.Futures;
import dev.assay.internal.schedule.jdk.SimulatedExecutor;
import dev.assay.internal.schedule.jdk.SimulatedPool;
import dev.assay.internal.schedule.jdk.VirtualClock;
import dev.assay.internal.schedule.search.Stage;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import org.assertj.core.api.SoftAssertionsProvider.ThrowingRunnable;
import org.jspecify.annotations.Nullable;

/**
 * All of a harness that does not depend on the kind of actor. A bridge adds spawning and probes,
 * and says how a scenario is played.
 *
 * @param <S> the type of a scenario
 */
public abstract class SimulatedHarness<S> implements Harness<S> {

  protected final Host host;
  protected final Simulation simulation;

  /** Makes the harness of the host's own simulation, or of one schedule's. */
  protected SimulatedHarness(Host host, Simulation simulation) {
    this.host = host;
    this.simulation = simulation;
  }

  /** Returns what plays the scenario, each time on a new harness of this kind. */
  protected abstract Stage stage(S scenario);

  @Override
  public ExecutorService executor(String name) {
    return new SimulatedExecutor(simulation, name);
  }

  @Override
  public ScheduledExecutorService pool(String name) {
    return new SimulatedPool(simulation, name);
  }

  @Override
  public Clock clock() {
    simulation.check();
    return new VirtualClock(simulation);
  }

  @Override
  public void runReady() {
    simulation.runReady();
  }

  @Override
  public void runUntilIdle() {
    simulation.runUntilIdle();
  }

  @Override
  public void advance(Duration time) {
    simulation.advance(Nanos.notNegative("time", time));
  }

  @Override
  public <T extends @Nullable Object> T await(CompletionStage<T> result) {
    CompletableFuture<T> future = result.toCompletableFuture();
    simulation.await(future::isDone, Futures.describe(future));
    try {
      return future.join();
    } catch (CompletionException e) {
      Futures.thrownToCaller(simulation, e);
      if (e.getCause() instanceof AssertionError failed) {
        throw failed;
      }
      throw e;
    }
  }

  @Override
  public void invariant(String name, ThrowingRunnable assertion) {
    simulation.invariant(name, assertion);
  }

  @Override
  public Trace trace() {
    return simulation.trace();
  }

  @Override
  public void maxSteps(int steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("The number of steps must be at least 1, but is " + steps);
    }
    simulation.maxSteps(steps);
  }

  @Override
  public void maxBlocked(Duration time) {
    simulation.check();
    host.guard.maxBlocked(Nanos.positive("time", time));
  }

  @Override
  public Explored explore(S scenario) {
    return explore(Exploration.schedules(1_000), scenario);
  }

  @Override
  public Explored explore(Exploration how, S scenario) {
    requireNonNull(how, "exploration");
    return host.explorer.explore(how, simulation.maxSteps(), stageAtTopLevel(scenario));
  }

  @Override
  public void replay(String token, S scenario) {
    host.explorer.replay(token, stageAtTopLevel(scenario));
  }

  private Stage stageAtTopLevel(S scenario) {
    simulation.check();
    if (simulation.isExplored() || simulation.isInStep()) {
      throw new IllegalStateException(
          "Only the test itself can explore or replay, not a scenario or an actor");
    }
    return stage(requireNonNull(scenario, "scenario"));
  }
}
