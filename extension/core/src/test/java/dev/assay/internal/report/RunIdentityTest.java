package dev.assay.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tools that the real builds in samples/builds do not cover, played by their folders. */
class RunIdentityTest {

  private static final String MAVEN = "java org.codehaus.plexus.classworlds.launcher.Launcher test";

  @TempDir Path folder;

  @Test
  void allForksAndModulesOfOneMavenProcessAreOneRun() {
    RunIdentity first = RunIdentity.of("", fork("a", 1), new BuildProcess("7@1", MAVEN));

    assertThat(RunIdentity.of("", fork("b", 2), new BuildProcess("7@1", MAVEN)).id())
        .isEqualTo(first.id());
    assertThat(RunIdentity.of("", fork("a", 1), new BuildProcess("7@2", MAVEN)).id())
        .isNotEqualTo(first.id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java -Dmvnd.home=/opt org.codehaus.plexus.classworlds.launcher.Launcher",
        "java an.Ide",
        ""
      })
  void inAProcessThatMayOutliveItsBuildEachSurefireExecutionIsARun(String command)
      throws IOException {
    BuildProcess daemon = new BuildProcess("7@1", command);
    Path first = touch("a/target/surefire/surefire-1tmp", 1000);
    String run = RunIdentity.of("", fork("a", 1), daemon).id();

    Path second = touch("a/target/surefire/surefire-2tmp", 2000);
    assertThat(RunIdentity.of("", fork("a", 2), daemon).id()).isEqualTo(run);

    Files.delete(first);
    Files.delete(second);
    touch("a/target/surefire/surefire-3tmp", 3000);
    assertThat(RunIdentity.of("", fork("a", 1), daemon).id()).isNotEqualTo(run);
  }

  @Test
  void findsSurefiresFolderWithSpacesAndWithoutTheBooterJar() {
    Properties system = new Properties();
    system.setProperty(
        "sun.java.command",
        "org.apache.maven.surefire.booter.ForkedBooter /my shop/target/surefire"
            + " 2026-01-01T10-00-00_000-jvmRun1 surefire-1tmp surefire_0-2tmp");

    assertThat(RunIdentity.of("", system, new BuildProcess("7@1", MAVEN)).scratch())
        .isEqualTo(Path.of("/my shop/target/surefire"));
  }

  @Test
  void eachExecutionOfAGradleTaskIsARun() throws IOException {
    BuildProcess daemon = new BuildProcess("7@1", "java GradleDaemon");
    Properties worker = new Properties();
    worker.setProperty("org.gradle.internal.worker.tmpdir", folder + "/build/tmp/test/work");
    Path results = Files.createDirectories(folder.resolve("build/test-results/test/binary"));
    Files.setLastModifiedTime(results, FileTime.fromMillis(1000));
    String run = RunIdentity.of("", worker, daemon).id();

    assertThat(RunIdentity.of("", worker, daemon).id()).isEqualTo(run);
    Files.setLastModifiedTime(results, FileTime.fromMillis(2000));
    assertThat(RunIdentity.of("", worker, daemon).id()).isNotEqualTo(run);
    Files.delete(results);
    assertThat(RunIdentity.of("", worker, daemon).shared()).isFalse();
  }

  @Test
  void withoutABuildToolEveryLaunchIsARun() {
    assertThat(RunIdentity.of("", new Properties(), null).id())
        .matches("[0-9a-f]{16}")
        .isNotEqualTo(RunIdentity.of("", new Properties(), null).id());
  }

  @Test
  void aConfiguredNameDecidesAlone() {
    String run = RunIdentity.of("build 41", new Properties(), null).id();

    assertThat(RunIdentity.of("build 41", fork("a", 1), new BuildProcess("7@1", MAVEN)).id())
        .isEqualTo(run);
    assertThat(RunIdentity.of("build 42", new Properties(), null).id()).isNotEqualTo(run);
  }

  private Properties fork(String module, int number) {
    Path scratch = folder.resolve(module).resolve("target/surefire");
    Properties system = new Properties();
    system.setProperty(
        "sun.java.command",
        "%1$s/surefirebooter-%2$d.jar %1$s 2026-01-01T10-00-00_000-jvmRun%2$d surefire-%2$dtmp"
            .formatted(scratch, number));
    return system;
  }

  private Path touch(String path, long millis) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.setLastModifiedTime(Files.createFile(file), FileTime.fromMillis(millis));
  }
}
