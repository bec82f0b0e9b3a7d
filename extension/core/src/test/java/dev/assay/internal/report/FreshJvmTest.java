package dev.assay.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.shop.reported.Cases;
import com.shop.reported.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the outermost run of a JVM does. */
class FreshJvmTest {

  private static final Path SETPRIV = Path.of("/usr/bin/setpriv");

  private final List<String> wrapper = new ArrayList<>();

  @TempDir Path project;

  @Test
  void writesToTargetAndSurvivesAnAsciiConsole() throws Exception {
    String output =
        run(
            Cases.Awkward.class,
            "-Dfile.encoding=US-ASCII",
            "-Dsun.stdout.encoding=US-ASCII",
            "-Dstdout.encoding=US-ASCII");

    assertThat(output)
        .startsWith("checks: 0 passed, 1 todo, 0 failed, 0 skipped in 1 test")
        .contains("(Awkward > th? ?)");
    assertThat(project.resolve("target/assay/index.html"))
        .content()
        .contains("th\\u00e9 \\ud83c\\udf75");
  }

  @Test
  void aReadOnlyFolderGivesOneWarningAndFailsNoTest() throws Exception {
    Path folder = Files.createDirectories(project.resolve("target/assay"));
    assumeTrue(folder.toFile().setWritable(false, false), "Folders cannot be read-only here.");
    if (Files.isWritable(folder)) {
      assumeTrue(Files.isExecutable(SETPRIV), "Root may write anywhere, and setpriv is missing.");
      wrapper.addAll(
          List.of(SETPRIV.toString(), "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
      List<String> trial = new ArrayList<>(wrapper);
      trial.add("true");
      assumeTrue(
          new ProcessBuilder(trial).start().waitFor() == 0, "Root cannot give up its rights here.");
    }

    assertThat(run(Cases.Green.class).lines())
        .containsExactly(
            "checks: 2 passed, 0 todo, 0 failed, 0 skipped in 1 test",
            "Assay warning: Could not write the report to target/assay: Permission denied.");
  }

  @Test
  void jvmsGivenOneNameAddUpAndShareTheirWarnings() throws Exception {
    String[] options = {"-Dassay.report.run=build 41", "-Dassay.typo=1"};
    assertThat(run(Cases.Green.class, options)).contains("Unknown setting").contains("assay.typo");
    Files.writeString(project.resolve("target/assay/foreign.json"), "[]");
    assertThat(run(Cases.Shapes.class, options))
        .contains("foreign.json")
        .doesNotContain("assay.typo");

    assertThat(run(Cases.RunsOtherTests.class, options))
        .startsWith("checks: 9 passed, 0 todo, 0 failed, 0 skipped in 6 tests (3 JVMs so far)")
        .hasLineCount(2);
  }

  @Test
  void aCheckThatComesAfterTheWholeRunIsStillNamed() throws Exception {
    assertThat(run(Cases.LaterThanTheRun.class))
        .containsPattern("late  Cases.java:\\d+  a check came after .*leaks");

    assertThat(project.resolve("target/assay/index.html")).content().contains("\"lateChecks\":[");
  }

  /** Returns the output of a run in which no test failed. */
  private String run(Class<?> tests, String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-cp", System.getProperty("java.class.path"), Launch.class.getName(), tests.getName()));
    Path log = project.resolve("output.log");
    Process jvm =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectOutput(log.toFile())
            .redirectError(ProcessBuilder.Redirect.to(project.resolve("error.log").toFile()))
            .start();
    try {
      assertThat(jvm.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(jvm.exitValue())
          .as(Files.readString(project.resolve("error.log"), ISO_8859_1))
          .isZero();
      return Files.readString(log, ISO_8859_1);
    } finally {
      jvm.destroyForcibly();
    }
  }
}
