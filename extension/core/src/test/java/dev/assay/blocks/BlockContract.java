package dev.assay.blocks;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.Recovery;
import dev.assay.harness.ActorHarness;
import dev.assay.testing.World;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** The base of the suite whose every case must pass both on real threads and in the harness. */
@ExtendWith(AssayExtension.class)
@Timeout(120)
abstract class BlockContract {

  static final Duration BRIEF = Duration.ofMillis(20);
  static final Duration NEVER = Duration.ofDays(1);

  private ActorHarness actors;

  @BeforeEach
  final void takeHarness(ActorHarness harness) {
    actors = harness;
  }

  final void inEachWorld(World.Case body) throws Exception {
    World.onThreads(body);
    World.inHarness(actors, 40, body);
  }

  static <T> List<T> log() {
    return new CopyOnWriteArrayList<>();
  }

  /** Stops a failing actor without failing the test. */
  static ActorOptions stopOnFailure() {
    return ActorOptions.defaults().recoverer(failure -> Recovery.STOP);
  }
}
