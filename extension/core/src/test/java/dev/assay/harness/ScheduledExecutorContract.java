package dev.assay.harness;

import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** What a {@link ScheduledThreadPoolExecutor} adds. */
abstract class ScheduledExecutorContract extends ExecutorContract<ScheduledExecutorService> {

  ScheduledExecutorContract(ActorHarness simulation) {
    super(simulation);
  }

  @Test
  void delayedTasksRunAfterTheirDelayAndInOrderOfTime() throws Exception {
    long start = millis();
    Future<Long> overdue = executor.schedule(this::millis, -1, HOURS);
    Future<Long> later = executor.schedule(this::millis, 30, MILLISECONDS);

    assertThat(later.get() - start).isGreaterThanOrEqualTo(29);
    assertThat(overdue).isDone();
  }

  @Test
  void aFutureKnowsItsDelayAndAWaitForItCanTimeOutOrBeInterrupted() {
    ScheduledFuture<?> far = executor.schedule(NOTHING, 2, HOURS);
    ScheduledFuture<?> never = executor.schedule(NOTHING, Long.MAX_VALUE, HOURS);
    assertThat(far.getDelay(TimeUnit.MINUTES)).isBetween(110L, 120L);
    assertThat(far.compareTo(never)).isNegative();
    assertThatThrownBy(() -> far.get(5, MILLISECONDS)).isInstanceOf(TimeoutException.class);
    Thread.currentThread().interrupt();
    assertThatThrownBy(far::get).isInstanceOf(InterruptedException.class);
    assertThat(executor.shutdownNow()).hasSize(2);
  }

  @Test
  void aFixedRateKeepsItsTimetableAfterASlowRun() {
    CompletableFuture<ScheduledFuture<?>> own = new CompletableFuture<>();
    CompletableFuture<Long> lateness = new CompletableFuture<>();
    AtomicInteger runs = new AtomicInteger();
    Runnable task =
        () -> {
          if (runs.incrementAndGet() == 1) {
            work(50);
          } else {
            lateness.complete(-own.join().getDelay(MILLISECONDS));
          }
        };
    own.complete(executor.scheduleAtFixedRate(task, 0, 10, MILLISECONDS));
    assertThat(await(lateness)).isGreaterThanOrEqualTo(39);
  }

  @Test
  void aFixedDelayCountsFromTheEndOfASlowRun() {
    CompletableFuture<Long> pause = new CompletableFuture<>();
    AtomicReference<Long> ended = new AtomicReference<>();
    Runnable task =
        () -> {
          if (ended.get() == null) {
            work(50);
            ended.set(millis());
          } else {
            pause.complete(millis() - ended.get());
          }
        };
    Future<?> periodic = executor.scheduleWithFixedDelay(task, 0, 20, MILLISECONDS);
    assertThat(await(pause)).isGreaterThanOrEqualTo(19);
    assertThat(periodic.cancel(false)).isTrue();
  }

  @Test
  void anExceptionEndsAPeriodicTask() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    Runnable task =
        () -> {
          if (runs.incrementAndGet() == 3) {
            throw new IllegalStateException("third");
          }
        };
    assertThatThrownBy(executor.scheduleAtFixedRate(task, 0, 1, MILLISECONDS)::get)
        .hasRootCauseMessage("third");
    executor.schedule(NOTHING, 10, MILLISECONDS).get();
    assertThat(runs).hasValue(3);
  }

  @Test
  void aPeriodicTaskCanCancelItself() throws Exception {
    CompletableFuture<Future<?>> own = new CompletableFuture<>();
    AtomicInteger runs = new AtomicInteger();
    Runnable task =
        () -> {
          if (runs.incrementAndGet() == 2) {
            own.join().cancel(false);
          }
        };
    own.complete(executor.scheduleWithFixedDelay(task, 0, 1, MILLISECONDS));
    assertThatThrownBy(own.join()::get).isInstanceOf(CancellationException.class);
    executor.schedule(NOTHING, 10, MILLISECONDS).get();
    assertThat(runs).hasValue(2);
  }

  @Test
  void shutdownCancelsPeriodicTasksButStillRunsDelayedOnes() throws Exception {
    Future<?> periodic = executor.scheduleAtFixedRate(NOTHING, 1, 1, HOURS);
    Future<Integer> delayed = executor.schedule(() -> 1, 20, MILLISECONDS);
    assertThat(executor.schedule(NOTHING, 1, HOURS).cancel(false)).isTrue();
    executor.shutdown();
    assertThat(executor.awaitTermination(50, SECONDS)).isTrue();
    assertThat(periodic).isCancelled();
    assertThat(delayed.get()).isOne();
    assertThatThrownBy(() -> executor.schedule(NOTHING, 1, HOURS).get())
        .isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void aPeriodMustBePositive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> executor.scheduleAtFixedRate(NOTHING, 0, 0, HOURS).get());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> executor.scheduleWithFixedDelay(NOTHING, 0, -1, HOURS).get());
  }
}
