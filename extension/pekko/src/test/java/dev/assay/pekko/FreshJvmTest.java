package dev.assay.pekko;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request;

import dev.assay.AssayExtension;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** What depends on the start of a JVM. A child that left a thread behind would never exit. */
class FreshJvmTest {

  @TempDir private Path folder;

  @Test
  @ExtendWith(AssayExtension.class)
  void anotherJvmGivesTheSameTracesAndPrintsNothingElse(PekkoHarness pekko) throws Exception {
    assertThat(launch("-Dunused")).isEqualTo(traces(pekko));
    assertThat(Files.readAllLines(folder.resolve("err")))
        // Any Pekko program gets these from JDK 24 on.
        .filteredOn(line -> !isAboutUnsafeInPekkoOrScala(line))
        .isEmpty();
  }

  private static boolean isAboutUnsafeInPekkoOrScala(String line) {
    return line.startsWith("WARNING: ")
        && !line.contains("assay.")
        && (line.contains("sun.misc.Unsafe") || line.contains("maintainers of class"));
  }

  @Test
  void switchedOffTheHarnessRefusesToStart() throws Exception {
    assertThat(launch("-Dassay.pekko.rewrite=OFF")).contains("assay.pekko.rewrite is off");
  }

  @Test
  void aClassThatWasLoadedTooEarlyIsNamedWithItsFeature() throws Exception {
    assertThat(launch("-Dpreload=scala.concurrent.impl.FutureConvertersImpl$CF"))
        .contains(
            "ask in the Java API: scala.concurrent.impl.FutureConvertersImpl$CF was loaded before");
  }

  private String launch(String option) throws Exception {
    Path out = folder.resolve("out");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dassay.stats=off",
                "-Dassay.report.dir=off",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectOutput(out.toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    try {
      assertThat(child.waitFor(5, TimeUnit.MINUTES)).as("the JVM exits").isTrue();
    } finally {
      child.destroyForcibly();
    }
    return Files.readString(out);
  }

  private static String traces(PekkoHarness pekko) {
    StringBuilder text = new StringBuilder();
    RepeatabilityTest.tracesOfAllFeatures(pekko, 10)
        .forEach(trace -> trace.steps().forEach(step -> text.append(step.time()).append(step)));
    return text.toString();
  }

  @ExtendWith(AssayExtension.class)
  static class Child {
    private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

    public static void main(String[] arguments) throws Exception {
      Class.forName(System.getProperty("preload", "java.lang.Object"));
      SummaryGeneratingListener summary = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(request().selectors(selectClass(Child.class)).build(), summary);
      summary.getSummary().getFailures().forEach(failure -> OUT.print(failure.getException()));
    }

    @Test
    void print(PekkoHarness pekko) {
      OUT.print(traces(pekko));
    }
  }
}
