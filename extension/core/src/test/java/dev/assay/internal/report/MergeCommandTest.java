package dev.assay.internal.report;

import static dev.assay.internal.report.Parts.failed;
import static dev.assay.internal.report.Parts.part;
import static dev.assay.internal.report.Parts.passed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeCommandTest {

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @TempDir Path folder;

  @Test
  void addsUpShardsAndNamesThemByTheirFolders() throws IOException {
    write("all/shard-1/target/assay/assay-1.json", part("a", "1", 5, passed("A", "one", 2)));
    write("all/shard-2/target/assay/assay-2.json", part("b", "2", 6, passed("B", "two", 3)));

    assertThat(merge("all")).isZero();

    assertThat(out.toString(UTF_8).lines())
        .containsExactly(
            "checks: 5 passed, 0 todo, 0 failed, 0 skipped in 2 tests (2 JVMs)",
            "report: " + page().toUri());
    assertThat(err.size()).isZero();
    assertThat(page()).content().contains("\"run\":\"shard-1\"", "\"run\":\"shard-2\"");
  }

  @Test
  void aPassInOneShardNeverHidesTheSameTestsFailureInAnother() throws IOException {
    write("assay-1.json", part("a", "1", 5, failed("A", "race", "lost")));
    write("assay-2.json", part("b", "2", 6, passed("A", "race", 1)));

    merge(".");

    assertThat(out.toString(UTF_8)).contains("tests: 1 passed, 1 failed, 0 skipped");
  }

  @Test
  void aRetryInAnotherJvmOfTheSameRunCountsOnce() throws IOException {
    write("assay-1.json", part("a", "2", 6, passed("A", "race", 1)));
    write("assay-2.json", part("a", "1", 5, failed("A", "race", "lost")));

    merge(".");

    assertThat(out.toString(UTF_8))
        .contains("checks: 1 passed, 0 todo, 0 failed, 0 skipped in 1 test (2 JVMs)")
        .contains("tests: 0 passed, 1 flaky, 0 failed, 0 skipped");
  }

  @Test
  void aFileGivenTwiceOrCopiedCountsOnce() throws IOException {
    write("assay-1.json", part("a", "1", 5, passed("A", "one", 2)));
    write("copy/assay-1.json", part("a", "1", 5, passed("A", "one", 2)));

    merge(".", "assay-1.json");

    assertThat(out.toString(UTF_8).lines())
        .contains("checks: 2 passed, 0 todo, 0 failed, 0 skipped in 1 test");
  }

  @Test
  void badFilesAndEmptyFoldersGiveOneWarningThatThePageRepeats() throws IOException {
    write("one/assay-1.json", part("a", "1", 5, passed("A", "one", 2)));
    Files.writeString(folder.resolve("one/assay-2.json"), "{\"format\":\"assay-rep");
    Files.writeString(folder.resolve("one/assay-3.json"), "{\"coverage\":1}");
    Files.createDirectory(folder.resolve("two"));

    assertThat(merge("one", "two")).isZero();

    assertThat(err.toString(UTF_8))
        .hasLineCount(1)
        .contains("assay-2.json, because it is cut short")
        .contains("assay-3.json, because it is not an Assay report")
        .contains("two, because it holds no assay-*.json file");
    assertThat(page()).content().contains("it is cut short");
  }

  @Test
  void failsWithoutAnyReport() {
    assertThat(merge(".")).isOne();
    assertThat(merge("missing")).isOne();

    assertThat(err.toString(UTF_8))
        .contains("There is no report to merge.", "missing does not exist.");
    assertThat(page()).doesNotExist();
  }

  @Test
  void replacesItsOwnPageButNoOtherFile() throws IOException {
    write("assay-1.json", part("a", "1", 5, passed("A", "one", 2)));
    assertThat(merge(".")).isZero();
    assertThat(merge(".")).isZero();
    Files.writeString(page(), "my notes");

    assertThat(merge(".")).isOne();

    assertThat(page()).hasContent("my notes");
    assertThat(err.toString(UTF_8)).contains("because Assay did not write it");
  }

  @ParameterizedTest
  @CsvSource({"-o, -o needs the name of the page.", "--all, Unknown option --all."})
  void explainsWrongArguments(String argument, String message) {
    assertThat(run(List.of(argument))).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains(message, "Usage:");
  }

  private Path page() {
    return folder.resolve("out/page.html");
  }

  private int merge(String... inputs) {
    List<String> arguments = new ArrayList<>(List.of("-o", page().toString()));
    for (String input : inputs) {
      arguments.add(folder.resolve(input).toString());
    }
    return run(arguments);
  }

  private int run(List<String> arguments) {
    return MergeCommand.run(
        arguments, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }

  private void write(String path, Part part) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.write(folder.resolve(path), PartWriter.write(part));
  }
}
