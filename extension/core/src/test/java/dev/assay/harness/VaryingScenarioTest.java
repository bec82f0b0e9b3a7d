package dev.assay.harness;

import static dev.assay.harness.Harnessed.errorOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search through a scenario that changes from run to run proves nothing, so it must fail. */
class VaryingScenarioTest {

  private static final String VARIES = "The scenario behaves differently under the same choices. ";

  /** The scenario is told the number of its run, from 1. */
  private static Throwable exploring(Exploration how, ObjIntConsumer<ActorHarness> scenario) {
    AtomicInteger runs = new AtomicInteger();
    return errorOf(
        (check, actors) ->
            actors.explore(how.seed(1), run -> scenario.accept(run, runs.incrementAndGet())));
  }

  private static void send(ActorHarness run, int messages) {
    Probe<Integer> probe = run.probe("probe");
    for (int i = 1; i <= messages; i++) {
      probe.ref().tell(i);
    }
    run.runUntilIdle();
  }

  private static void sendTo(ActorHarness run, String probe) {
    run.probe(probe).ref().tell("go");
    run.runUntilIdle();
  }

  private static void race(ActorHarness run, int tasks) {
    Executor pool = run.pool("pool");
    for (int i = 0; i < tasks; i++) {
      pool.execute(() -> {});
    }
    run.runUntilIdle();
  }

  /** Runs 3 and 260 repeat a sampled schedule, and the last one repeats arrival order. */
  @ParameterizedTest
  @ValueSource(ints = {3, 260, 303})
  void aRepeatThatTakesAnotherStep(int odd) {
    assertThat(exploring(Exploration.schedules(300), (run, n) -> send(run, n == odd ? 2 : 1)))
        .hasNoCause()
        .hasMessageStartingWith(
            VARIES
                + """
                Step 2 is the first that differs:
                  first : (no further step)
                  second: test → probe: 2
                Look for state""");
  }

  @Test
  void aRepeatThatStopsEarlier() {
    assertThat(exploring(Exploration.schedules(1), (run, n) -> send(run, n == 1 ? 3 : 2)))
        .hasMessageContaining(
            """
            Step 3 is the first that differs:
              first : test → probe: 3
              second: (no further step)
            """);
  }

  @Test
  void aRepeatThatDiffersFromItsFirstStep() {
    assertThat(exploring(Exploration.schedules(1), (run, n) -> run.probe("p" + n).ref().tell("go")))
        .hasMessageContaining(
            """
            Step 1 is the first that differs:
              first : test → p1: go
              second: test → p2: go
            """);
  }

  @Test
  void aRepeatThatFailsByTheSameSteps() {
    assertThat(exploring(Exploration.schedules(1), (run, n) -> assertThat(n).isOne()))
        .hasMessageStartingWith(VARIES + "Its outcome differs:\n  first : passed\n  second: failed")
        .hasMessageNotContaining("One of the runs")
        .cause()
        .hasMessageContaining("but was: 2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theFailureOfEitherRunIsShownBesideTheStepThatDiffers(int failing) {
    Throwable error =
        exploring(
            Exploration.schedules(1),
            (run, n) -> {
              sendTo(run, "p" + n);
              assertThat(n).withFailMessage("unlucky " + n).isNotEqualTo(failing);
            });
    assertThat(error)
        .hasMessageContainingAll(
            "Step 1 is the first", "One of the runs failed: unlucky " + failing)
        .cause()
        .hasMessage("unlucky " + failing);
  }

  @Test
  void aFailureThatComesBackByOtherSteps() {
    Throwable error =
        exploring(
            Exploration.schedules(1),
            (run, n) -> {
              sendTo(run, "p" + n);
              throw new AssertionError("always");
            });
    assertThat(error).hasMessageStartingWith(VARIES + "Step 1 is the first that differs");
  }

  @Test
  void aFailureThatIsGoneWhenItIsToBeShown() {
    assertThat(exploring(Exploration.schedules(1), (run, n) -> assertThat(n).isGreaterThan(2)))
        .hasMessageStartingWith(VARIES + "Its outcome differs:\n  first : failed")
        .hasMessageContaining("second: passed");
  }

  /** Only run 2 is odd, so the closing repeat of the first schedule would notice nothing. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4})
  void anEnumerationThatMeetsOtherOptions(int tasksInSecondRun) {
    assertThat(
            exploring(
                Exploration.exhaustive(), (run, n) -> race(run, n == 2 ? tasksInSecondRun : 3)))
        .hasMessageStartingWith(VARIES + "Step ");
  }

  @Test
  void anEnumerationThatMeetsTheSameOptionsAfterOtherSteps() {
    Throwable error =
        exploring(
            Exploration.exhaustive(),
            (run, n) -> {
              sendTo(run, n == 2 ? "odd" : "usual");
              race(run, 3);
            });
    assertThat(error)
        .hasMessageContaining(
            """
            Step 1 is the first that differs:
              first : test → usual: go
              second: test → odd: go
            """);
  }

  @Test
  void anEnumerationThatMeetsItsChoiceAtALaterStep() {
    Throwable error =
        exploring(
            Exploration.exhaustive(),
            (run, n) -> {
              send(run, n == 2 ? 3 : 1);
              race(run, 2);
            });
    assertThat(error).hasMessageContaining("Step 2 is the first that differs");
  }

  @Test
  void anEnumerationWhoseChoiceIsGone() {
    Throwable error =
        exploring(
            Exploration.exhaustive(),
            (run, n) -> {
              send(run, 1);
              race(run, n == 2 ? 0 : 2);
            });
    assertThat(error)
        .hasMessageContainingAll("Step 2 is the first that differs", "second: (no further step)");
  }

  @Test
  void anEnumerationWhoseFirstScheduleDoesNotComeBack() {
    assertThat(exploring(Exploration.exhaustive(), (run, n) -> race(run, n <= 6 ? 3 : 2)))
        .hasMessageStartingWith(VARIES + "Step 3 is the first that differs");
  }
}
