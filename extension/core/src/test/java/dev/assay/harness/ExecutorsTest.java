package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the same contracts on the JDK's executor and on the simulated ones. */
@ExtendWith(AssayExtension.class)
class ExecutorsTest {

  private final ActorHarness actors;

  ExecutorsTest(ActorHarness actors) {
    this.actors = actors;
  }

  @Nested
  class OfTheJdk extends ScheduledExecutorContract {
    OfTheJdk() {
      super(null);
    }

    @Override
    ScheduledExecutorService create() {
      return new ScheduledThreadPoolExecutor(1);
    }
  }

  @Nested
  class Pool extends ScheduledExecutorContract {
    Pool() {
      super(actors);
    }

    @Override
    ScheduledExecutorService create() {
      return actors.pool("pool");
    }

    @Override
    boolean isSerial() {
      return false;
    }

    @Test
    void aRateAndADelayKeepExactTimes() {
      long start = millis();
      List<Long> byRate = new ArrayList<>();
      List<Long> byDelay = new ArrayList<>();
      Function<List<Long>, Runnable> slow =
          starts ->
              () -> {
                starts.add(millis() - start);
                work(3);
              };
      Future<?> rate =
          executor.scheduleAtFixedRate(slow.apply(byRate), 0, 10, TimeUnit.MILLISECONDS);
      work(25);
      rate.cancel(false);
      Future<?> delay =
          executor.scheduleWithFixedDelay(slow.apply(byDelay), 75, 10, TimeUnit.MILLISECONDS);
      work(105);
      delay.cancel(false);
      assertThat(byRate).containsExactly(0L, 10L, 20L);
      assertThat(byDelay).containsExactly(100L, 113L, 126L);
    }

    @Test
    void timedInvokeCallsCancelAndInterruptATaskThatTakesTooLong() throws Exception {
      Callable<Object> waitsLong = () -> executor.schedule(() -> "late", 1, TimeUnit.HOURS).get();
      long start = millis();
      List<Future<Object>> futures =
          executor.invokeAll(List.of(() -> "quick", waitsLong), 1, TimeUnit.SECONDS);
      assertThat(futures.get(0).get()).isEqualTo("quick");
      assertThat(futures.get(1)).isCancelled();
      assertThatThrownBy(() -> executor.invokeAny(List.of(waitsLong), 1, TimeUnit.SECONDS))
          .isInstanceOf(TimeoutException.class);
      assertThat(millis() - start).isEqualTo(2_000);
      assertThatThrownBy(() -> executor.submit(waitsLong).get(1, TimeUnit.SECONDS))
          .isInstanceOf(TimeoutException.class);
    }
  }

  @Nested
  class Serial extends ExecutorContract<ExecutorService> {
    Serial() {
      super(actors);
    }

    @Override
    ExecutorService create() {
      return actors.executor("serial");
    }

    @ParameterizedTest
    @EnumSource
    void keepsItsOrderInEverySchedule(Ordering ordering) {
      actors.explore(
          Exploration.exhaustive().ordering(ordering),
          run -> {
            Executor serial = run.executor("serial");
            List<Integer> order = new ArrayList<>();
            serial.execute(() -> order.add(1));
            serial.execute(() -> order.add(2));
            run.pool("pool").execute(() -> serial.execute(() -> order.add(3)));
            run.runUntilIdle();
            assertThat(order).containsExactly(1, 2, 3);
          });
    }
  }
}
