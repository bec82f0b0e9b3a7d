package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.internal.ledger.Trial;
import dev.assay.testing.Body;
import dev.assay.testing.Run;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks inside another check's lambda. */
class LambdasTest {

  private static final Duration LONG = Duration.ofMinutes(1);
  private static final Duration BRIEF = Duration.ofMillis(1);

  private final Check check = Check.standalone();
  private final AtomicInteger attempts = new AtomicInteger();

  @Test
  void twoFailingChecksInsideOneSatisfiesAreBothShown() {
    Run run =
        inEngine(
            c ->
                c.assertThat("tea")
                    .satisfies(
                        tea -> {
                          c.fail("first");
                          c.isTrue(true);
                          c.assertThat(tea).as("second").isEmpty();
                        }));

    assertThat(run.error()).hasMessageContaining("\n   first").hasMessageContaining("[second]");
    assertThat(run.stats()).isEqualTo(new Stats(0, 2, 0, 0));
  }

  @Test
  void allSatisfyRecordsEachFailureAlsoWhenNested() {
    check
        .assertThat(List.of(List.of(1, 2), List.of(3)))
        .allSatisfy(row -> check.assertThat(row).allSatisfy(cell -> check.equal(cell, 2)));
    check.assertThat(List.of(1, 2)).allSatisfy(cell -> check.isTrue(cell > 0));

    assertThat(check.stats()).isEqualTo(new Stats(1, 2, 0, 0));
  }

  @Test
  void aHardFailureInsideSatisfiesIsRecordedBesideTheSoftOnes() {
    check
        .assertThat(1)
        .satisfies(
            one -> {
              check.fail("soft");
              assertThat(one).isZero();
            });

    assertThat(check.failures()).extracting(Failure::name).containsExactly("fail", "satisfies");
  }

  @Test
  void softChecksInsideSatisfiesAnyOfAreGreenWhenTheSecondBranchHolds() {
    Run run =
        inEngine(
            c -> c.assertThat(2).satisfiesAnyOf(n -> c.equal(n, 1), n -> c.assertThat(n).isEven()));

    assertThat(run.status()).isEqualTo(SUCCESSFUL);
    assertThat(run.stats()).isEqualTo(new Stats(1, 0, 0, 0));
  }

  @Test
  void anyNoneAndFilterKeepTheirMeaning() {
    List<Integer> numbers = List.of(1, 2);

    check.assertThat(numbers).anySatisfy(n -> check.equal(n, 2));
    check.assertThat(numbers).anySatisfy(n -> check.mustAll().equal(n, 2));
    check.assertThat(numbers).noneSatisfy(n -> check.equal(n, 3));
    check.assertThat(numbers).filteredOnAssertions(n -> check.equal(n, 2)).containsExactly(2);
    check
        .assertThat(numbers)
        .anySatisfy(n -> check.assertThat(n).satisfies(m -> check.equal(m, 2)));
    assertThat(check.stats()).isEqualTo(new Stats(5, 0, 0, 0));

    check.assertThat(numbers).anySatisfy(n -> check.equal(n, 3));
    check.assertThat(numbers).noneSatisfy(n -> check.equal(n, 2));
    check.assertThat(2).satisfiesAnyOf(n -> check.equal(n, 1), n -> check.equal(n, 3));
    assertThat(check.stats()).isEqualTo(new Stats(5, 3, 0, 0));
  }

  @Test
  void mustAllInsideSatisfiesStopsTheTestWithOneFailure() {
    List<String> reached = new ArrayList<>();

    Run run =
        inEngine(
            c -> {
              c.assertThat(List.of(1, 2))
                  .allSatisfy(n -> c.assertThat(n).satisfies(m -> c.mustAll().equal(m, 0)));
              reached.add("after");
            });

    assertThat(reached).isEmpty();
    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 0, 0));
    assertThat(run.error()).hasMessageContaining("but was: 1").hasNoSuppressedExceptions();
  }

  @Test
  void insideATodoAPlainCheckIsExcused() {
    check.todo().assertThat(1).satisfies(one -> check.equal(one, 2));
    check.todo().verify(() -> check.mustAll().equal(1, 2));

    assertThat(check.stats()).isEqualTo(new Stats(0, 0, 2, 0));
  }

  @Test
  void aTodoViewKeepsItsModeAnywhere() {
    check.assertThat(1).satisfies(one -> check.todo().equal(one, 2));
    check.verify(() -> check.todo().assertThat(1).isZero());
    assertThat(check.stats()).isEqualTo(new Stats(2, 0, 2, 0));

    check.assertThat(List.of(1)).anySatisfy(one -> check.todo().equal(one, 1));
    assertThat(check.failures()).extracting(Failure::name).containsExactly("todo");
  }

  @Test
  void aTodoInARepeatedLambdaIsOneTodoThatMustFailInSomeRun() {
    check.eventually(
        LONG,
        BRIEF,
        () -> {
          check.todo().equal(attempts.incrementAndGet() == 2, false);
          check.equal(attempts.get(), 3);
        });
    assertThat(check.stats()).isEqualTo(new Stats(1, 0, 1, 0));

    check.consistently(Duration.ofMillis(5), BRIEF, () -> check.todo().equal(1, 1));
    assertThat(check.stats()).isEqualTo(new Stats(2, 1, 1, 0));
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // That mistake is the subject.
  void aFailureThatAFutureSwallowsStillFailsVerify() {
    boolean held =
        check.verify(() -> CompletableFuture.completedFuture(1).thenAccept(n -> check.equal(n, 2)));

    assertThat(held).isFalse();
    assertThat(check.failures().get(0).error()).hasMessageContaining("expected: 2");
  }

  @Test
  void aFailureThatHardAssertJCatchesOnPurposeDoesNotFailVerify() {
    assertThat(check.verify(() -> assertThat(List.of(1, 2)).anySatisfy(n -> check.equal(n, 2))))
        .isTrue();
  }

  @Test
  void aFailingCheckIsNotTakenForTheExpectedException() {
    check.assertThatThrownBy(() -> check.fail("one"));
    check.assertThatExceptionOfType(Throwable.class).isThrownBy(() -> check.mustAll().fail("two"));

    assertThat(check.failures())
        .extracting(Failure::name)
        .containsExactly("fail", "assertThatThrownBy", "fail");
  }

  @Test
  void aStandaloneCheckMadeInsideALambdaIsItsOwn() {
    check.verify(
        () -> {
          Check inner = Check.standalone();
          inner.fail("one");
          inner.fail("two");
          assertThat(inner.stats().failed()).isEqualTo(2);
        });

    assertThat(check.stats()).isEqualTo(new Stats(1, 0, 0, 0));
  }

  @Test
  void eventuallyTriesUntilItHoldsAndIsOneCheck() {
    boolean held = check.eventually(LONG, BRIEF, () -> check.equal(attempts.incrementAndGet(), 3));
    check.eventually(Duration.ofSeconds(Long.MAX_VALUE), () -> {});

    assertThat(held).isTrue();
    assertThat(attempts).hasValue(3);
    assertThat(check.stats()).isEqualTo(new Stats(2, 0, 0, 0));
  }

  @Test
  void eventuallyShowsTheLastFailure() {
    long start = System.nanoTime();

    boolean held =
        check.eventually(
            Duration.ofMillis(30),
            () -> check.equal(attempts.incrementAndGet(), 0),
            "%s",
            "drains");

    assertThat(held).isFalse();
    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(30_000_000);
    assertThat(check.failures().get(0).error())
        .hasMessageEndingWith(
            "\ndrains\ndid not hold within 30 ms; attempt %s, the last, failed with:\nexpected: 0\n but was: %1$s",
            attempts);
  }

  @Test
  void aZeroTimeStillMakesOneAttempt() {
    assertThat(check.eventually(Duration.ZERO, () -> check.fail())).isFalse();
    assertThat(check.consistently(Duration.ZERO, () -> check.fail())).isFalse();
    assertThat(check.consistently(Duration.ZERO, attempts::incrementAndGet)).isTrue();
    assertThat(attempts).hasValue(1);
  }

  @Test
  void consistentlyWaitsOutThePeriodOrStopsAtTheFirstFailure() {
    long start = System.nanoTime();
    assertThat(check.consistently(Duration.ofMillis(30), LONG, () -> {})).isTrue();
    assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(30_000_000);

    assertThat(check.consistently(LONG, BRIEF, () -> check.isTrue(attempts.incrementAndGet() < 3)))
        .isFalse();
    assertThat(check.failures().get(0).error())
        .hasMessageContaining("did not hold for 60000 ms; attempt 3 failed with:");
  }

  @Test
  void anExceptionOrInterruptEndsPollingAndLeavesTheCheckSoft() {
    assertThatThrownBy(
            () ->
                check.eventually(
                    LONG,
                    () -> {
                      throw new IOException("down");
                    }))
        .isInstanceOf(IOException.class);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> check.consistently(LONG, () -> {}))
        .isInstanceOf(InterruptedException.class);

    assertThat(check.equal(1, 2)).isFalse();
    assertThat(check.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }

  @Test
  void aTrialIsOneCheckWhoseInnerChecksThrowExplainedErrors() {
    try (Trial trial = Trial.open()) {
      check.equal(1, 1);
      check.equal(2, 2);
      assertThat(trial.takeFailure()).isNull();
    }
    assertThat(check.stats()).isEqualTo(new Stats(1, 0, 0, 0));
    try (Trial trial = Trial.open()) {
      check.equal(1, 1);
      CompletableFuture<Void> swallowed =
          CompletableFuture.runAsync(() -> check.equal(1, 2), Runnable::run);
      assertThat(swallowed).isCompletedExceptionally();
      assertThat(trial.takeFailure()).hasMessageStartingWith("LambdasTest.java:");
    }

    assertThat(check.stats()).isEqualTo(new Stats(1, 0, 0, 0));
  }

  private static boolean swallow(Runnable code) {
    return CompletableFuture.completedFuture(1).thenRun(code).isDone();
  }

  static Stream<Body> hidingPlaces() {
    return Stream.of(
        c -> c.verify(() -> c.assertThatThrownBy(c::fail)),
        c -> c.eventually(Duration.ZERO, () -> c.assertThatThrownBy(c::fail)),
        c -> c.verify(() -> c.assertThatExceptionOfType(Error.class).isThrownBy(c::fail)),
        c -> c.assertThat(List.of(1)).anySatisfy(n -> c.assertThatThrownBy(() -> c.equal(n, 2))),
        c -> c.assertThat(List.of(1)).anySatisfy(n -> swallow(() -> c.equal(n, 2))),
        c -> c.verify(() -> c.assertThat(1).satisfies(n -> swallow(() -> c.equal(n, 2)))),
        c -> c.mustAll().assertThat(1).satisfies(n -> swallow(() -> c.equal(n, 2))),
        c -> c.assertThat(Optional.of(1)).hasValueSatisfying(n -> swallow(() -> c.equal(n, 2))),
        c -> c.assertThat(List.of(1)).extracting(n -> swallow(() -> c.equal(n, 2))).hasSize(1),
        c -> c.must(c.so(1, new Condition<>(n -> swallow(() -> c.equal(n, 2)), "swallows"))),
        c -> c.verify(() -> Assertions.assertAll(() -> swallow(() -> c.equal(1, 2)))),
        c -> c.verify(() -> Assertions.assertThrows(Error.class, () -> c.equal(1, 2))),
        c ->
            c.assertThat(List.of(Optional.of(1)))
                .anySatisfy(
                    o ->
                        c.assertThat(o)
                            .hasValueSatisfying(
                                n -> {
                                  try {
                                    c.equal(n, 2);
                                  } catch (AssertionError swallowed) {
                                    c.notNull(swallowed);
                                  }
                                })));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hidingPlaces")
  void aFailureCannotHideInAnyLambda(Body body) {
    assertThat(inEngine(body).stats().failed()).isOne();
  }

  @Test
  void everyMethodThatTriesAlternativesMayCatchAFailure() {
    List<Integer> numbers = List.of(1, 2);

    check.assertThat(numbers).satisfiesOnlyOnce(n -> check.equal(n, 2));
    check
        .assertThat(numbers)
        .satisfiesExactlyInAnyOrder(n -> check.equal(n, 2), n -> check.equal(n, 1));
    check.assertThat(new Integer[] {1, 2}).anySatisfy(n -> check.equal(n, 2));
    check.assertThat(Map.of(1, 1)).noneSatisfy((key, value) -> check.equal(key, 2));
    check.assertThat(numbers).satisfies(all -> assertThat(all).anySatisfy(n -> check.equal(n, 2)));
    check.assertThat(Arrays.asList(1, null)).anySatisfy(check::isNull);

    assertThat(check.stats()).isEqualTo(new Stats(6, 0, 0, 0));
  }

  @Test
  void aHelpersTodoIsJudgedForEachOfItsCallers() {
    check.eventually(
        LONG,
        () -> {
          isOneSomeDay(2);
          isOneSomeDay(1);
        });

    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 1, 0));
  }

  private void isOneSomeDay(int number) {
    check.todo().equal(number, 1);
  }

  @Test
  void aShortFormWhoseLambdaSwallowedAFailureDidNotHold() {
    assertThat(check.so(1, new Condition<>(n -> swallow(() -> check.equal(n, 2)), "swallows")))
        .isFalse();
  }

  @Test
  void verifyShowsTheInnerChecksExplanationOrElseWhatWasThrownLast() {
    check.verify(() -> check.assertThat(List.of(1)).hasSize(3));
    check.verify(() -> assertThat(swallow(() -> check.fail("swallowed"))).as("thrown").isFalse());

    assertThat(check.failures().get(0).error()).hasMessageEndingWith("2 elements too few");
    assertThat(check.failures().get(1).error()).hasMessageContaining("[thrown]");
  }

  @Test
  void onlyRepeatedRunsMergeTheirTodos() {
    check.verify(() -> check.assertThat(List.of(1, 2)).allSatisfy(this::isOneSomeDay));
    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 1, 0));

    check.eventually(
        LONG,
        BRIEF,
        () -> {
          check.eventually(
              LONG, () -> check.verify(() -> isOneSomeDay(attempts.incrementAndGet())));
          check.equal(attempts.get(), 3);
        });
    assertThat(check.stats()).isEqualTo(new Stats(2, 1, 2, 0));
  }

  @Test
  void aSkippedCheckInsideALambdaCountsNothing() {
    check.verify(() -> check.skip("later").equal(1, 2));

    assertThat(check.skip("later").verify(() -> {})).isFalse();
    assertThat(check.stats()).isEqualTo(new Stats(1, 0, 0, 1));
    check.assertAll();
  }

  @Test
  void mustInsideALambdaFailsTheOuterCheckWhateverFailedBefore() {
    check.fail("earlier");
    check.verify(() -> check.must(false));

    assertThat(check.failures().get(1).error())
        .hasMessageEndingWith("Expecting the condition to hold");
  }
}
