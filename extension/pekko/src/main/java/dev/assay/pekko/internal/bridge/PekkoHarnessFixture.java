package dev.assay.pekko.internal.bridge;

import dev.assay.fixture.Fixture;
import dev.assay.fixture.FixtureContext;
import dev.assay.pekko.PekkoHarness;
import dev.assay.pekko.internal.rewrite.Rewriter;

/** Injects a {@link PekkoHarness}. */
public final class PekkoHarnessFixture implements Fixture<PekkoHarness> {

  @Override
  public Class<PekkoHarness> type() {
    return PekkoHarness.class;
  }

  @Override
  public PekkoHarness create(FixtureContext context) {
    // A harness takes over Pekko's futures on its thread, which other tests use between these.
    if (context.junit().getTestMethod().isEmpty()) {
      throw new IllegalStateException(
          "A PekkoHarness belongs to one test, not to a class. Declare it as a parameter of the"
              + " test or of a @BeforeEach method.");
    }
    Rewriter.require();
    return SimulatedPekko.open(context);
  }
}
