package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.platform.engine.TestExecutionResult.Status.ABORTED;
import static org.junit.platform.engine.TestExecutionResult.Status.FAILED;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.testing.Body;
import dev.assay.testing.Run;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.MultipleFailuresError;

/** Must-all, TODO and skip, as the engine sees them. */
class ModesTest {

  private static final String NOW_PASSES = "TODO now passes, remove the marker";

  private final List<String> reached = new ArrayList<>();

  @Test
  void mustAllStopsAtTheFirstFailure() {
    Run run =
        inEngine(
            check -> {
              check.mustAll().assertThat(1).isOne().isZero().isNegative();
              reached.add("after");
            });

    assertThat(reached).isEmpty();
    assertThat(run.stats()).isEqualTo(new Stats(1, 1, 0, 0));
    assertThat(run.error()).hasMessageContaining("expected: 0").hasNoSuppressedExceptions();
  }

  @Test
  void mustAllShowsEarlierFailuresTooAndLeavesTheOriginalSoft() {
    Run run =
        inEngine(
            check -> {
              Check strict = check.mustAll();
              check.fail("soft");
              strict.assertThat(List.of()).first().isNull();
              reached.add("after");
            });

    assertThat(reached).isEmpty();
    assertThat(run.error()).hasMessageStartingWith("2 of 2 checks failed\n");
  }

  @Test
  void aStopThatIsSwallowedStillFailsTheTest() {
    Run run =
        inEngine(
            check ->
                reached.add(
                    ""
                        + CompletableFuture.runAsync(
                                () -> check.mustAll().fail("no tea"), Runnable::run)
                            .isDone()));

    assertThat(reached).containsExactly("true");
    assertThat(run.error()).hasMessageContaining("no tea");
  }

  @Test
  void mustStopsWithTheInnerChecksFailureAlone() {
    Run run =
        inEngine(
            check -> {
              check.must(check.notNull("tea"));
              check.must(check.notNull(null));
              reached.add("after");
            });

    assertThat(reached).isEmpty();
    assertThat(run.stats()).isEqualTo(new Stats(1, 1, 0, 0));
    assertThat(run.error())
        .isNotInstanceOf(MultipleFailuresError.class)
        .hasMessageContaining("not to be null");
  }

  @Test
  void mustOfAPlainFalseIsAFailureOfItsOwn() {
    Run alone = inEngine(check -> check.must(false));
    Run afterOthers =
        inEngine(
            check -> {
              check.fail("earlier");
              check.isTrue(true);
              check.must(false);
            });
    Run afterATodo = inEngine(check -> check.must(check.todo().isTrue(false)));

    assertThat(alone.error()).hasMessageEndingWith("Expecting the condition to hold");
    assertThat(afterOthers.stats()).isEqualTo(new Stats(1, 2, 0, 0));
    assertThat(afterATodo.stats()).isEqualTo(new Stats(0, 1, 1, 0));
  }

  @Test
  void mustOnATodoViewAbortsAndCountsOneTodo() {
    Run inner =
        inEngine(check -> check.todo("no order").must(check.todo("no order").notNull(null)));
    Run plain = inEngine(check -> check.todo("no order").must(false));

    assertThat(List.of(inner.status(), plain.status())).containsOnly(ABORTED);
    assertThat(List.of(inner.stats(), plain.stats())).containsOnly(new Stats(0, 0, 1, 0));
  }

  @Test
  void aFailingTodoIsGreenAndCountedOncePerChain() {
    Run run =
        inEngine(
            check -> {
              check.todo("rounding").assertThat(1).isOne().isZero().isNegative();
              check.todo().assertThat(List.of(1)).hasSize(1).first().isEqualTo(2);
              reached.add("held: " + check.todo().equal(1, 2));
              check.todo().fail("not written");
            });

    assertThat(run.status()).isEqualTo(SUCCESSFUL);
    assertThat(run.stats()).isEqualTo(new Stats(0, 0, 4, 0));
    assertThat(reached).containsExactly("held: false");
  }

  @Test
  void aPassingTodoIsRedWithItsReasonAndLine() {
    int line = new Throwable().getStackTrace()[0].getLineNumber() + 1;
    Body chain = check -> check.todo("rounding").assertThat(1).isOne().isPositive();
    Body shortForm = check -> reached.add("held: " + check.todo("rounding").equal(1, 1));

    assertThat(inEngine(chain).error())
        .hasMessageStartingWith("ModesTest.java:" + line + " ")
        .hasMessageEndingWith(NOW_PASSES + ": rounding");
    assertThat(inEngine(shortForm).error()).hasMessageStartingWith("ModesTest.java:" + (line + 1));
    assertThat(inEngine(chain).stats()).isEqualTo(new Stats(0, 1, 0, 0));
    assertThat(reached).containsExactly("held: true");
  }

  @Test
  void eachChainOfOneTodoViewIsJudgedByItself() {
    Run run =
        inEngine(
            check -> {
              Check todo = check.todo();
              todo.assertThat(1).isZero();
              todo.assertThat(1).isOne();
            });

    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 1, 0));
  }

  @Test
  void aNewFailureBesideAKnownOneIsRedForTheNewOneOnly() {
    Run run =
        inEngine(
            check -> {
              check.todo().fail("the known one");
              check.fail("the new one");
            });

    assertThat(run.error()).hasMessageEndingWith("the new one").hasMessageNotContaining("known");
    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 1, 0));
  }

  @ExtendWith(AssayExtension.class)
  static class Parameterized {
    @ParameterizedTest(name = "{0}")
    @ValueSource(ints = {1, 2, 3})
    void isEven(int number, Check check) {
      check.todo("odd numbers").assertThat(number).isEven();
    }
  }

  @Test
  void aTodoInAParameterizedTestIsJudgedPerInvocation() {
    assertThat(Run.of(Parameterized.class).tests())
        .isEqualTo(Map.of("1", SUCCESSFUL, "2", FAILED, "3", SUCCESSFUL));
  }

  @Test
  void anExceptionIsNeverExcused() {
    IllegalStateException bug = new IllegalStateException("bug");

    for (Body body :
        List.<Body>of(
            check -> check.todo().verify(() -> raise(bug)),
            check -> check.todo().eventually(Duration.ofDays(1), () -> raise(bug)),
            check -> check.todo().assertThat(1).matches(one -> raise(bug)),
            check -> check.todo().assertThat(1).isEqualTo(raise(bug)))) {
      assertThat(inEngine(body).error()).isSameAs(bug).hasNoSuppressedExceptions();
    }
  }

  private static boolean raise(RuntimeException exception) {
    throw exception;
  }

  @Test
  void aPassingTodoIsRedAlsoWhenTheTestIsThenAborted() {
    Run run =
        inEngine(
            check -> {
              check.todo().assertThat(1).isOne();
              abort();
            });

    assertThat(run.error()).hasMessageEndingWith(NOW_PASSES);
  }

  @Test
  void anExcusedFailureDoesNotStopAMustAllViewButAPassingTodoDoes() {
    Run run =
        inEngine(
            check -> {
              check.mustAll().todo().equal(1, 2);
              check.todo().mustAll().assertThat(1).isZero();
              reached.add("after the open ones");
              check.todo().mustAll().equal(1, 1);
              reached.add("after the passing one");
            });

    assertThat(reached).containsExactly("after the open ones");
    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 2, 0));
  }

  @Test
  void aStandaloneCheckReportsAPassingTodoChain() {
    Check check = Check.standalone();

    check.todo("rounding").assertThat(1).isOne();

    assertThat(check.failures()).extracting(Failure::name).containsExactly("todo");
    assertThatThrownBy(check::assertAll).hasMessageEndingWith(NOW_PASSES + ": rounding");
  }

  @Test
  void todoChainsBeyondThoseKeptAreStillJudged() {
    Run run =
        inEngine(
            check -> {
              for (int i = 0; i < 1_200; i++) {
                check.todo().assertThat(1).isOne();
              }
              check.todo().assertThat(1).isZero();
            });

    assertThat(run.stats()).isEqualTo(new Stats(0, 1_200, 1, 0));
  }

  @Test
  void aSkipViewEvaluatesNothing() {
    Run run =
        inEngine(
            check -> {
              Check skip = check.mustAll().todo().skip("no database");
              skip.assertThat(1).as("one").matches(one -> reached.add("matches")).isZero();
              skip.assertThat(List.of(1)).extracting(one -> reached.add("extracting")).isEmpty();
              skip.assertThatThrownBy(() -> reached.add("thrownBy"));
              skip.assertThatException().isThrownBy(() -> reached.add("isThrownBy"));
              skip.verify(() -> reached.add("verify"));
              skip.section("rows", () -> reached.add("section"));
              skip.must(skip.equal(1, 1));
              skip.fail();
            });

    assertThat(reached).isEmpty();
    assertThat(run.status()).isEqualTo(SUCCESSFUL);
    assertThat(run.stats()).isEqualTo(new Stats(0, 0, 0, 9));
  }

  @Test
  void misuseThrowsAtOnceInEveryMode() {
    Check plain = Check.standalone();
    Duration negative = Duration.ofMillis(-1);

    for (Check check : List.of(plain, plain.todo(), plain.mustAll(), plain.skip("later"))) {
      for (Body misuse :
          List.<Body>of(
              c -> c.eventually(negative, () -> {}),
              c -> c.eventually(null, () -> {}),
              c -> c.eventually(Duration.ZERO, Duration.ZERO, () -> {}),
              c -> c.consistently(negative, () -> {}),
              c -> c.consistently(Duration.ZERO, negative, () -> {}),
              c -> c.so(1, null),
              c -> c.verify(null),
              c -> c.on(null),
              c -> c.section(null, () -> {}),
              c -> c.section("a", null),
              c -> c.onFailure(null),
              c -> c.todo(null),
              c -> c.skip(null),
              c -> c.assertThatThrownBy(null),
              c -> c.assertThatException().isThrownBy(null))) {
        assertThatThrownBy(() -> misuse.run(check)).isInstanceOf(IllegalArgumentException.class);
      }
    }
    assertThat(plain.stats()).isEqualTo(new Stats(0, 0, 0, 0));
  }

  @Test
  void anExceptionInsideAssertAllIsNotExcused() {
    Run run =
        inEngine(
            check ->
                check
                    .todo()
                    .verify(
                        () -> Assertions.assertAll(() -> raise(new IllegalStateException("bug")))));

    assertThat(run.error()).hasMessageContaining("bug");
    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }

  @Test
  void mustOnATodoViewThatHoldsIsOnePassingTodo() {
    assertThat(inEngine(check -> check.todo().must(true)).error()).hasMessageEndingWith(NOW_PASSES);
    assertThat(inEngine(check -> check.todo().must(check.todo().isTrue(true))).stats())
        .isEqualTo(new Stats(0, 1, 0, 0));
  }

  @Test
  void aFailureThatTheTestThrowsAgainIsShownOnce() {
    Run todo =
        inEngine(
            check -> {
              check.todo().assertThat(1).isOne();
              check.assertAll();
            });
    Run stop = inEngine(check -> Assertions.assertAll(() -> check.mustAll().fail("no tea")));

    assertThat(List.of(todo.error(), stop.error()))
        .noneMatch(MultipleFailuresError.class::isInstance);
  }

  @Test
  void aSkippedShortFormDidNotHold() {
    assertThat(Check.standalone().skip("later").notNull("tea")).isFalse();
  }

  @Test
  void checksAreSoftAgainAfterAShortFormThrew() {
    Check check = Check.standalone();
    Condition<Integer> broken =
        new Condition<>(number -> raise(new IllegalStateException()), "broken");

    assertThatThrownBy(() -> check.todo().so(1, broken)).isInstanceOf(IllegalStateException.class);

    assertThat(check.equal(1, 2)).isFalse();
    assertThat(check.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }
}
