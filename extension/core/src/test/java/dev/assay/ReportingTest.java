package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.TestExecutionResult.Status.ABORTED;
import static org.junit.platform.engine.TestExecutionResult.Status.FAILED;

import dev.assay.testing.Run;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

/** The error that a failed test ends with. */
class ReportingTest {

  @ExtendWith(AssayExtension.class)
  static class Cases {
    static int firstLine;

    @Test
    void threeFailures(Check check) {
      firstLine = new Throwable().getStackTrace()[0].getLineNumber() + 1;
      check.equal(1, 2);
      check.assertThat("tea").isNotEmpty().isEqualTo("cup");
      check.isTrue(false, "stock of %s", "tea");
    }

    @Test
    void inAHelper(Check check) {
      firstLine = new Throwable().getStackTrace()[0].getLineNumber() + 1;
      isShipped(check, false);
    }

    private static void isShipped(Check check, boolean shipped) {
      check.isTrue(shipped);
    }

    @Test
    void inSections(Check check) {
      firstLine = new Throwable().getStackTrace()[0].getLineNumber() + 1;
      check.section("basket", () -> check.section("tea", () -> check.fail("no tea")));
    }

    @Test
    void thenAnException(Check check) throws IOException {
      firstLine = new Throwable().getStackTrace()[0].getLineNumber() + 1;
      check.fail("no tea");
      throw new IOException("disk full");
    }

    @Test
    void insideVerify(Check check) {
      firstLine = new Throwable().getStackTrace()[0].getLineNumber() + 3;
      check.verify(
          () -> {
            Assertions.assertEquals(1, 2);
          });
    }

    @Test
    @ExtendWith(Swallows.class)
    void swallowedByAnotherExtension(Check check) {
      check.mustAll().fail("no tea");
    }
  }

  @ExtendWith({Swallows.class, AssayExtension.class})
  static class SwallowedAfterAssay {
    @Test
    void stops(Check check) {
      check.mustAll().fail("no tea");
    }
  }

  static class Swallows implements TestExecutionExceptionHandler {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {}
  }

  private static String at(int offset) {
    return "ReportingTest.java:" + (Cases.firstLine + offset);
  }

  @Test
  void threeFailingChecksGiveOneFailedTestThatListsAllWithTheirLines() {
    Run run = Run.of(Cases.class, "threeFailures");

    assertThat(run.status()).isEqualTo(FAILED);
    assertThat(run.error())
        .hasMessage(
            """
            3 of 4 checks failed

            1) %s   check.equal(1, 2);
               expected: 2
                but was: 1

            2) %s   check.assertThat("tea").isNotEmpty().isEqualTo("cup");
               expected: "cup"
                but was: "tea"

            3) %s   check.isTrue(false, "stock of %%s", "tea");
               stock of tea
               Expecting value to be true but was false""",
            at(0), at(1), at(2));
    assertThat(run.stats()).isEqualTo(new Stats(1, 3, 0, 0));
  }

  @Test
  void severalFailuresAreAlsoSuppressedAndTheTopTraceIsTheTests() {
    MultipleFailuresError error =
        (MultipleFailuresError) Run.of(Cases.class, "threeFailures").error();

    assertThat(error.getFailures()).hasSize(3).containsExactly(error.getSuppressed());
    assertThat(error.getStackTrace())
        .extracting(StackTraceElement::getMethodName)
        .containsExactly("threeFailures");
  }

  @Test
  void aLoneFailureIsThrownUnwrappedWithExpectedAndActual() {
    for (Run run :
        List.of(
            inEngine(check -> check.assertThat(40).isEqualTo(42)),
            inEngine(check -> check.equal(40, 42)),
            inEngine(check -> check.deepEqual(40, 42)),
            inEngine(check -> check.mustAll().equal(40, 42)),
            inEngine(check -> check.verify(() -> Assertions.assertEquals(42, 40))))) {
      AssertionFailedError error = (AssertionFailedError) run.error();

      assertThat(error.getExpected().getStringRepresentation()).isEqualTo("42");
      assertThat(error.getActual().getStringRepresentation()).isEqualTo("40");
      assertThat(error).hasNoSuppressedExceptions().hasNoCause();
    }
  }

  @Test
  void aCheckInAHelperShowsTheHelpersLineAndTheTests() {
    assertThat(Run.of(Cases.class, "inAHelper").error())
        .hasMessage(
            """
            %s   check.isTrue(shipped);
            called from %s   isShipped(check, false);
            Expecting value to be true but was false""",
            at(4), at(0));
  }

  @Test
  void aFailureCarriesItsSectionPath() {
    assertThat(Run.of(Cases.class, "inSections").error())
        .hasMessageStartingWith(at(0))
        .hasMessageEndingWith(";\nin section: basket > tea\nno tea");
  }

  @Test
  void aFailureInsideVerifyIsShownAtItsOwnLine() {
    assertThat(Run.of(Cases.class, "insideVerify").error()).hasMessageStartingWith(at(0) + " ");
  }

  @Test
  void aFailedCheckAndALaterExceptionAreBothInTheMessage() {
    Throwable error = Run.of(Cases.class, "thenAnException").error();

    assertThat(error)
        .hasMessage(
            """
            1 of 1 check failed, and an exception was thrown

            1) %s   check.fail("no tea");
               no tea

            2) %s   throw new IOException("disk full");
               java.io.IOException: disk full""",
            at(0), at(1));
    assertThat(List.of(error.getSuppressed())).hasSize(2).last().isInstanceOf(IOException.class);
  }

  @Test
  void anExceptionAloneIsLeftAsItIs() {
    IOException thrown = new IOException("disk full");

    Run run =
        inEngine(
            check -> {
              check.isTrue(true);
              throw thrown;
            });

    assertThat(run.error()).isSameAs(thrown).hasNoSuppressedExceptions();
  }

  @Test
  void aFailedCheckThenAFailedAssumptionIsRed() {
    Run run =
        inEngine(
            check -> {
              check.fail("no tea");
              assumeTrue(false);
            });

    assertThat(run.status()).isEqualTo(FAILED);
    assertThat(run.error()).hasMessageContaining("no tea");
  }

  @Test
  void aFailedAssumptionAloneStillAborts() {
    assertThat(inEngine(check -> assumeTrue(!check.isTrue(true))).status()).isEqualTo(ABORTED);
  }

  @Test
  void theCauseGivenToFailIsShown() {
    IOException cause = new IOException("disk full", new IllegalStateException("no quota"));

    Throwable lone = inEngine(check -> check.fail("m", cause)).error();
    Throwable several =
        inEngine(
                check -> {
                  check.fail("m", cause);
                  check.fail(cause);
                })
            .error();

    String causes = "caused by: java.io.IOException: disk full";
    assertThat(lone)
        .hasMessageEndingWith(
            "\nm\n" + causes + "\ncaused by: java.lang.IllegalStateException: no quota");
    assertThat(lone.getCause()).isSameAs(cause);
    assertThat(several.getMessage().lines()).filteredOn(line -> line.endsWith(causes)).hasSize(2);
  }

  @Test
  void aTraceInsideAssertJsMessageLosesItsLibraryFrames() {
    assertThat(inEngine(check -> check.assertThat(new IOException("a")).hasMessage("b")).error())
        .hasMessageContaining("\tat dev.assay.ReportingTest.")
        .hasMessageNotContaining("org.junit")
        .hasMessageNotContaining("java.base");
  }

  @Test
  void anErrorThatCannotBeExplainedIsStillRecorded() {
    AssertionError hostile =
        new AssertionError("no tea") {
          @Override
          public synchronized Throwable getCause() {
            throw new UnsupportedOperationException();
          }
        };
    Check check = Check.standalone();

    check.collectAssertionError(hostile);

    assertThat(check.assertionErrorsCollected()).containsExactly(hostile);
  }

  @Test
  void anotherExtensionCannotSwallowAFailure() {
    assertThat(Run.of(Cases.class, "swallowedByAnotherExtension").error())
        .hasMessageContaining("no tea");
    assertThat(Run.of(SwallowedAfterAssay.class).error()).hasMessageContaining("no tea");
  }

  @Test
  void assertAllInsideATestDoesNotReportTwice() {
    Throwable error =
        inEngine(
                check -> {
                  check.fail("one");
                  check.fail("two");
                  check.assertAll();
                })
            .error();

    assertThat(error).hasMessageStartingWith("2 of 2 checks failed\n");
    assertThat(error.getSuppressed()).hasSize(2);
  }

  @Test
  void aMessageIsPlainTextWithoutArgumentsAndABadFormatLosesNothing() {
    assertThat(inEngine(check -> check.equal(1, 2, "100% of %s")).error())
        .hasMessageContaining("\n100% of %s\nexpected: 2");
    assertThat(inEngine(check -> check.fail("100%")).error()).hasMessageEndingWith("\n100%");
    Object text = "tea";
    assertThat(inEngine(check -> check.equal(1, 2, "%d items", text)).error())
        .hasMessageContaining("\n%d items (the message could not be formatted")
        .hasMessageContaining("expected: 2");
  }

  @Test
  void colourIsOnlyAddedWhenAskedForAndNeverForAnXmlReport() {
    String escape = "\u001b[";
    Map<String, String> always = Map.of("assay.color", "always");
    Map<String, String> underSurefire =
        Map.of("assay.color", "always", "sun.java.command", "surefirebooter.jar");

    assertThat(inEngine(always, check -> check.equal(1, 2)).error()).hasMessageContaining(escape);
    assertThat(Run.of(Cases.class, "threeFailures", always).error()).hasMessageContaining(escape);
    assertThat(inEngine(underSurefire, check -> check.equal(1, 2)).error())
        .hasMessageNotContaining(escape);
    assertThat(inEngine(check -> check.equal(1, 2)).error()).hasMessageNotContaining(escape);
  }

  static class Replaces implements TestExecutionExceptionHandler {
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) {
      throw new IllegalStateException("replaced");
    }
  }

  @ExtendWith({Replaces.class, AssayExtension.class})
  static class ReplacedAfterAssay {
    @Test
    void stops(Check check) {
      check.mustAll().fail("no tea");
    }
  }

  @Test
  void anotherExtensionCannotReplaceAFailure() {
    assertThat(Run.of(ReplacedAfterAssay.class).error())
        .hasMessage("replaced")
        .hasStackTraceContaining("\nno tea");
  }

  @Test
  void aTestThatTakesACheckPublishesItsCountsEvenIfTheyAreZero() {
    assertThat(inEngine(check -> {}).stats()).isEqualTo(new Stats(0, 0, 0, 0));
  }
}
