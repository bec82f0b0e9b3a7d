package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.testing.Jvm;
import dev.assay.testing.Run;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.opentest4j.MultipleFailuresError;

/** Memory, classes loaded and the size of a report. */
class FootprintTest {

  static class TenMillionPass {
    public static void main(String[] args) {
      Run run =
          inEngine(
              check -> {
                for (int i = 0; i < 5_000_000; i++) {
                  check.assertThat(i).isNotNegative();
                  check.equal(i, i);
                }
              });
      System.out.print(run.status() + " " + run.stats());
    }
  }

  @Test
  void tenMillionPassingChecksFitASmallHeap() throws Exception {
    assertThat(Jvm.run(List.of("-Xmx64m"), TenMillionPass.class))
        .isEqualTo("SUCCESSFUL " + new Stats(10_000_000, 0, 0, 0));
  }

  static class OneMillionFail {
    public static void main(String[] args) {
      AssertionError failure = new AssertionError("no tea");
      Run run =
          inEngine(
              check -> {
                check.equal(1, 2);
                for (int i = 1; i < 1_000_000; i++) {
                  // Making a million errors with their traces is AssertJ's time, not a test of
                  // ours.
                  check.assertThat(i).matches(number -> raise(failure));
                }
              });
      StringWriter trace = new StringWriter();
      run.error().printStackTrace(new PrintWriter(trace));
      System.out.println(((MultipleFailuresError) run.error()).getFailures().size() + " kept");
      System.out.print(trace);
    }

    private static boolean raise(AssertionError failure) {
      throw failure;
    }
  }

  @Test
  void aMillionFailingChecksEndInAShortReport() throws Exception {
    String printed = Jvm.run(List.of("-Xmx64m"), OneMillionFail.class);

    assertThat(printed)
        .startsWith("1000 kept")
        .contains(
            "1,000,000 of 1,000,000 checks failed", "999,000 later failures were only counted")
        .containsPattern("not shown: \\d+ more at FootprintTest.java:\\d+")
        .hasSizeLessThan(64_000);
  }

  @Test
  void aFailureAtAnotherLineIsShownHoweverOftenOneLineFailedBefore() {
    Run run =
        inEngine(
            check -> {
              for (int i = 0; i < 900; i++) {
                check.equal(i, -1);
              }
              check.fail("the other one");
            });

    assertThat(run.error().getMessage())
        .contains("\n901) ", "the other one")
        .hasSizeLessThan(16_000);
    assertThat(run.error().getSuppressed()).hasSize(901);
  }

  static class UsesOnlyCheck {
    public static void main(String[] args) {
      Run run =
          inEngine(
              check -> {
                check.assertThat(List.of("a")).hasSize(2).first().asString().isEmpty();
                check.assertThat(List.of()).first().isNull();
                check.todo().assertThatIOException().isThrownBy(() -> {}).withMessage("a");
                check.assertThatThrownBy(() -> {});
              });
      System.out.println(run.stats());
    }
  }

  @Test
  void noByteBuddyClassIsLoaded() throws Exception {
    assertThat(Class.forName("net.bytebuddy.ByteBuddy")).as("is on the class path").isNotNull();

    assertThat(Jvm.run(List.of("-verbose:class"), UsesOnlyCheck.class))
        .contains(new Stats(0, 4, 1, 0).toString(), "ListAssert$Assay")
        .doesNotContain("net.bytebuddy", "WARNING");
  }
}
