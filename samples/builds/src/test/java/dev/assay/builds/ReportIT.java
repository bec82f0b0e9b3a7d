package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The totals in real builds. They share one folder, so each is also a later run in it. */
class ReportIT {
  private static final String TOTALS = "checks: 43 passed, 1 todo, 0 failed, 1 skipped in 24 tests";
  private static final String TODO =
      "  todo  BasketTest.java:19  VAT rounding  (BasketTest > addsVat(Check))";

  @TempDir static Path folder;
  private static OutsideProject project;
  private static String firstRun;

  @BeforeAll
  static void build() throws Exception {
    project = new OutsideProject(folder).copy("report");
    firstRun = project.mvn("test").assertSucceeded();
  }

  @Test
  void oneFork() {
    assertThat(totals(firstRun)).containsExactly(TOTALS);
    assertThat(firstRun.lines()).containsSequence(TOTALS, TODO, "report: " + page().toUri());
  }

  @Test
  void twoForksPrintOnceEach() throws Exception {
    String output = test("-DforkCount=2");

    assertThat(totals(output)).hasSizeBetween(1, 2).anyMatch(line -> line.startsWith(TOTALS));
    assertThat(output.lines()).containsOnlyOnce(TODO);
    assertThat(testsOnThePage()).isEqualTo(24);
  }

  @Test
  void aForkForEachClassPrintsARunningTotalAndWarnsOnce() throws Exception {
    String output = test("-DreuseForks=false", "-Dassay.typo=1");

    assertThat(totals(output))
        .containsExactly(
            "checks: 40 passed, 1 todo, 0 failed, 1 skipped in 22 tests (2 JVMs so far)",
            "checks: 43 passed, 1 todo, 0 failed, 1 skipped in 23 tests (3 JVMs so far)",
            TOTALS + " (4 JVMs so far)");
    assertThat(output)
        .containsOnlyOnce(TODO)
        .containsOnlyOnce("Assay warning")
        .doesNotContain("[WARNING]");
    assertThat(testsOnThePage()).isEqualTo(24);
  }

  @Test
  void parallelTests() throws Exception {
    String output =
        test(
            "-Djunit.jupiter.execution.parallel.enabled=true",
            "-Djunit.jupiter.execution.parallel.mode.default=concurrent",
            "-Djunit.jupiter.execution.parallel.config.dynamic.factor=4");

    assertThat(totals(output)).containsExactly(TOTALS);
  }

  @Test
  void aFlakyTestCountsOnceByItsLastAttempt() throws Exception {
    String output = test("-Dfailures=2", "-Dsurefire.rerunFailingTestsCount=3");

    assertThat(totals(output)).last().isEqualTo(TOTALS);
    assertThat(output).contains("Flakes: 1", "tests: 23 passed, 1 flaky, 0 failed, 0 skipped");
    assertThat(page()).content().contains("\"earlier\":[");
  }

  @Test
  void aSecondRunShowsOnlyItsOwnTests() throws Exception {
    String output = project.mvn("surefire:test", "-Dtest=StockTest", "-Dfailures=1").assertFailed();

    assertThat(totals(output))
        .containsExactly("checks: 2 passed, 0 todo, 1 failed, 0 skipped in 1 test");
    assertThat(testsOnThePage()).isOne();
    assertThat(merge(page().getParent()))
        .startsWith("checks: 2 passed, 0 todo, 1 failed, 0 skipped in 1 test");
  }

  @Test
  void aRunWithoutAssayLeavesNoTrace() throws Exception {
    String output = test("-Dtest=AddressTest", "-Dassay.report.dir=unused");

    assertThat(output).doesNotContain("checks:", "report:");
    assertThat(project.file("unused")).doesNotExist();
    assertThat(project.file("target/surefire")).doesNotExist();
  }

  @Test
  void modulesThatShareAFolderShareThePage(@TempDir Path root) throws Exception {
    for (String name : List.of("a", "b")) {
      OutsideProject module = new OutsideProject(root.resolve(name)).copy("report");
      module.write("pom.xml", Files.readString(module.file("pom.xml")).replace("reported", name));
    }
    String pom =
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>shop</groupId><artifactId>both</artifactId><version>1</version>
          <packaging>pom</packaging>
          <modules><module>a</module><module>b</module></modules>
        </project>
        """;
    Path shared = root.resolve("shared");

    String output =
        new OutsideProject(root)
            .write("pom.xml", pom)
            .mvn("test", "-Dassay.report.dir=" + shared)
            .assertSucceeded();

    String both = "checks: 86 passed, 2 todo, 0 failed, 2 skipped in 48 tests";
    assertThat(totals(output)).containsExactly(TOTALS, both + " (2 JVMs so far)");
    assertThat(merge(shared)).startsWith(both + " (2 JVMs)");
  }

  private static String test(String... options) throws Exception {
    return project
        .mvn(Stream.concat(Stream.of("surefire:test"), Stream.of(options)).toArray(String[]::new))
        .assertSucceeded();
  }

  /** Runs the published jar with nothing else on the class path. */
  private static String merge(Path reports) throws Exception {
    Path jar =
        Staging.configuredPath("builds.staging")
            .resolve("dev/assay/assay-extension/0.1.0/assay-extension-0.1.0.jar");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process command =
        new ProcessBuilder(java, "-jar", jar.toString(), reports.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("merge.log").toFile())
            .start();
    int status = command.waitFor();
    String output = Files.readString(folder.resolve("merge.log"));
    assertThat(status).as(output).isZero();
    assertThat(folder.resolve("assay-report.html")).isNotEmptyFile();
    return output;
  }

  private static List<String> totals(String output) {
    return output.lines().filter(line -> line.startsWith("checks: ")).toList();
  }

  private static Path page() {
    return project.file("target/assay/index.html");
  }

  private static long testsOnThePage() throws Exception {
    return Files.readAllLines(page()).stream()
        .filter(line -> line.startsWith("{\"class\":") && !line.contains("\"container\""))
        .count();
  }
}
