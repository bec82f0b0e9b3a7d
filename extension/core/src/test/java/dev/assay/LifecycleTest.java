package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS;
import static org.junit.platform.engine.TestExecutionResult.Status.ABORTED;
import static org.junit.platform.engine.TestExecutionResult.Status.FAILED;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.testing.Run;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** A failing check turns something red wherever in JUnit's lifecycle it is made. */
class LifecycleTest {

  @ExtendWith(AssayExtension.class)
  abstract static class Case {
    @Test
    void test() {}
  }

  @ExtendWith(AssayExtension.class)
  static class EveryStage {
    EveryStage(Check check) {
      check.fail("in the constructor");
    }

    @BeforeEach
    void before(Check check) {
      check.fail("before");
    }

    @Test
    void test(Check check) {
      check.fail("in the test");
    }

    @AfterEach
    void after(Check check) {
      check.equal(check.stats().failed(), 3L);
      check.fail("after");
    }
  }

  @Test
  void constructorBeforeTestAndAfterShareOneLedger() {
    Run run = Run.of(EveryStage.class);

    assertThat(run.error().getMessage())
        .startsWith("4 of 5 checks failed")
        .containsSubsequence(
            "\n   in the constructor", "\n   before", "\n   in the test", "\n   after");
  }

  static class AfterEachFails extends Case {
    @AfterEach
    void after(Check check) {
      check.fail("after");
    }
  }

  static class BeforeAllFails extends Case {
    @BeforeAll
    static void before(Check check) {
      check.fail("before all");
    }
  }

  static class AfterAllFails extends Case {
    @AfterAll
    static void after(Check check) {
      check.todo().assertThat(1).isOne();
    }
  }

  @Test
  void aFailingCheckInAfterEachBeforeAllOrAfterAllIsRed() {
    assertThat(Run.of(AfterEachFails.class).status()).isEqualTo(FAILED);
    assertThat(Run.of(BeforeAllFails.class).error("BeforeAllFails"))
        .hasMessageEndingWith("before all");
    assertThat(Run.of(AfterAllFails.class).error("AfterAllFails"))
        .hasMessageContaining("TODO now passes");
  }

  static class StopsThenFailsAfter extends AfterEachFails {
    @BeforeEach
    void before(Check check) {
      check.mustAll().fail("stop");
    }
  }

  @Test
  void aFailureAfterAStopIsAttachedOnce() {
    Throwable error = Run.of(StopsThenFailsAfter.class).error();

    assertThat(error).hasMessageEndingWith("\nstop");
    assertThat(error.getSuppressed()).singleElement().asString().endsWith("\nafter");
  }

  static class AbortsInSetUp extends Case {
    @BeforeEach
    void before(Check check) {
      check.fail("before the abort");
      abort();
    }
  }

  static class AbortsInBeforeAll extends Case {
    @BeforeAll
    static void before(Check check) {
      check.fail("before the abort");
      abort();
    }
  }

  static class AbortsInConstructor extends Case {
    AbortsInConstructor(Check check) {
      check.fail("before the abort");
      abort();
    }
  }

  @TestInstance(PER_CLASS)
  static class AbortsInPerClassConstructor extends AbortsInConstructor {
    AbortsInPerClassConstructor(Check check) {
      super(check);
    }
  }

  @Test
  void anAbortedSetUpDoesNotHideAFailure() {
    for (Class<?> type :
        List.of(
            AbortsInSetUp.class,
            AbortsInBeforeAll.class,
            AbortsInConstructor.class,
            AbortsInPerClassConstructor.class)) {
      assertThat(Run.of(type).error())
          .as(type.getName())
          .hasStackTraceContaining("\nbefore the abort");
    }
  }

  static class ConstructorThrows extends Case {
    ConstructorThrows(Check check) {
      check.fail("before the exception");
      throw new IllegalStateException("no database");
    }
  }

  @Test
  void aConstructorThatThrowsDoesNotHideAFailure() {
    assertThat(Run.of(ConstructorThrows.class).error())
        .hasStackTraceContaining("no database")
        .hasStackTraceContaining("\nbefore the exception");
  }

  @ExtendWith(AssayExtension.class)
  @TestInstance(PER_CLASS)
  static class PerClass {
    private final Check check;

    PerClass(Check check) {
      this.check = check;
      check.fail("in the constructor");
    }

    @Test
    void fails() {
      check.fail("in the test");
    }

    @Test
    void passes() {
      check.isTrue(true);
    }

    @Test
    void failsOnAnotherThread() {
      CompletableFuture.runAsync(() -> check.fail("on a thread")).join();
    }
  }

  @Test
  void aPerClassCheckFailsTheRunningTestOrElseTheClass() {
    Run run = Run.of(PerClass.class);

    assertThat(run.tests()).containsEntry("fails", FAILED).containsEntry("passes", SUCCESSFUL);
    assertThat(run.error("PerClass"))
        .hasMessageContainingAll("\n   in the constructor", "\n   on a thread")
        .hasMessageNotContaining("in the test");
  }

  @ExtendWith(AssayExtension.class)
  static class Outer {
    private final Check outer;

    Outer(Check check) {
      outer = check;
    }

    @Nested
    class Inner {
      @Test
      void failsOnTheOuterCheck(Check check) {
        outer.fail("outer");
        check.equal(check.stats().failed(), 1L);
      }

      @Test
      void passes() {
        outer.isTrue(true);
      }
    }

    @Nested
    @TestInstance(PER_CLASS)
    class PerClassInner {
      @Test
      void failsInAPerClassInner() {
        outer.fail("outer");
      }
    }

    @RepeatedTest(value = 3, name = "round {currentRepetition}")
    void repeated(RepetitionInfo repetition) {
      outer.notEqual(repetition.getCurrentRepetition(), 2);
    }
  }

  @Test
  void nestedAndRepeatedTestsEachOwnTheirFailures() {
    Run run = Run.of(Outer.class);

    assertThat(run.tests())
        .isEqualTo(
            Map.of(
                "failsOnTheOuterCheck", FAILED,
                "passes", SUCCESSFUL,
                "failsInAPerClassInner", FAILED,
                "round 1", SUCCESSFUL,
                "round 2", FAILED,
                "round 3", SUCCESSFUL));
    assertThat(run.error("failsOnTheOuterCheck")).hasMessageEndingWith("\nouter");
    assertThat(run.failedContainers()).isEmpty();
  }

  @ExtendWith(AssayExtension.class)
  static class Factories {
    @TestFactory
    Stream<DynamicNode> outcomes(Check check) {
      return Stream.of(
          dynamicTest("passes", () -> check.equal(1, 1)),
          dynamicContainer("group", Stream.of(dynamicTest("fails", () -> check.equal(1, 2)))),
          dynamicTest("stops", () -> check.mustAll().equal(1, 2)),
          dynamicTest("open", () -> check.todo().assertThat(1).isZero()),
          dynamicTest("done", () -> check.todo().assertThat(1).isOne()),
          dynamicTest("aborts", () -> abort()),
          dynamicTest("fails, aborts", () -> abort("" + check.equal(1, 2))),
          dynamicTest(
              "fails, throws", () -> check.notNull(Integer.valueOf("" + check.equal(1, 2)))),
          dynamicContainer(
              "deeper",
              Stream.of(
                  dynamicTest(
                      "on a thread", () -> CompletableFuture.runAsync(check::fail).join()))));
    }

    @TestFactory
    Stream<DynamicNode> whileGenerating(Check check) {
      return Stream.of(1, 2).map(n -> dynamicTest("" + check.equal(n, 1), () -> {}));
    }
  }

  @Test
  void eachDynamicTestOwnsTheChecksItMakesOnTheFactorysCheck() {
    Run run = Run.of(Factories.class, "outcomes");

    assertThat(run.tests())
        .isEqualTo(
            Map.of(
                "passes", SUCCESSFUL,
                "fails", FAILED,
                "stops", FAILED,
                "open", SUCCESSFUL,
                "done", FAILED,
                "aborts", ABORTED,
                "fails, aborts", FAILED,
                "fails, throws", FAILED,
                "on a thread", FAILED));
    assertThat(run.error("fails")).hasMessageEndingWith("but was: 1");
    assertThat(run.error("fails, aborts")).hasMessageEndingWith("but was: 1");
    assertThat(run.error("stops")).hasNoSuppressedExceptions();
    assertThat(run.error("fails, throws"))
        .hasMessageContainingAll("expected: 2", "NumberFormatException");
    assertThat(run.failedContainers()).isEmpty();
  }

  @Test
  void aCheckWhileGeneratingDynamicTestsFailsTheFactory() {
    for (Map<String, String> settings : List.of(Map.<String, String>of(), Run.PARALLEL)) {
      Run run = Run.of(Factories.class, "whileGenerating", settings);

      assertThat(run.tests()).isEqualTo(Map.of("true", SUCCESSFUL, "false", SUCCESSFUL));
      assertThat(run.failedContainers()).containsExactly("whileGenerating");
    }
  }

  public static class OwnCheck extends Check {
    public OwnCheck(Check origin) {
      super(origin);
    }

    void isTea(String drink) {
      equal(drink, "tea");
    }
  }

  static class NoConstructor extends Check {
    NoConstructor() {
      super(Check.standalone());
    }
  }

  @ExtendWith(AssayExtension.class)
  static class Subclasses {
    @Test
    void injected(OwnCheck own, Check check) {
      own.isTea("coffee");
      check.equal(check.stats().failed(), 1L);
    }

    @Test
    void refused(NoConstructor check) {}
  }

  @Test
  void aSubclassSharesTheLedgerAndItsFailuresShowTheTestsLine() {
    Run run = Run.of(Subclasses.class, "injected");

    assertThat(run.stats()).isEqualTo(new Stats(1, 1, 0, 0));
    assertThat(run.error().getMessage().lines().findFirst().orElseThrow())
        .endsWith("own.isTea(\"coffee\");");
  }

  @Test
  void aSubclassWithoutTheConstructorIsRefusedWithTheRemedy() {
    assertThat(Run.of(Subclasses.class, "refused").error())
        .hasMessageContaining("public NoConstructor(Check origin) { super(origin); }");
  }

  static class NotAnnotated {
    @Test
    void fails(Check check) {
      check.fail("found");
    }
  }

  @Test
  void autoDetectionFindsTheExtension() {
    Map<String, String> on = Map.of("junit.jupiter.extensions.autodetection.enabled", "true");

    assertThat(Run.of(NotAnnotated.class, on).error()).hasMessageEndingWith("\nfound");
    assertThat(Run.of(AfterEachFails.class, on).error()).hasMessageEndingWith("\nafter");
  }

  @ExtendWith(AssayExtension.class)
  static class ChecksWhileClosing {
    @AutoClose AutoCloseable resource;

    @Test
    void passes(Check check) {
      resource = () -> check.isTrue(true);
    }

    @Test
    void fails(Check check) {
      check.fail("in the test");
      resource = () -> check.fail("while closing");
    }
  }

  @Test
  void aCheckInAnAutoCloseFieldBelongsToTheTest() {
    Run passes = Run.of(ChecksWhileClosing.class, "passes");
    Run fails = Run.of(ChecksWhileClosing.class, "fails");

    assertThat(passes.status()).isEqualTo(SUCCESSFUL);
    assertThat(passes.stats()).isEqualTo(new Stats(1, 0, 0, 0));
    assertThat(fails.error())
        .hasMessageEndingWith("in the test")
        .hasStackTraceContaining("while closing");
    assertThat(fails.stats()).isEqualTo(new Stats(0, 2, 0, 0));
  }
}
