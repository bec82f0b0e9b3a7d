package dev.assay.internal.report;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.ledger.Traced;
import dev.assay.internal.report.TestResult.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartFormatTest {

  private static final String CLASS_ID = "[engine:junit-jupiter]/[class:com.shop.StockTest]";

  private static final Outcome RESERVES =
      new Outcome(
          new Counts(3, 1, 1, 2),
          List.of(new Outcome.Section(List.of("last item"), new Counts(1, 1, 0, 0))),
          List.of(
              new Outcome.Failed(
                  List.of("last item"),
                  "StockTest.java:31",
                  "expected: 0\nactual  : -1",
                  List.of(new Traced.Delivery(1, "ann", "stock", "Take[n=1]", true)))),
          List.of(new Outcome.OpenTodo(List.of("refunds"), "StockTest.java:40", "restocking")));

  private static final Part SAMPLE =
      new Part(
          "5f1c0a9be2d47731",
          "c83b61d09a4e02f5",
          "/home/ci/shop",
          "2/8",
          1790000000000L,
          1790000004200L,
          List.of(
              new TestResult(
                  CLASS_ID + "/[method:reserves()]",
                  "com.shop.StockTest",
                  List.of("StockTest"),
                  "reserves()",
                  false,
                  Status.FAILED,
                  31,
                  "org.opentest4j.AssertionFailedError: 1 of 7 checks failed",
                  RESERVES),
              new TestResult(
                  CLASS_ID,
                  "com.shop.StockTest",
                  List.of(),
                  "StockTest",
                  true,
                  Status.PASSED,
                  0,
                  "",
                  new Outcome(new Counts(1, 0, 0, 0), List.of(), List.of(), List.of()))),
          List.of(new Part.LateCheck("expires()", "StockTest.java:58")),
          List.of("Unknown setting assay.stat."));

  @Test
  void readsVersionOne() throws IOException {
    assertThat(PartReader.read(versionOne().getBytes(UTF_8))).isEqualTo(SAMPLE);
  }

  @Test
  void writesVersionOne() throws IOException {
    assertThat(JsonReader.read(PartWriter.write(SAMPLE)))
        .isEqualTo(JsonReader.read(versionOne().getBytes(UTF_8)));
  }

  @Test
  void ignoresMembersThatALaterReleaseAdds() throws IOException {
    String added = versionOne().replace("\"millis\"", "\"x\": [null, -1.5e3, {}], \"millis\"");

    assertThat(PartReader.read(added.getBytes(UTF_8))).isEqualTo(SAMPLE);
  }

  @Test
  void readsWhatWindowsToolsSave() throws IOException {
    String marked = "\uFEFF" + versionOne().replace("\n", "\r\n");

    assertThat(PartReader.read(marked.getBytes(UTF_8))).isEqualTo(SAMPLE);
    assertThat(PartReader.read(marked.getBytes(UTF_16LE))).isEqualTo(SAMPLE);
  }

  @Test
  void refusesAFileCutAtAnyByte() {
    byte[] whole = PartWriter.write(SAMPLE);

    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatIOException().isThrownBy(() -> PartReader.read(cut)).withMessage("it is cut short");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "assay-report" | "coverage"  | it is not an Assay report
          "version": 1   | "version": 2 | it has format version 2 and this Assay reads 1
          "passed": 3    | "passed": -3 | its member "passed" is missing or has a wrong value
          "passed": 3    | "passed": "3" | its member "passed" is missing or has a wrong value
          "failed",      | "broken",    | its member "status" is missing or has a wrong value
          ["StockTest"]  | [1]          | its member "path" is missing or has a wrong value
          "tests"        | "cases"      | its member "tests" is missing or has a wrong value
          "version": 1   | "version" 1  | it is not valid JSON at character 43
          """)
  void namesWhatIsWrong(String right, String wrong, String message) throws IOException {
    byte[] changed = versionOne().replace(right, wrong).getBytes(UTF_8);

    assertThatIOException().isThrownBy(() -> PartReader.read(changed)).withMessage(message);
  }

  @Test
  void refusesNestingThatWouldOverflowTheStack() {
    assertThatIOException()
        .isThrownBy(() -> PartReader.read("[".repeat(100_000).getBytes(UTF_8)))
        .withMessage("it is nested too deeply");
  }

  @ParameterizedTest
  @ValueSource(strings = {"</script><!--", "\"\\\n\r\t\0", "half \ud83d", "\u2028 🍵"})
  void awkwardTextSurvives(String text) throws IOException {
    anyTextSurvivesAsAsciiWithoutMarkup(text);
  }

  @Property(seed = "1", tries = 200)
  void anyTextSurvivesAsAsciiWithoutMarkup(@ForAll String text) throws IOException {
    Part part = Parts.part(text, text, 2, Parts.failed(text, text, text));

    byte[] json = PartWriter.write(part);

    assertThat(PartReader.read(json)).isEqualTo(part);
    assertThat(new String(json, UTF_8)).matches("[\n -;=-~]*");
  }

  @Property(seed = "2", tries = 1000)
  void aDamagedByteNeverCausesAnotherKindOfException(
      @ForAll @IntRange(max = 100_000) int index, @ForAll byte damage) {
    byte[] json = PartWriter.write(SAMPLE);
    json[index % json.length] = damage;

    assertThat(catchThrowable(() -> PartReader.read(json)))
        .matches(thrown -> thrown == null || thrown instanceof IOException);
  }

  private static String versionOne() throws IOException {
    try (InputStream in = PartFormatTest.class.getResourceAsStream("version-1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
