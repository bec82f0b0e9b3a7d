package dev.assay.harness;

import static dev.assay.harness.Harnessed.failureOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Whatever schedule a search stumbles on, the reader is shown the plainest one. */
@ExtendWith(AssayExtension.class)
class ShrinkingTest {

  private static final int SEEDS = 8;

  private final ActorHarness actors;

  ShrinkingTest(ActorHarness actors) {
    this.actors = actors;
  }

  /** A random walk departs from arrival order the most, which leaves the most to shrink. */
  private Stream<ExplorationFailure> findings(Scenario scenario) {
    Exploration walks = Exploration.schedules(5_000).strategy(Strategy.randomWalk());
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> failureOf(actors, walks.seed(seed), scenario));
  }

  /** One task for each letter; the assertion gets the order in which they ran. */
  private static Scenario letters(String letters, Consumer<String> assertion) {
    return run -> {
      StringBuilder order = new StringBuilder();
      letters.chars().forEach(c -> run.pool("" + (char) c).execute(() -> order.append((char) c)));
      run.runUntilIdle();
      assertion.accept(order.toString());
    };
  }

  private static boolean before(String order, char first, char second) {
    return order.indexOf(first) < order.indexOf(second);
  }

  private static void failIf(boolean bug, String order) {
    if (bug) {
      throw new AssertionError(order);
    }
  }

  private static String orderOf(ExplorationFailure failure) {
    return failure.getCause().getMessage();
  }

  private static List<String> marked(ExplorationFailure failure) {
    return failure
        .trace()
        .toString()
        .lines()
        .filter(line -> line.startsWith("  *"))
        .map(line -> line.replaceAll("^  \\* +\\d+  |step \\d+$", "").strip())
        .toList();
  }

  @Test
  void aHoldEndsAsSoonAsItCan() {
    assertThat(findings(letters("abcdefghijkl", order -> failIf(before(order, 'f', 'c'), order))))
        .extracting(ShrinkingTest::orderOf)
        .containsOnly("abdefcghijkl");
    assertThat(findings(letters("abcdefghijkl", order -> failIf(before(order, 'b', 'a'), order))))
        .extracting(ShrinkingTest::orderOf)
        .containsOnly("bacdefghijkl");
    assertThat(findings(letters("abcdefghijkl", order -> failIf(before(order, 'l', 'a'), order))))
        .extracting(ShrinkingTest::orderOf)
        .containsOnly("bcdefghijkla");
  }

  @Test
  void everyDepartureThatTheBugNeedsIsKept() {
    Scenario threeSwaps =
        letters(
            "abcdefghijkl",
            order ->
                failIf(
                    before(order, 'c', 'a') && before(order, 'g', 'e') && before(order, 'k', 'j'),
                    order));
    assertThat(findings(threeSwaps))
        .allSatisfy(failure -> assertThat(failure.departures()).isEqualTo(3))
        .extracting(ShrinkingTest::orderOf)
        .containsOnly("bcadfgehikjl");
  }

  @Test
  void manyHoldsGiveWayToOneOtherWithTheSameEffect() {
    Scenario eitherWay =
        letters("abcdefgh", order -> failIf(order.startsWith("e") || order.endsWith("a"), order));
    assertThat(findings(eitherWay)).extracting(ShrinkingTest::orderOf).containsOnly("bcdefgha");
  }

  @Test
  void manyHoldsGiveWayToOneOtherBesideOneThatStays() {
    Scenario eitherWay =
        letters(
            "abcdefgh",
            order ->
                failIf(
                    before(order, 'h', 'g') && (order.startsWith("e") || order.endsWith("a")),
                    order));
    assertThat(findings(eitherWay)).extracting(ExplorationFailure::departures).containsOnly(2);
  }

  @Test
  void anotherFailureOnTheWayIsNotTakenForTheFirst() {
    Scenario twoBugs =
        letters(
            "abcdef",
            order -> {
              failIf(before(order, 'b', 'a') && before(order, 'f', 'e'), order);
              // Only a schedule that is being shrunk comes this close to arrival order.
              failIf(order.equals("bacdef") || order.equals("abcdfe"), "the other bug");
            });
    assertThat(findings(twoBugs)).extracting(ShrinkingTest::orderOf).containsOnly("bacdfe");
  }

  @Test
  void theMarksAreOnTheTwoMessagesThatRace() {
    for (int bobsWait : new int[] {3, 5, 7}) {
      assertThat(findings(Bank.lostUpdate(bobsWait)))
          .extracting(ShrinkingTest::marked)
          .containsOnly(
              List.of(
                  "bob → account: Read[replyTo=bob]",
                  "alice → account: Write[value=10]   <- held back until after"));
    }
  }

  @Test
  void aScenarioThatReadsItsTraceOnlyWhileBeingShrunkStillGetsIt() {
    Scenario curious =
        run ->
            letters(
                    "abcdefgh",
                    order -> {
                      // Not arrival order, which the search runs first.
                      if (order.equals("bacdefgh") && run.trace().steps().size() != 8) {
                        throw new IllegalStateException("The trace is incomplete");
                      }
                      failIf(before(order, 'b', 'a'), order);
                    })
                .run(run);
    assertThat(findings(curious)).extracting(ShrinkingTest::orderOf).containsOnly("bacdefgh");
  }

  @Test
  void aFailureThatCannotShrinkIsGivenUpOnAndStillReported() {
    AtomicInteger runs = new AtomicInteger();
    Scenario needsChaos =
        run -> {
          runs.incrementAndGet();
          Executor pool = run.pool("pool");
          AtomicInteger latest = new AtomicInteger();
          AtomicInteger overtaken = new AtomicInteger();
          for (int i = 0; i < 50; i++) {
            int number = i;
            pool.execute(
                () ->
                    overtaken.addAndGet(
                        latest.accumulateAndGet(number, Math::max) > number ? 1 : 0));
          }
          run.runUntilIdle();
          failIf(overtaken.get() >= 30, "chaos");
        };
    ExplorationFailure failure =
        failureOf(
            actors, Exploration.schedules(9).seed(1).strategy(Strategy.randomWalk()), needsChaos);
    assertThat(failure.departures()).isEqualTo(30);
    assertThat(runs).hasValueBetween(2_000, 4_100);
  }

  @Test
  void anotherExceptionInTheSameActorIsNotTakenForTheFirst() {
    Scenario twoBugs =
        run ->
            letters(
                    "abcdef",
                    order ->
                        run.<String>spawn(
                                "judge",
                                (context, seen) -> {
                                  if (before(seen, 'b', 'a') && before(seen, 'f', 'e')) {
                                    throw new IllegalStateException("the bug");
                                  }
                                  if (seen.equals("bacdef") || seen.equals("abcdfe")) {
                                    throw new IllegalStateException("another");
                                  }
                                })
                            .tell(order))
                .run(run);
    assertThat(findings(twoBugs))
        .allSatisfy(failure -> assertThat(failure).hasRootCauseMessage("the bug"));
  }
}
