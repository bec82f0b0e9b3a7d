package dev.assay.protocols;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.actors.ActorSystem;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Exploration;
import dev.assay.harness.ExplorationFailure;
import dev.assay.harness.Explored;
import dev.assay.harness.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(AssayExtension.class)
class BugSuiteTest {

  private static final int SEEDS = 20;
  private static final int SCHEDULES = 1_000;

  @ParameterizedTest
  @EnumSource
  void arrivalOrderNeverShowsTheBug(Bug bug, Check check, ActorHarness actors) {
    for (int padding = 0; padding <= bug.highPadding; padding++) {
      Scenario scenario = bug.scenario(check, Version.BUGGY, padding);
      check.equal(actors.explore(Exploration.schedules(1), scenario).schedules(), 1L);
    }
  }

  @ParameterizedTest
  @EnumSource
  void exploringFindsTheBugAndItsTokenReplaysIt(Bug bug, Check check, ActorHarness actors) {
    Scenario scenario = bug.scenario(check, Version.BUGGY, bug.padding);
    List<Integer> missed = new ArrayList<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      try {
        actors.explore(bug.allow(Exploration.schedules(SCHEDULES)).seed(seed), scenario);
        missed.add(seed);
      } catch (ExplorationFailure found) {
        check.assertThat(found.getMessage()).containsPattern(bug.symptom);
        ExplorationFailure again =
            assertThrows(ExplorationFailure.class, () -> actors.replay(found.token(), scenario));
        check.assertThat(again.getMessage()).containsPattern(bug.symptom);
        check.equal(again.trace(), found.trace());
      }
    }
    check.assertThat(missed).as("seeds that missed the bug").hasSizeLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void theCorrectedTwinNeverFails(Bug bug, Check check, ActorHarness actors) {
    Scenario scenario = bug.scenario(check, Version.CORRECTED, bug.padding);
    for (int seed = 1; seed <= SEEDS; seed++) {
      Exploration how = bug.allow(Exploration.schedules(SCHEDULES)).seed(seed);
      check.equal(actors.explore(how, scenario).schedules(), (long) SCHEDULES);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {"LATE_REPLY", "DOUBLE_VOTE", "CHAIN_REPAIR", "STALE_REPORT", "RELAY_OVERTAKES"})
  void theBugNeedsItsOrderingTimersOrFaults(Bug bug, Check check, ActorHarness actors) {
    Explored explored = actors.explore(bug.scenario(check, Version.BUGGY, 0));
    check.equal(explored.schedules(), (long) SCHEDULES);
  }

  /** The late reply is left out, as on a busy machine its twin may rightly skip every item. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LATE_REPLY")
  void theCorrectedTwinAlsoRunsOnRealThreads(Bug bug, Check check) {
    try (ActorSystem system = ActorSystem.create()) {
      Runnable promise = bug.start(system, check, Version.CORRECTED, bug.padding);
      check.eventually(Duration.ofSeconds(30), promise::run);
    }
  }
}
