package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;
import static org.junit.platform.engine.TestExecutionResult.Status.FAILED;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.testing.Body;
import dev.assay.testing.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.opentest4j.MultipleFailuresError;

/** Checks from other threads, in parallel runs, and after their test has ended. */
class ThreadsTest {

  @ExtendWith(AssayExtension.class)
  static class FromTheConstructor {
    private static final CyclicBarrier ALL_RUNNING = new CyclicBarrier(3);
    private final Check check;

    FromTheConstructor(Check check) {
      this.check = check;
    }

    @RepeatedTest(value = 3, name = "{currentRepetition}")
    void test(RepetitionInfo info) throws Exception {
      ALL_RUNNING.await(60, SECONDS);
      check.equal(info.getCurrentRepetition(), 2);
      ALL_RUNNING.await(60, SECONDS);
    }
  }

  @Test
  void parallelTestsThatTakeTheCheckInTheConstructorOwnTheirFailures() {
    Run run = Run.of(FromTheConstructor.class, Run.PARALLEL);

    assertThat(run.tests()).isEqualTo(Map.of("1", FAILED, "2", SUCCESSFUL, "3", FAILED));
    assertThat(run.error("1")).hasMessageEndingWith("but was: 1");
    assertThat(run.error("3")).hasMessageEndingWith("but was: 3");
  }

  @ExtendWith(AssayExtension.class)
  static class ParallelFactory {
    @TestFactory
    Stream<DynamicTest> three(Check check) {
      CyclicBarrier allRunning = new CyclicBarrier(3);
      return Stream.of(1, 2, 3)
          .map(
              n ->
                  dynamicTest(
                      "" + n,
                      () -> {
                        allRunning.await(60, SECONDS);
                        check.assertThat(n).isOdd();
                        allRunning.await(60, SECONDS);
                      }));
    }

    @TestFactory
    Stream<DynamicTest> onOtherThreads(Check check) {
      CyclicBarrier allRunning = new CyclicBarrier(2);
      return Stream.of(1, 2)
          .map(
              n ->
                  dynamicTest(
                      "" + n,
                      () -> {
                        allRunning.await(60, SECONDS);
                        Thread thread = new Thread(() -> check.equal(n, 1));
                        thread.start();
                        thread.join();
                        allRunning.await(60, SECONDS);
                      }));
    }
  }

  @Test
  void oneOfThreeParallelDynamicTestsIsRed() {
    Run run = Run.of(ParallelFactory.class, "three", Run.PARALLEL);

    assertThat(run.tests()).isEqualTo(Map.of("1", SUCCESSFUL, "2", FAILED, "3", SUCCESSFUL));
    assertThat(run.failedContainers()).isEmpty();
  }

  @Test
  void aThreadThatCouldBeAnyDynamicTestsFailsTheFactory() {
    assertThat(Run.of(ParallelFactory.class, "onOtherThreads", Run.PARALLEL).failedContainers())
        .containsExactly("onOtherThreads");
  }

  @ExtendWith(AssayExtension.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class SharedPool {
    private static ExecutorService pool;

    @Test
    void aStartsTheThread(Check check) throws Exception {
      pool = Executors.newSingleThreadExecutor();
      check.section("first", () -> pool.submit(() -> check.isTrue(true)).get());
    }

    @Test
    void bFailsOnIt(Check check) throws Exception {
      pool.submit(() -> check.fail("on the pool")).get();
    }

    @AfterAll
    static void stop() {
      pool.shutdown();
    }
  }

  @Test
  void aPoolThreadOfAnEarlierTestFailsTheRightTest() {
    assertThat(Run.of(SharedPool.class).tests())
        .isEqualTo(Map.of("aStartsTheThread", SUCCESSFUL, "bFailsOnIt", FAILED));
  }

  @ExtendWith(AssayExtension.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class TimesOut {
    private static final CompletableFuture<Void> NEXT_TEST_RUNS = new CompletableFuture<>();
    private static final CompletableFuture<Throwable> LATE = new CompletableFuture<>();

    @Test
    @Timeout(value = 500, unit = MILLISECONDS, threadMode = SEPARATE_THREAD)
    void aOutlivesItsResult(Check check) {
      NEXT_TEST_RUNS.join();
      try {
        check.fail("too late");
      } catch (RuntimeException e) {
        LATE.complete(e);
      }
    }

    @Test
    void bComesNext(Check check) throws Exception {
      NEXT_TEST_RUNS.complete(null);
      check.notNull(LATE.get(60, SECONDS));
    }

    @Test
    @Timeout(value = 60, threadMode = SEPARATE_THREAD)
    void cFailsInTime(Check check) {
      check.fail("in time");
    }
  }

  @Test
  void aCheckAfterATimeoutThrowsAndLeavesTheNextTestAlone() {
    Run run = Run.of(TimesOut.class);

    assertThat(run.error("aOutlivesItsResult")).isInstanceOf(TimeoutException.class);
    assertThat(run.tests()).containsEntry("bComesNext", SUCCESSFUL);
    assertThat(run.error("cFailsInTime")).hasMessageEndingWith("\nin time");
    assertThat(run.failedContainers()).isEmpty();
    assertThat(TimesOut.LATE.join())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("A check was made after aOutlivesItsResult(Check) had ended");
  }

  @ExtendWith(AssayExtension.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  static class LeaksItsCheck {
    private static Check leaked;

    @Test
    void aIsGreen(Check check) {
      leaked = check;
    }

    @Test
    void bSwallowsTheLateException(Check check) {
      check.isTrue(
          CompletableFuture.runAsync(() -> leaked.fail("too late"), Runnable::run)
              .isCompletedExceptionally());
    }
  }

  @Test
  void aLateFailureOfAGreenTestFailsItsClass() {
    Run run = Run.of(LeaksItsCheck.class);

    assertThat(run.tests().values()).containsOnly(SUCCESSFUL);
    assertThat(run.error("LeaksItsCheck"))
        .hasMessageEndingWith("failed after aIsGreen(Check) had ended\ntoo late");
  }

  @Test
  void everyKindOfLateCheckThrows() {
    List<Check> leaked = new ArrayList<>();
    inEngine(leaked::add);

    for (Body late :
        List.<Body>of(
            check -> check.equal(1, 1),
            check -> check.equal(1, 2),
            check -> check.assertThat(1).isOne(),
            check -> check.todo().equal(1, 2),
            check -> check.todo().assertThat(1).isOne(),
            check -> check.skip("later").equal(1, 2),
            check -> check.must(false))) {
      assertThatIllegalStateException()
          .isThrownBy(() -> late.run(leaked.get(0)))
          .withMessageContaining("had ended");
    }
  }

  @Test
  void eightThreadsLoseNoCountAndNoFailure() {
    Run run =
        inEngine(
            check -> {
              var shared = check.assertThat(1);
              Callable<Void> worker =
                  () -> {
                    for (int i = 1; i <= 50_000; i++) {
                      check.assertThat(i % 500).isNotZero();
                      shared.isOne();
                    }
                    return null;
                  };
              ExecutorService pool = Executors.newFixedThreadPool(8);
              for (Future<Void> done : pool.invokeAll(Collections.nCopies(8, worker))) {
                done.get();
              }
              pool.shutdown();
            });

    assertThat(run.stats()).isEqualTo(new Stats(799_200, 800, 0, 0));
    assertThat(((MultipleFailuresError) run.error()).getFailures()).hasSize(800);
  }

  @Test
  void anExceptionInsideACheckOnAnotherThreadIsNotLost() {
    Object unprintable =
        new Object() {
          @Override
          public String toString() {
            throw new LinkageError();
          }
        };

    Run run =
        inEngine(
            check -> {
              ExecutorService pool = Executors.newSingleThreadExecutor();
              pool.invokeAll(
                  List.of(
                      () ->
                          check
                              .assertThat((String) null)
                              .satisfies(text -> check.equal(text.length(), 1)),
                      () -> check.equal(1, 2, "%s", unprintable),
                      () -> check.fail("still soft")));
              pool.shutdown();
            });

    assertThat(run.error())
        .hasMessageContainingAll("NullPointerException", "expected: 2", "still soft");
  }

  @ExtendWith(AssayExtension.class)
  static class ThrowsOnASeparateThread {
    @Test
    @Timeout(value = 60, threadMode = SEPARATE_THREAD)
    void test(Check check) {
      check.verify(() -> check.notNull(Integer.valueOf("tea")));
    }
  }

  @Test
  void suchAnExceptionIsShownOnceIfItAlsoReachesTheTest() {
    assertThat(Run.of(ThrowsOnASeparateThread.class).error())
        .isNotInstanceOf(MultipleFailuresError.class)
        .hasCauseInstanceOf(NumberFormatException.class);
  }
}
