package dev.assay.benchmarks;

import com.typesafe.config.ConfigFactory;
import dev.assay.actors.ActorSystem;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Actor systems on real threads, with default settings, that last for a whole benchmark. */
public final class Systems {

  private Systems() {}

  /** Assay's. */
  @State(Scope.Benchmark)
  public static class Assay {
    final ActorSystem system = ActorSystem.create();

    @TearDown
    public void close() {
      system.close();
    }
  }

  /** Pekko's. Its test kit only spawns here: the dispatcher is the production one. */
  @State(Scope.Benchmark)
  public static class Pekko {
    final ActorTestKit kit = ActorTestKit.create(ConfigFactory.load());

    @TearDown
    public void close() {
      kit.shutdownTestKit();
    }
  }
}
