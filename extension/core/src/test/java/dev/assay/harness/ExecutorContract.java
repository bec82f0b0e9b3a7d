package dev.assay.harness;

import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What any {@link ExecutorService} does. Real threads can only be late, so no bound is an upper
 * one.
 */
@Timeout(60)
abstract class ExecutorContract<E extends ExecutorService> {

  static final Runnable NOTHING = Thread::onSpinWait;
  private static final Callable<Integer> FAILS =
      () -> {
        throw new IOException("boom");
      };

  private final ActorHarness simulation;
  E executor;

  /** Takes null for real threads and real time. */
  ExecutorContract(ActorHarness simulation) {
    this.simulation = simulation;
  }

  /** Makes an executor with one thread, or its simulated twin. */
  abstract E create();

  /** Takes so long inside a task. */
  final void work(long millis) {
    if (simulation != null) {
      simulation.advance(Duration.ofMillis(millis));
      return;
    }
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  final <T> T await(CompletableFuture<T> future) {
    return simulation == null ? future.orTimeout(50, SECONDS).join() : simulation.await(future);
  }

  final long millis() {
    return simulation == null ? System.nanoTime() / 1_000_000 : simulation.clock().millis();
  }

  @BeforeEach
  void start() {
    executor = create();
  }

  @AfterEach
  void stop() {
    executor.shutdownNow();
  }

  @Test
  void submitGivesTheResultOfEachKindOfTask() throws Exception {
    assertThat(executor.submit(() -> 7).get()).isEqualTo(7);
    assertThat(executor.submit(NOTHING, "given").get(50, SECONDS)).isEqualTo("given");
    Future<?> plain = executor.submit(NOTHING);
    assertThat(plain.get()).isNull();
    assertThat(plain).isDone().isNotCancelled();
    assertThat(plain.cancel(true)).isFalse();
  }

  @Test
  void aTasksExceptionComesFromItsFutureAndTheExecutorGoesOn() throws Exception {
    assertThatThrownBy(executor.submit(FAILS)::get)
        .isInstanceOf(ExecutionException.class)
        .hasCauseInstanceOf(IOException.class);
    assertThat(executor.submit(() -> 1).get()).isOne();
  }

  @Test
  void executeDoesNotRunTheTaskInsideTheCall() {
    List<String> log = new ArrayList<>();
    CompletableFuture<List<String>> done = new CompletableFuture<>();
    executor.execute(
        () -> {
          executor.execute(() -> done.complete(List.copyOf(log)));
          log.add("outer ended");
        });
    assertThat(await(done)).containsExactly("outer ended");
  }

  @Test
  void shutdownRunsWhatWasAcceptedAndRejectsTheRest() throws Exception {
    List<Integer> ran = new CopyOnWriteArrayList<>();
    IntStream.range(0, 3).forEach(i -> executor.execute(() -> ran.add(i)));
    assertThat(executor.awaitTermination(1, MILLISECONDS)).isFalse();
    assertThat(executor.isShutdown()).isFalse();
    executor.execute(() -> ran.add(3));
    executor.shutdown();

    assertThat(executor.isShutdown()).isTrue();
    assertThatThrownBy(() -> executor.execute(NOTHING))
        .isInstanceOf(RejectedExecutionException.class);
    assertThatThrownBy(() -> executor.invokeAll(List.of(() -> 1)))
        .isInstanceOf(RejectedExecutionException.class);
    assertThat(executor.awaitTermination(50, SECONDS)).isTrue();
    assertThat(executor.isTerminated()).isTrue();
    assertThat(ran).containsExactly(0, 1, 2, 3);
  }

  @Test
  void shutdownNowReturnsWhatNeverRanAndInterruptsWhatRuns() throws Exception {
    AtomicBoolean ran = new AtomicBoolean();
    Future<List<Object>> seen =
        executor.submit(
            () -> {
              executor.execute(() -> ran.set(true));
              return List.of(
                  executor.shutdownNow().size(), Thread.interrupted(), executor.isTerminated());
            });
    assertThat(seen.get()).containsExactly(1, true, false);
    assertThat(executor.awaitTermination(50, SECONDS)).isTrue();
    assertThat(ran).isFalse();
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // The inner future is the result.
  void aCancelledTaskNeverRuns() throws Exception {
    AtomicBoolean ran = new AtomicBoolean();
    Future<?> cancelled =
        executor
            .submit(
                () -> {
                  Future<?> queued = executor.submit(() -> ran.set(true));
                  assertThat(queued.cancel(false)).isTrue();
                  return queued;
                })
            .get();
    executor.submit(NOTHING).get();
    assertThat(cancelled).isCancelled().isDone();
    assertThatThrownBy(cancelled::get).isInstanceOf(CancellationException.class);
    assertThat(ran).isFalse();
  }

  @Test
  void cancellingARunningTaskInterruptsOnlyThatTask() throws Exception {
    CompletableFuture<Future<?>> own = new CompletableFuture<>();
    AtomicBoolean interrupted = new AtomicBoolean();
    own.complete(
        executor.submit(
            () ->
                interrupted.set(
                    own.join().cancel(true) && Thread.currentThread().isInterrupted())));
    assertThat(executor.submit(Thread::interrupted).get()).isFalse();
    assertThat(interrupted).isTrue();
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void invokeAllReturnsEveryFutureDoneAndInOrder() throws Exception {
    List<Future<Integer>> futures = executor.invokeAll(List.of(() -> 1, FAILS, () -> 3));
    assertThat(futures).hasSize(3).allMatch(Future::isDone);
    assertThat(List.of(futures.get(0).get(), futures.get(2).get())).containsExactly(1, 3);
    assertThatThrownBy(futures.get(1)::get).hasRootCauseMessage("boom");
    assertThat(executor.invokeAll(List.<Callable<Integer>>of())).isEmpty();
  }

  @Test
  void invokeAnyReturnsASuccessOrFailsIfThereIsNone() throws Exception {
    assertThat(executor.invokeAny(List.of(FAILS, () -> 2, FAILS))).isEqualTo(2);
    assertThatThrownBy(() -> executor.invokeAny(List.of(FAILS, FAILS), 50, SECONDS))
        .isInstanceOf(ExecutionException.class)
        .hasRootCauseMessage("boom");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> executor.invokeAny(List.<Callable<Integer>>of()));
  }

  @Test
  void timedCallsGiveUpAndCancelWhatHasNotRun() throws Exception {
    ExecutorService other = create();
    // The one thread waits here, so nothing that it submits can start.
    Future<Boolean> checked =
        executor.submit(
            () -> {
              List<Callable<Integer>> tasks = List.of(() -> 1, () -> 2);
              if (isSerial()) {
                assertThat(executor.invokeAll(tasks, 5, MILLISECONDS))
                    .allMatch(Future::isCancelled);
                assertThatThrownBy(() -> executor.invokeAny(tasks, 5, MILLISECONDS))
                    .isInstanceOf(TimeoutException.class);
              }
              return other.invokeAll(tasks, 1, HOURS).stream().noneMatch(Future::isCancelled);
            });
    assertThat(checked.get()).isTrue();
    other.shutdown();
  }

  /** False for the simulated pool, which has as many threads as it needs. */
  boolean isSerial() {
    return true;
  }

  @Test
  void aCompletionServiceHandsOutFinishedTasks() throws Exception {
    ExecutorCompletionService<Integer> service = new ExecutorCompletionService<>(executor);
    Future<Integer> submitted = service.submit(() -> 5);
    executor.submit(NOTHING).get();
    assertThat(service.take()).isSameAs(submitted);
    assertThat(submitted.get()).isEqualTo(5);
  }

  @Test
  void nullIsRefused() {
    assertThatNullPointerException().isThrownBy(() -> executor.execute(null));
    assertThatNullPointerException().isThrownBy(() -> executor.submit((Callable<?>) null).get());
    assertThatNullPointerException()
        .isThrownBy(() -> executor.invokeAll(Collections.singletonList(null)));
  }
}
