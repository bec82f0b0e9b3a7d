package dev.assay.internal.schedule.bridge;

import dev.assay.fixture.FixtureContext;
import dev.assay.internal.schedule.Guard;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.SimulationFailure;
import dev.assay.internal.schedule.search.Explorer;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstances;

/** The simulation that a test is given, with its watchdog and its explorations. */
public final class Host {

  private final FixtureContext context;
  final Guard guard;
  final Explorer explorer;
  final Simulation simulation;

  private Host(FixtureContext context) {
    this.context = context;
    ExtensionContext junit = context.junit();
    this.guard =
        Guard.open(
            junit.getTestMethod().isPresent(),
            () -> junit.getTestInstances().map(TestInstances::getAllInstances));
    this.explorer = new Explorer(context, guard);
    this.simulation = Simulation.plain(guard);
  }

  /** Starts a simulation that finishes with the test. */
  public static Host open(FixtureContext context) {
    Host host = new Host(context);
    context.onClose(host::close);
    return host;
  }

  public Simulation simulation() {
    return simulation;
  }

  private void close() {
    try (guard) {
      simulation.finish();
    }
    Throwable failure = simulation.verdict().failure();
    Optional<Throwable> thrown = context.junit().getExecutionException();
    if (failure != null
        && !(thrown.isPresent() && SimulationFailure.contains(thrown.get(), failure))) {
      simulation.verdict().throwIfFailed();
    }
  }
}
