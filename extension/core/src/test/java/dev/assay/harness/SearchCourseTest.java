package dev.assay.harness;

import static dev.assay.harness.ExplorationTest.shuffling;
import static dev.assay.harness.Harnessed.errorOf;
import static dev.assay.harness.Harnessed.failureOf;
import static dev.assay.harness.Harnessed.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.AssayExtension;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult.Status;

/** Which schedules a search runs, when it ends, and what it says about that. */
@ExtendWith(AssayExtension.class)
class SearchCourseTest {

  private static Scenario racing(int tasks) {
    return shuffling(tasks, new ArrayList<>());
  }

  private static List<String> notes(Harnessed body) {
    return inEngine(body).entries("assay.exploration");
  }

  @Test
  void anEnumerationSaysWhetherItWasComplete() {
    Exploration all = Exploration.exhaustive();
    assertThat(notes((check, actors) -> actors.explore(all, racing(3))))
        .containsExactly("complete: all 6 schedules");
    assertThat(notes((check, actors) -> actors.explore(all.within(Duration.ofNanos(1)), racing(3))))
        .containsExactly("not complete: stopped after 1 schedules");
  }

  @Test
  void aReplayBySettingSaysThatItExploredNothingElse() {
    AtomicInteger expected = new AtomicInteger(20);
    Harnessed body =
        (check, actors) -> {
          actors.explore(Exploration.schedules(2), racing(2));
          Explored explored =
              actors.explore(run -> assertThat(Bank.twoDeposits(run, 3)).isEqualTo(expected.get()));
          assertThat(explored).isEqualTo(new Explored(1, false));
        };
    String token = ((ExplorationFailure) errorOf(body)).token();
    expected.set(10);
    var replayed = inEngine(Map.of("assay.replay", token), body);
    assertThat(replayed.status()).isEqualTo(Status.SUCCESSFUL);
    assertThat(replayed.entries("assay.exploration"))
        .containsExactly(
            "assay.replay is for another exploration, so this one runs as usual",
            "replayed one schedule, which passed, and explored no others");
  }

  @Test
  void aReplayThatFailsAnAssumptionIsSkipped(ActorHarness actors) {
    String token = failureOf(actors, Exploration.schedules(1_000), Bank.lostUpdate(3)).token();
    assertThat(inEngine((check, other) -> other.replay(token, run -> assumeTrue(false))).status())
        .isEqualTo(Status.ABORTED);
  }

  @Test
  void eachExplorationOfATestHasItsOwnSeedUnlessOneIsGiven(ActorHarness actors) {
    Exploration few = Exploration.schedules(4).strategy(Strategy.randomWalk());
    List<List<String>> seen = new ArrayList<>();
    for (Exploration how : List.of(few, few, few.seed(7), few.seed(7), few.seed(8))) {
      List<String> orders = new ArrayList<>();
      actors.explore(how, shuffling(12, orders));
      seen.add(orders);
    }
    assertThat(seen.get(0)).isNotEqualTo(seen.get(1));
    assertThat(seen.get(2)).isEqualTo(seen.get(3)).isNotEqualTo(seen.get(4));
  }

  @Test
  void aFailureNamesItsPlaceInTheSearch(ActorHarness actors) {
    List<String> orders = new ArrayList<>();
    Scenario failsInReverse =
        run -> {
          shuffling(3, orders).run(run);
          assertThat(orders.get(orders.size() - 1)).isNotEqualTo("cba");
        };
    ExplorationFailure failure = failureOf(actors, Exploration.exhaustive(), failsInReverse);
    int place = orders.indexOf("cba") + 1;
    assertThat(failure.schedules()).isEqualTo(place);
    assertThat(failure)
        .hasMessageStartingWith("Schedule " + place + " (exhaustive) failed:")
        .hasMessageContaining("Steps, with 2 departures from arrival order");
  }

  @Test
  void anEnumerationThatReadsItsTraceHalfWayLosesNoSchedule(ActorHarness actors) {
    List<String> orders = new ArrayList<>();
    Scenario curious =
        run -> {
          shuffling(4, orders).run(run);
          if (orders.get(orders.size() - 1).startsWith("c")) {
            assertThat(run.trace().steps()).hasSize(4);
          }
        };
    assertThat(actors.explore(Exploration.exhaustive(), curious)).isEqualTo(new Explored(24, true));
    assertThat(orders.stream().distinct()).hasSize(24);
  }

  @Test
  void anInterruptEndsTheSearchRed() {
    Throwable error =
        errorOf(
            (check, actors) -> {
              try {
                Thread.currentThread().interrupt();
                actors.explore(run -> {});
              } finally {
                Thread.interrupted();
              }
            });
    assertThat(error).hasMessageContaining("interrupted");
  }

  @Test
  void aSampledFaultStrikesEarlyAndLateMessagesAlike(ActorHarness actors) {
    Map<Integer, Integer> losses = new HashMap<>();
    actors.explore(
        Exploration.schedules(2_200).seed(1).faults(Fault.drop(Integer.class)),
        run -> {
          Probe<Integer> probe = run.probe("probe");
          IntStream.rangeClosed(1, 10).forEach(probe.ref()::tell);
          run.runUntilIdle();
          int lost = 55 - probe.receiveAll().stream().mapToInt(Integer::intValue).sum();
          losses.merge(lost, 1, Integer::sum);
        });
    assertThat(losses).containsOnlyKeys(IntStream.rangeClosed(0, 10).boxed().toList());
    assertThat(losses.values()).allSatisfy(times -> assertThat(times).isBetween(150, 250));
  }

  @Test
  void arrivalOrderHasNoFaults(ActorHarness actors) {
    Scenario needsItsMessage =
        run -> {
          Probe<String> probe = run.probe("probe");
          probe.ref().tell("go");
          probe.expect("go");
        };
    Exploration lossy = Exploration.schedules(1).faults(Fault.drop(String.class));
    assertThat(actors.explore(lossy, needsItsMessage).schedules()).isOne();
  }

  @Test
  void aSwallowedCheckAfterTheScenarioHasReturnedFailsItsSchedule() {
    Throwable error =
        errorOf(
            (check, actors) ->
                actors.explore(
                    run ->
                        run.pool("pool")
                            .submit(
                                () -> {
                                  try {
                                    check.equal("late", "never");
                                  } catch (AssertionError swallowed) {
                                    return false;
                                  }
                                  return true;
                                })
                            .isDone()));
    assertThat(error).isInstanceOf(ExplorationFailure.class).hasMessageContaining("late");
  }

  @Test
  void aTimeLimitThatIsNotReachedCutsNothingShort(ActorHarness actors) {
    Duration hour = Duration.ofHours(1);
    assertThat(actors.explore(Exploration.schedules(50).within(hour), racing(3)))
        .isEqualTo(new Explored(50, false));
    assertThat(actors.explore(Exploration.exhaustive().within(hour), racing(3)))
        .isEqualTo(new Explored(6, true));
  }

  @Test
  void oneScheduleThatRanToItsEndMakesTheSearchCount() {
    List<String> orders = new ArrayList<>();
    Scenario onlyInOrder =
        run -> {
          shuffling(3, orders).run(run);
          assumeTrue(orders.get(orders.size() - 1).equals("abc"));
        };
    assertThat(
            inEngine((check, actors) -> actors.explore(Exploration.exhaustive(), onlyInOrder))
                .status())
        .isEqualTo(Status.SUCCESSFUL);
  }

  @Test
  void aSearchOrInvariantThatFailsIsNoPassedCheck() {
    Harnessed search =
        (check, actors) ->
            actors.explore(
                run -> {
                  check.isTrue(true);
                  throw new IllegalStateException("boom");
                });
    Harnessed invariant =
        (check, actors) -> {
          actors.invariant(
              "broken",
              () -> {
                check.isTrue(true);
                throw new IllegalStateException("boom");
              });
          actors.probe("probe").ref().tell("go");
          actors.runUntilIdle();
        };
    for (Harnessed body : List.of(search, invariant)) {
      var run = inEngine(body);
      assertThat(run.error()).hasMessageContaining("boom");
      assertThat(run.stats().passed()).isZero();
    }
  }
}
