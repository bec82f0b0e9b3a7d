package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.testing.Run;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.extension.ExtendWith;

/** Waits that ignore interrupts, and that nothing in the simulation will end. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UninterruptibleWaitTest {

  private static final Duration BRIEFLY = Duration.ofMillis(100);

  private record Get(CompletableFuture<String> answer) {}

  @Test
  @Tag("real-time")
  void eachFailsItsTestWithoutThreadStop() {
    Map<String, String> allAtOnce = new HashMap<>(Run.PARALLEL);
    allAtOnce.put("junit.jupiter.execution.parallel.config.fixed.parallelism", "8");
    Run run = Run.of(Case.class, allAtOnce);

    assertThat(run.tests()).hasSize(7);
    for (String test : run.tests().keySet()) {
      assertThat(run.error(test))
          .as(test)
          .hasMessageContainingAll("blocked its thread", "UninterruptibleWaitTest.java")
          .satisfies(error -> assertThat(error.getSuppressed()).noneMatch(this::isThreadDeath));
    }
  }

  private boolean isThreadDeath(Throwable error) {
    return error.getClass().getName().equals("java.lang.ThreadDeath");
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_19, disabledReason = "Later JDKs cannot end such a wait")
  @Tag("real-time")
  void aJoinOnAFutureThatOnlyALocalVariableHolds() {
    Throwable error =
        Harnessed.errorOf(
            (check, actors) -> {
              actors.maxBlocked(BRIEFLY);
              actors.spawn("a", (context, message) -> new CompletableFuture<>().join()).tell("go");
            });
    assertThat(error).hasMessageContaining("a blocked its thread");
  }

  @ExtendWith(AssayExtension.class)
  @SuppressWarnings("FutureReturnValueIgnored") // The waits never end by themselves.
  static class Case {
    private final Map<String, CompletableFuture<String>> pending = new HashMap<>();

    @BeforeEach
    void beImpatient(ActorHarness actors) {
      actors.maxBlocked(BRIEFLY);
    }

    private static CompletableFuture<String> askAMuteActor(ActorHarness actors) {
      CompletableFuture<String> answer = new CompletableFuture<>();
      actors.spawn("mute", (context, message) -> {}).tell(new Get(answer));
      return answer;
    }

    @Test
    void theTestJoinsAfterAllWorkHasRun(ActorHarness actors) {
      CompletableFuture<String> answer = askAMuteActor(actors);
      actors.runUntilIdle();
      answer.join();
    }

    @Test
    void aScenarioJoinsALaterStage(ActorHarness actors) {
      actors.explore(run -> askAMuteActor(run).thenApply(String::length).join());
    }

    @Test
    void aHandlerJoinsWhatItSent(ActorHarness actors) {
      actors.spawn("a", (context, message) -> askAMuteActor(actors).join()).tell("go");
    }

    @Test
    void aTaskJoinsWhatItCaptured(ActorHarness actors) {
      CompletableFuture<String> never = new CompletableFuture<>();
      actors.pool("pool").execute(() -> never.join());
    }

    @Test
    void anAsyncStageJoinsWhatItCaptured(ActorHarness actors) {
      CompletableFuture<String> never = new CompletableFuture<>();
      CompletableFuture.supplyAsync(() -> never.join(), actors.pool("pool"));
    }

    @Test
    void theTestJoinsWhatAFieldHoldsWhileATimerTicks(ActorHarness actors) {
      actors.maxSteps(100);
      actors.pool("pool").scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.SECONDS);
      pending.computeIfAbsent("key", key -> new CompletableFuture<>()).join();
    }

    @Test
    void aHandlerTakesPermits(ActorHarness actors) {
      actors.spawn("a", (context, m) -> new Semaphore(0).acquireUninterruptibly(2)).tell("go");
    }
  }
}
