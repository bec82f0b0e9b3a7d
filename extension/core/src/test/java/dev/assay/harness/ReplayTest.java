package dev.assay.harness;

import static dev.assay.harness.Harnessed.failureOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorRef;
import dev.assay.testing.Jvm;
import dev.assay.testing.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.TestExecutionResult.Status;

@ExtendWith(AssayExtension.class)
class ReplayTest {

  /** Tokens of format version 1, which later releases must keep reading. */
  private static final String LOST_UPDATE = "assay1.AF73t3ugjQYMszjRnwCxw573Ph-lqCCsID_QY80";

  private static final String TIMERS_AND_FAULTS =
      "assay1.AzF-CsOgjQYLesjyjATpVqCMkiUBBdlPAoBbAnBjdq81UgNOxA2QQ_qA8JLL3QgABdlPAoBb5Q4O_Q5Sq-vU";

  private static final Exploration EVERYTHING =
      Exploration.schedules(5_000)
          .seed(1)
          .ordering(Ordering.PER_PAIR)
          .racingTimers()
          .faults(
              Fault.drop(String.class).when("lost"::equals),
              Fault.duplicate(String.class).when("twice"::equals),
              Fault.delay(String.class, Duration.ofMinutes(5)).when("late"::equals),
              Fault.crash("victim"));

  /** Fails only if every kind of departure happens. */
  private static final Scenario UNLUCKY =
      run -> {
        Probe<String> probe = run.probe("probe");
        ActorRef<Object> victim = run.probe("victim").ref();
        List.of("lost", "twice", "late", "plain").forEach(probe.ref()::tell);
        run.pool("pool").schedule(() -> probe.ref().tell("timer"), 1, TimeUnit.SECONDS).get();
        run.runUntilIdle();
        List<String> seen = probe.receiveAll();
        assertThat(
                victim.isStopped()
                    && !seen.contains("lost")
                    && Collections.frequency(seen, "twice") == 2
                    && seen.indexOf("timer") < seen.indexOf("plain")
                    && run.clock().instant().toString().contains("00:05"))
            .isFalse();
      };

  private final ActorHarness actors;

  ReplayTest(ActorHarness actors) {
    this.actors = actors;
  }

  private ExplorationFailure replay(String token, Scenario scenario) {
    Throwable thrown = catchThrowable(() -> actors.replay(token, scenario));
    assertThat(thrown).isInstanceOf(ExplorationFailure.class);
    return (ExplorationFailure) thrown;
  }

  @Test
  void aPinnedTokenGivesThePinnedFailureOnEveryJvm() {
    assertThat(replay(" " + LOST_UPDATE + "\n", Bank.lostUpdate(3)))
        .hasMessageContaining(
            """
              expected: 20
               but was: 10

            Steps, with 1 departure from arrival order (* marks what matters):
                 1  test → alice: Deposit[amount=10]
                 2  test → bob: Deposit[amount=10]
                 3  alice → account: Read[replyTo=alice]
                 4  bob → bob: Deposit[amount=10]
                 5  account → alice: 0
                 6  bob → bob: Deposit[amount=10]
                 7  bob → bob: Deposit[amount=10]
              *  8  bob → account: Read[replyTo=bob]
              *  9  alice → account: Write[value=10]   <- held back until after step 8
                10  account → bob: 0
                11  bob → account: Write[value=10]
                12  test → account: Read[replyTo=reply from account]
                13  account → test: 10

            Run it again with replay(token, scenario), or with -Dassay.replay=assay1.AF73t3ugjQYMszjRnwCxw573Ph-lqCCsID_QY80
            """
                .stripTrailing());
    assertThat(replay(TIMERS_AND_FAULTS, UNLUCKY))
        .hasMessageContaining(
            """
              *  1  victim → victim: (crash)   <- injected
                 2  victim → victim: (stop)
                    -- at 1s
                 3  timer → pool: task 1 (lambda in ReplayTest)
              *  4  pool → probe: timer
              *  5  test → probe: lost   <- held back until after step 4, dropped
              *  6  test → probe: twice   <- duplicated
              *  7  test → probe: late   <- delayed by 5min
                 8  test → probe: plain
              *  9  test → probe: twice   <- the duplicate
                    -- at 5min 1s
              * 10  test → probe: late   <- arrives late
            """)
        .hasMessageStartingWith("The replayed schedule failed:");
  }

  @Test
  @Tag("real-time")
  void aSeedFindsTheSameSchedulesAndTokensInAnotherJvm(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output.txt");
    List<String> otherIdentityHashes =
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UnlockExperimentalVMOptions", "-XX:hashCode=0");
    Jvm.run(otherIdentityHashes, Findings.class, output.toString());
    assertThat(output).content(UTF_8).isEqualTo(Findings.find());
  }

  static final class Findings {
    private Findings() {}

    public static void main(String[] arguments) throws Exception {
      Files.writeString(Path.of(arguments[0]), find());
    }

    static String find() {
      List<String> found = new ArrayList<>();
      Harnessed.inEngine(
          (check, actors) -> {
            found.add(failureOf(actors, EVERYTHING, UNLUCKY).getMessage());
            for (Strategy strategy : ExplorationTest.strategies().toList()) {
              Exploration how = Exploration.schedules(5_000).seed(2).strategy(strategy);
              found.add(failureOf(actors, how, Bank.lostUpdate(8)).getMessage());
            }
          });
      assertThat(found).hasSize(6);
      return String.join("\n", found);
    }
  }

  @Test
  void everyChangedOrMissingCharacterIsNoticed() {
    String token = TIMERS_AND_FAULTS;
    for (int i = "assay1.".length(); i < token.length(); i++) {
      String head = token.substring(0, i);
      String tail = token.substring(i + 1);
      for (String damaged :
          List.of(
              head,
              head + tail,
              head + (token.charAt(i) == 'A' ? 'B' : 'A') + tail,
              head + "!" + tail)) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> actors.replay(damaged, UNLUCKY))
            .withMessageEndingWith("is damaged. Copy all of it from the failure.");
      }
    }
  }

  @Test
  void aTokenOfAnotherVersionOrNoTokenAtAllSaysSo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> actors.replay("assay2.AAAA", UNLUCKY))
        .withMessageContaining("is from another version of Assay");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> actors.replay("42", UNLUCKY))
        .withMessage("\"42\" is not a replay token. A token begins with assay1.");
  }

  @Test
  void aReplayPassesOnlyIfItTakesTheStepsThatFailed() {
    actors.replay(LOST_UPDATE, run -> assertThat(Bank.twoDeposits(run, 3)).isEqualTo(10));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> actors.replay(LOST_UPDATE, run -> Bank.twoDeposits(run, 4)))
        .withMessageStartingWith("The replay token is outdated");
    assertThat(replay(LOST_UPDATE, run -> run.probe("other").receive()))
        .hasMessageStartingWith("The replay failed, though not by the token's steps");
  }

  @Test
  void theSettingReplaysItsOwnExplorationAndLeavesTheOthersAlone() {
    ExplorationFailure first = (ExplorationFailure) Run.of(ThreeCases.class).error("failing");
    ThreeCases.EXPLORED.clear();
    Run again = Run.of(ThreeCases.class, Map.of("assay.replay", first.token()));

    assertThat(again.error("failing"))
        .hasMessageStartingWith("The replayed schedule failed")
        .hasMessageContaining(first.trace().toString());
    assertThat(again.error("alsoFailing")).hasMessageStartingWith("Schedule ");
    assertThat(again.tests()).containsEntry("passing", Status.SUCCESSFUL);
    assertThat(ThreeCases.EXPLORED).containsExactly(1_000L, 1_000L);
    assertThat(Run.of(ThreeCases.class, Map.of("assay.replay", "assay1.cut")).error("passing"))
        .hasMessageContaining("is damaged");
  }

  @ExtendWith(AssayExtension.class)
  static class ThreeCases {
    static final List<Long> EXPLORED = new ArrayList<>();

    @Test
    void failing(ActorHarness actors) {
      passing(actors);
      actors.explore(Bank.lostUpdate(3));
    }

    @Test
    void alsoFailing(ActorHarness actors) {
      actors.explore(Bank.lostUpdate(5));
    }

    @Test
    void passing(ActorHarness actors) {
      EXPLORED.add(actors.explore(run -> Bank.twoDeposits(run, 0)).schedules());
    }
  }
}
