package dev.assay.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.shop.reported.Cases;
import com.shop.reported.Launch;
import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.ledger.Traced;
import dev.assay.internal.report.TestResult.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineTestKit;

@ResourceLock(Resources.SYSTEM_OUT)
class RunListenerTest {

  private static final String GREEN = "checks: 2 passed, 0 todo, 0 failed, 0 skipped in 1 test";

  private final Map<String, String> settings = new HashMap<>();
  private Path folder;

  @BeforeEach
  void nameAFolder(@TempDir Path temporary) {
    folder = temporary.resolve("assay");
    settings.put("assay.report.dir", folder.toString());
    settings.put("assay.color", "never");
  }

  @Test
  void printsTheTotalsThenEachTodoOnce() {
    assertThat(run(Cases.Green.class, Cases.Mixed.class, Cases.Plain.class))
        .startsWith(
            """
            checks: 3 passed, 2 todo, 1 failed, 2 skipped in 7 tests
            tests: 3 passed, 2 failed, 2 skipped
              todo  Cases.java:31  VAT rounding  (Mixed > rounds > turn 1 and 1 more)
            """)
        .endsWith(link() + "\n")
        .hasLineCount(4);
  }

  @Test
  void listsEachTestWhenAsked() {
    settings.put("assay.stats", "tests");

    assertThat(run(Cases.Mixed.class, Cases.Plain.class).lines())
        .startsWith(
            "  failed  Mixed > fails: 1 passed, 0 todo, 1 failed, 0 skipped",
            "  passed  Mixed > rounds > turn 1: 0 passed, 1 todo, 0 failed, 1 skipped",
            "  passed  Mixed > rounds > turn 2: 0 passed, 1 todo, 0 failed, 1 skipped",
            "  skipped Plain > aborts()",
            "  failed  Plain > crashes()",
            "  skipped Plain > disabled()");
  }

  @Test
  void withTheStatisticsOffItStillWritesTheFiles() {
    settings.put("assay.stats", "off");

    assertThat(run(Cases.Green.class)).isEmpty();
    assertThat(folder.resolve("index.html")).isNotEmptyFile();
  }

  @Test
  void withTheFilesOffItStillPrints() {
    settings.put("assay.report.dir", "off");

    assertThat(run(Cases.Green.class).lines()).containsExactly(GREEN);
    assertThat(Path.of("off")).doesNotExist();
  }

  @Test
  void aRunWithoutAssayPrintsAndWritesNothing() {
    settings.put("assay.typo", "1");

    assertThat(run(Cases.Plain.class)).isEmpty();
    assertThat(folder).doesNotExist();
  }

  @Test
  void eachTestPublishesOneShortEntry() {
    Stream<Map<String, String>> entries =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(Cases.Green.class))
            .execute()
            .allEvents()
            .reportingEntryPublished()
            .map(event -> event.getRequiredPayload(ReportEntry.class).getKeyValuePairs());

    assertThat(entries)
        .containsExactly(Map.of("assay.checks", "2 passed, 0 todo, 0 failed, 0 skipped"));
  }

  @Test
  void anEntryFromAnotherClassLoaderStillGivesItsCounts() {
    Outcome outcome =
        ReportEntries.outcomeOf(Map.of("assay.checks", "1 passed, 2 todo, 3 failed, 4 skipped"));

    assertThat(outcome.counts()).isEqualTo(new Counts(1, 3, 2, 4));
    assertThat(ReportEntries.outcomeOf(Map.of("assay.checks", "many"))).isNull();
  }

  @Test
  void theFileHoldsSectionsFailuresAndOtherErrors() throws IOException {
    run(Cases.Mixed.class, Cases.Plain.class);

    Outcome fails = result("fails").outcome();
    assertThat(fails.sections())
        .contains(new Outcome.Section(List.of("totals"), new Counts(0, 1, 0, 0)));
    assertThat(fails.failures().get(0).text()).contains("42", "40");
    assertThat(result("crashes()").detail())
        .startsWith(
            "java.lang.IllegalStateException: boom\n    at com.shop.reported.Cases$Plain.crashes(")
        .contains("Caused by: java.lang.ArithmeticException: the cause")
        .doesNotContain("org.junit");
    assertThat(result("aborts()").detail()).isEqualTo("no database");
    assertThat(result("disabled()").detail()).isEqualTo("not today");
  }

  @ParameterizedTest
  @ValueSource(strings = {"never", "always"})
  void anExceptionAfterManyFailuresIsListedAndNoFailureTwice(String color) throws IOException {
    settings.put("assay.color", color);
    run(Cases.FailsThenThrows.class);

    List<Outcome.Failed> failures = result("many(Check)").outcome().failures();
    assertThat(failures).hasSize(201);
    assertThat(failures.get(200).text())
        .startsWith("java.lang.IllegalStateException: and then this")
        .hasLineCount(2);
    assertThat(result("one(Check)").outcome().failures()).hasSize(1);
  }

  @Test
  void aFloodOfFailuresIsCountedInFullButKeptInPart() throws IOException {
    assertThat(run(Cases.Flood.class)).startsWith("checks: 0 passed, 0 todo, 1800 failed");

    List<TestResult> results = onlyPart().results();
    assertThat(results.get(0).outcome().failures()).hasSize(60);
    assertThat(results.get(29).outcome().failures()).hasSize(1);
    assertThat(Files.size(jsonFiles().get(0))).isLessThan(9_000_000);
  }

  @Test
  void aFailingScheduleKeepsItsDeliveries() throws IOException {
    run(Cases.Schedule.class);

    List<Outcome.Failed> failures = result("races(Check, ActorHarness)").outcome().failures();
    assertThat(failures).hasSize(1);
    assertThat(failures.get(0).deliveries())
        .extracting(Traced.Delivery::to)
        .containsExactly("echo");
  }

  @Test
  void countsDynamicAndNestedTestsAndChecksOutsideTests() throws IOException {
    assertThat(run(Cases.Shapes.class))
        .startsWith("checks: 6 passed, 0 todo, 0 failed, 0 skipped in 4 tests\n");

    assertThat(result("Shapes").container()).isTrue();
    assertThat(result("size 2").path()).containsExactly("Shapes", "sizes(Check)");
    assertThat(result("deep(Check)").className()).isEqualTo(Cases.Shapes.class.getName());
  }

  @Test
  void classesThatNeverReachTheirTestsShow() throws IOException {
    assertThat(
            run(
                Cases.Green.class,
                Cases.DisabledClass.class,
                Cases.AbortedClass.class,
                Cases.BrokenSetUp.class))
        .contains("in 6 tests\ntests: 1 passed, 1 failed, 4 skipped\n");

    assertThat(onlyPart().results())
        .extracting(TestResult::name, TestResult::status)
        .contains(
            tuple("template()", Status.SKIPPED),
            tuple("two()", Status.SKIPPED),
            tuple("Cases$BrokenSetUp", Status.FAILED));
  }

  @Test
  void parallelTestsAreCountedExactly() {
    settings.put("junit.jupiter.execution.parallel.enabled", "true");
    settings.put("junit.jupiter.execution.parallel.mode.default", "concurrent");
    settings.put("junit.jupiter.execution.parallel.config.strategy", "fixed");
    settings.put("junit.jupiter.execution.parallel.config.fixed.parallelism", "8");

    assertThat(run(Cases.Many.class))
        .startsWith("checks: 600 passed, 0 todo, 0 failed, 0 skipped in 300 tests\n");
  }

  @Test
  void namesALateCheckEvenWithTheStatisticsOff() throws IOException {
    settings.put("assay.stats", "off");

    assertThat(run(Cases.Late.class))
        .matches("  late  Cases.java:31  a check came after .*first.* had ended\n");
    assertThat(onlyPart().lateChecks()).hasSize(1);
  }

  @Test
  void testsThatATestRunsDoNotCount() {
    assertThat(run(Cases.RunsOtherTests.class).lines())
        .containsExactly("checks: 1 passed, 0 todo, 0 failed, 0 skipped in 1 test", link());
  }

  @Test
  void usersTextCannotControlTheTerminal() {
    assertThat(run(Cases.Awkward.class))
        .contains("\\u001b[2Jwipe\\u000d\\n::error::x \\u009b \\u202e  (Awkward > thé 🍵)")
        .hasLineCount(3);
  }

  @Test
  void coloursTheConsoleButNotTheFile() throws IOException {
    settings.put("assay.color", "always");

    assertThat(run(Cases.Mixed.class)).startsWith("\u001b[31mchecks: ");
    assertThat(jsonFiles().get(0)).content().doesNotContain("u001b");
  }

  @Test
  void anErrorThatIsHugeCyclicAndUnprintableStillCounts() throws IOException {
    assertThat(run(Cases.Green.class, Cases.UnprintableError.class))
        .contains("tests: 1 passed, 1 failed");

    assertThat(result("throwsIt()").detail()).contains("getMessage threw").hasSizeLessThan(50_000);
  }

  @Test
  void warnsOnceOfAnUnknownSetting() {
    settings.put("assay.stat", "off");

    assertThat(warnings(run(Cases.Green.class, Cases.Mixed.class)))
        .singleElement()
        .asString()
        .contains("Unknown setting assay.stat.", "assay.stats");
  }

  @Test
  void aBadSettingLeavesTheNextRunUnharmed() {
    settings.put("assay.stats", "loud");
    assertThat(run(Cases.Green.class)).isEmpty();

    settings.remove("assay.stats");
    assertThat(run(Cases.Green.class)).startsWith(GREEN);
  }

  @Test
  void aSecondRunReplacesTheFirst() throws IOException {
    run(Cases.Mixed.class);

    assertThat(run(Cases.Green.class).lines()).containsExactly(GREEN, link());
    assertThat(onlyPart().results()).hasSize(1);
    assertThat(folder.resolve("index.html")).content().doesNotContain("VAT rounding");
  }

  @Test
  void halfWrittenAndForeignFilesGiveOneWarning() throws IOException {
    run(Cases.Mixed.class);
    Path damaged = jsonFiles().get(0);
    Files.write(damaged, Arrays.copyOf(Files.readAllBytes(damaged), 200));
    Path foreign = Files.writeString(folder.resolve("assay-config.json"), "{}");

    String output = run(Cases.Green.class);

    assertThat(output).startsWith(GREEN + "\n");
    assertThat(warnings(output))
        .singleElement()
        .asString()
        .contains(damaged + ", because it is cut short", foreign.toString());
    assertThat(foreign).hasContent("{}");
    assertThat(damaged).doesNotExist();
  }

  @Test
  void keepsAPageThatIsSomeoneElses() throws IOException {
    Path page = Files.writeString(Files.createDirectory(folder).resolve("index.html"), "my site");

    assertThat(run(Cases.Green.class).lines())
        .containsExactly(
            GREEN, "Assay warning: Did not replace " + page + ", because Assay did not write it.");
    assertThat(page).hasContent("my site");
  }

  @Test
  void aFolderThatCannotBeMadeGivesOneWarning() throws IOException {
    Files.writeString(folder, "a file");

    assertThat(run(Cases.Green.class).lines())
        .containsExactly(
            GREEN,
            "Assay warning: Could not write the report to %1$s: %1$s is not a folder."
                .formatted(folder));
  }

  /** Returns the output with every line number as 31, so that editing the cases breaks nothing. */
  private String run(Class<?>... classes) {
    return Launch.output(settings, classes).replaceAll("java:\\d+", "java:31");
  }

  private String link() {
    return "report: " + folder.resolve("index.html").toUri();
  }

  private static Stream<String> warnings(String output) {
    return output.lines().filter(line -> line.startsWith("Assay warning: "));
  }

  private TestResult result(String name) throws IOException {
    return onlyPart().results().stream()
        .filter(result -> result.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Part onlyPart() throws IOException {
    assertThat(jsonFiles()).hasSize(1);
    return PartReader.read(jsonFiles().get(0));
  }

  private List<Path> jsonFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }
}
