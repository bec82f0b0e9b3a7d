package dev.assay.internal.schedule.bridge;

import dev.assay.fixture.Fixture;
import dev.assay.fixture.FixtureContext;
import dev.assay.harness.ActorHarness;

/** Injects an {@link ActorHarness}. */
public final class ActorHarnessFixture implements Fixture<ActorHarness> {

  @Override
  public Class<ActorHarness> type() {
    return ActorHarness.class;
  }

  @Override
  public ActorHarness create(FixtureContext context) {
    return SimulatedActors.open(context);
  }
}
