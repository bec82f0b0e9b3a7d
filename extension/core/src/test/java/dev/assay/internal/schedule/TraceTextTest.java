package dev.assay.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.Trace;
import java.time.Duration;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What traces and failures show of messages, and where they cut. */
class TraceTextTest {
  private final Recorder recorder = new Recorder(true);

  private Recorder.Line add(Object payload) {
    Node node = new Node("a", 2, Node.Kind.ACTOR);
    return recorder.add(new Event(node, node, Event.Kind.MESSAGE, payload, () -> {}), 0);
  }

  private static RecordedTrace trace(int steps, IntPredicate marked) {
    return new RecordedTrace(
        IntStream.rangeClosed(1, steps)
            .<Trace.Step>mapToObj(
                n ->
                    new RecordedTrace.Entry(
                        n,
                        Duration.ZERO,
                        "a",
                        "b",
                        "m",
                        marked.test(n) ? "dropped" : "",
                        marked.test(n)))
            .toList());
  }

  private static Object printing(String text) {
    return new Object() {
      @Override
      public String toString() {
        return text;
      }
    };
  }

  @Test
  void nullAndNestedArraysAreNamed() {
    assertThat(MessageText.of(new Object[] {null, new int[0], "x"})).isEqualTo("[null, int[], x]");
  }

  @Test
  void arraysAreCutAfterFiftyElements() {
    assertThat(MessageText.of(new int[50])).endsWith("0, 0]");
    assertThat(MessageText.of(new int[51])).endsWith("0, ... (51 elements)]");
  }

  @Test
  void aCutNeverSplitsACharacter() {
    String start = "x".repeat(199);
    assertThat(MessageText.of(start + Character.toString(0x1F600)))
        .isEqualTo(start + "... (201 characters)");
    assertThat(MessageText.of(start + "yz")).isEqualTo(start + "y... (201 characters)");
    assertThat(MessageText.of("")).isEmpty();
  }

  @Test
  void aTypeIsKeyedByItsName() {
    assertThat(Keys.ofType(new TraceTextTest())).isEqualTo(Keys.of("TraceTextTest"));
  }

  @Test
  void anExcerptShowsTheNeighboursOfAMarkedStep() {
    assertThat(trace(200, n -> n == 100).toString())
        .contains(
            "... 88 steps left out", " 99  a", "* 100  a", " 101  a", "... 59 steps left out");
  }

  @Test
  void anExcerptShowsTwentyMarkedSteps() {
    assertThat(trace(200, n -> n > 50 && n < 100).toString())
        .contains("*  70  a")
        .doesNotContain(" 71  a");
  }

  @Test
  void aFailureHandsOnItsDeliveriesWithTheirNotes() {
    assertThat(new SimulationFailure("failed", null, trace(2, n -> n == 2)).deliveries())
        .extracting(delivery -> delivery.message())
        .containsExactly("m", "m (dropped)");
    assertThat(new SimulationFailure("failed", null, null).deliveries()).isEmpty();
  }

  @Test
  void onlyAssertionsAreDescribedWithoutTheirType() {
    assertThat(SimulationFailure.describe(new AssertionError("no"))).isEqualTo("no");
    assertThat(SimulationFailure.describe(new AssertionError()))
        .isEqualTo("java.lang.AssertionError");
    assertThat(SimulationFailure.describe(new Exception("no")))
        .isEqualTo("java.lang.Exception: no");
  }

  @Test
  void anErrorIsCutAfterEightThousandCharacters() {
    String text = "x".repeat(8_000);
    assertThat(SimulationFailure.describe(new AssertionError(text))).isEqualTo(text);
    assertThat(SimulationFailure.describe(new AssertionError(text + "y")))
        .isEqualTo(text + "... (8001 characters)");
  }

  @Test
  void notesStopGrowingAtAThousandCharacters() {
    Recorder.Line line = add("m");
    line.note("x".repeat(1_000));
    line.note("more");
    assertThat(recorder.trace().steps().get(0).note()).hasSize(1_000);
  }

  @Test
  void aTypeIsNoLongerPrintedOnceLongTextsExceedTheirBudget() {
    Object huge = printing("x".repeat(1_000_000));
    for (int i = 0; i < 50; i++) {
      add(huge);
    }
    add(printing("x".repeat(10_000)));
    add(huge);
    add(huge);
    List<Trace.Step> steps = recorder.trace().steps();
    assertThat(steps.get(51).message()).endsWith("(1000000 characters)");
    assertThat(steps.get(52).message()).endsWith(" (too long to show)");
  }
}
