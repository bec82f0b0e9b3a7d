package dev.assay.pekko;

import static dev.assay.harness.Exploration.schedules;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.pekko.Actors.Ping;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.testkit.engine.EngineExecutionResults;

class IsolationTest {

  @Test
  void aTestKitTestIsUnaffectedBeforeAndAfter() {
    assertAllPass(Engine.run(InOrderCase.class, Map.of()), 3);
  }

  @Test
  void harnessesAndTestKitsRunInParallel() {
    Map<String, String> parallel =
        Map.of(
            "junit.jupiter.execution.parallel.enabled", "true",
            "junit.jupiter.execution.parallel.mode.default", "concurrent",
            "junit.jupiter.execution.parallel.config.strategy", "fixed",
            "junit.jupiter.execution.parallel.config.fixed.parallelism", "4");
    assertAllPass(Engine.run(MixedCase.class, parallel), 9);
  }

  private static void assertAllPass(EngineExecutionResults results, int count) {
    assertThat(Engine.failures(results)).isEmpty();
    assertThat(results.testEvents().succeeded().count()).isEqualTo(count);
  }

  @Test
  @ExtendWith(AssayExtension.class)
  void noThreadIsEverStarted(PekkoHarness pekko) {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Feature.playAll(pekko);
    pekko.explore(schedules(5), Feature::playAll);
    Set<Thread> added = new HashSet<>(Thread.getAllStackTraces().keySet());
    added.removeAll(before);
    assertThat(added).isEmpty();
  }

  /** Its ask's callback must run on a real pool. */
  private static void useTestKit() throws Exception {
    ActorTestKit kit = ActorTestKit.create();
    try {
      ActorRef<Ping> echo = kit.spawn(Actors.echo());
      CompletionStage<String> reply =
          AskPattern.ask(echo, Actors::ping, ofSeconds(60), kit.scheduler());
      Thread[] callback = new Thread[1];
      Thread test = Thread.currentThread();
      var length =
          reply.thenApply(
              text -> {
                callback[0] = Thread.currentThread();
                return text.length();
              });
      assertThat(length.toCompletableFuture().get(60, TimeUnit.SECONDS)).isEqualTo(4);
      assertThat(callback[0]).isNotSameAs(test);
    } finally {
      ActorTestKit.shutdown(kit.system(), ofSeconds(60));
    }
  }

  @ExtendWith(AssayExtension.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class InOrderCase {
    @Test
    void first() throws Exception {
      useTestKit();
    }

    @Test
    void second(PekkoHarness pekko) {
      assertThat(Feature.ASK.play(pekko)).isEqualTo(Feature.ASK.reports);
      pekko.explore(schedules(5), Feature::playAll);
    }

    @Test
    void third() throws Exception {
      useTestKit();
    }
  }

  @ExtendWith(AssayExtension.class)
  static class MixedCase {
    @RepeatedTest(3)
    void testKit() throws Exception {
      useTestKit();
    }

    @RepeatedTest(6)
    void harness(PekkoHarness pekko) {
      assertThat(RepeatabilityTest.tracesOfAllFeatures(pekko, 10))
          .isEqualTo(RepeatabilityTest.tracesOfAllFeatures(pekko, 10));
    }
  }
}
