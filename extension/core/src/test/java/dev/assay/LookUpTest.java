package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LookUpTest {
  private static final Path SOURCE = Path.of("src/test/java/dev/assay/LookUpRows.java");
  private static final String SHOULD_HEADING = "## The `Should` conditions";

  @TestFactory
  Stream<DynamicTest> everyRowPassesAndFails() {
    return LookUpRows.all().stream()
        .map(
            row ->
                dynamicTest(
                    row.task(),
                    () -> {
                      Check passing = Check.standalone();
                      row.passing().accept(passing);
                      assertThat(passing.failures()).isEmpty();
                      assertThat(passing.stats().passed()).isPositive();

                      Check failing = Check.standalone();
                      row.failing().accept(failing);
                      assertThat(failing.failures()).hasSize(1);
                    }));
  }

  @Test
  void theDocumentedRowsAreTheExecutedOnes() throws IOException {
    String doc = Files.readString(LookUpRows.DOC);
    var documented =
        rowsIn(doc.substring(0, doc.indexOf(SHOULD_HEADING)), "(?m)^\\| (.+) \\| `(.+)` \\|$");
    var written =
        rowsIn(
            Files.readString(SOURCE),
            "(?s) row\\(\\s*\"([^\"]+)\",.*?\\(check, \\w+\\) ->(.*?)\\);\\R");

    assertThat(documented).containsExactlyElementsOf(written);
    assertThat(written.stream().map(Map.Entry::getKey))
        .containsExactlyElementsOf(LookUpRows.all().stream().map(LookUpRows.Row::task).toList());
  }

  @Test
  void everyConditionIsDocumented() throws IOException {
    String doc = Files.readString(LookUpRows.DOC);
    String table = doc.substring(doc.indexOf(SHOULD_HEADING));

    assertThat(Should.class.getMethods())
        .filteredOn(method -> method.getReturnType() == Condition.class)
        .extracting(Method::getName)
        .isNotEmpty()
        .allSatisfy(name -> assertThat(table).contains("| `" + name + "("));
  }

  /** The formatter wraps long spellings, so they are compared without their white space. */
  private static List<Map.Entry<String, String>> rowsIn(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(row -> Map.entry(row.group(1), row.group(2).replaceAll("\\s", "")))
        .toList();
  }
}
