package dev.assay.harness;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorSystem;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each case runs in arrival order, and then in a hundred schedules. */
@ExtendWith(AssayExtension.class)
class RuntimeInHarnessTest extends RuntimeContract {

  private record Simulated(ActorHarness harness) implements World {
    @Override
    public ActorSystem system() {
      return harness.system();
    }

    @Override
    public <T> T await(CompletableFuture<T> future) {
      return harness.await(future);
    }
  }

  private final ActorHarness actors;

  RuntimeInHarnessTest(ActorHarness actors) {
    this.actors = actors;
  }

  @Override
  void in(Case body) throws Exception {
    body.run(new Simulated(actors), actors.system());
    actors.explore(Exploration.schedules(100), run -> body.run(new Simulated(run), run.system()));
  }
}
