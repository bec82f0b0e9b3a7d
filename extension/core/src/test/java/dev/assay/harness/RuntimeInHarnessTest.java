package dev.assay.harness;

import dev.assay.AssayExtension;
import dev.assay.testing.World;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each case runs in arrival order, and then in a hundred schedules. */
@ExtendWith(AssayExtension.class)
class RuntimeInHarnessTest extends RuntimeContract {

  private final ActorHarness actors;

  RuntimeInHarnessTest(ActorHarness actors) {
    this.actors = actors;
  }

  @Override
  void in(World.Case body) throws Exception {
    World.inHarness(actors, 100, body);
  }
}
