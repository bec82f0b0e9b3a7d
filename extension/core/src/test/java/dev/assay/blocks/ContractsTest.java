package dev.assay.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.actors.Mailbox;
import dev.assay.actors.SerialActor;
import dev.assay.actors.Service;
import dev.assay.actors.Worker;
import dev.assay.actors.Worker.Status;
import dev.assay.actors.WorkerContext;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Contracts;
import dev.assay.harness.Exploration;
import dev.assay.harness.ExplorationFailure;
import dev.assay.harness.Explored;
import dev.assay.harness.Scenario;
import dev.assay.testing.Run;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(AssayExtension.class)
class ContractsTest {

  private enum Flaw {
    NONE(""),
    RUNS_WHEN_NEW("isRunning() is true, but should be false.\n  calls: no call"),
    SECOND_START_LEAKS("A timer fired although the service is not running."),
    STOP_BEFORE_START_THROWS("The last call of these threw java.lang.NullPointerException"),
    CANNOT_RESTART("isRunning() is false, but should be true."),
    STOP_DOES_NOT_WAIT("isRunning() is true, but should be false.\n  calls: "),
    STOP_LEAVES_THE_TIMER("A timer fired although the service is not running."),
    STOP_LEAVES_A_LOOP("The work goes on although the service is not running."),
    STOP_NEVER_RETURNS("but nothing pending can produce it");

    final String symptom;

    Flaw(String symptom) {
      this.symptom = symptom;
    }
  }

  /** A service as a user would write it, on a plain executor, with at most one flaw. */
  private static final class Poller implements Service {
    private final ActorHarness run;
    private final ScheduledExecutorService pool;
    private final Flaw flaw;
    private Future<?> polling;
    private boolean running;

    Poller(ActorHarness run, Flaw flaw) {
      this.run = run;
      this.pool = run.pool("poller");
      this.flaw = flaw;
      this.running = flaw == Flaw.RUNS_WHEN_NEW;
    }

    @Override
    public void start() {
      if (flaw == Flaw.CANNOT_RESTART
          ? polling != null
          : running && flaw != Flaw.SECOND_START_LEAKS) {
        return;
      }
      running = true;
      polling = pool.scheduleAtFixedRate(() -> {}, 0, 1, TimeUnit.SECONDS);
      if (flaw == Flaw.STOP_LEAVES_A_LOOP) {
        loop();
      }
    }

    private void loop() {
      pool.execute(this::loop);
    }

    @Override
    public void stop() {
      if (polling == null && flaw != Flaw.STOP_BEFORE_START_THROWS) {
        return;
      }
      if (flaw != Flaw.STOP_LEAVES_THE_TIMER) {
        polling.cancel(false);
      }
      if (flaw == Flaw.STOP_DOES_NOT_WAIT) {
        pool.execute(() -> running = false);
      } else if (flaw == Flaw.STOP_NEVER_RETURNS) {
        run.await(new CompletableFuture<>());
      } else {
        running = false;
      }
    }

    @Override
    public boolean isRunning() {
      return running;
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void aFlawedServiceIsCaught(Flaw flaw, ActorHarness actors) {
    assertThatThrownBy(() -> Contracts.checkService(actors, run -> new Poller(run, flaw)))
        .isInstanceOf(ExplorationFailure.class)
        .cause()
        .satisfies(
            error ->
                assertThat(error.getMessage().replaceAll("\n +", "\n  ")).contains(flaw.symptom));
  }

  @Test
  void soundServicesPass(ActorHarness actors) {
    Explored explored = Contracts.checkService(actors, run -> new Poller(run, Flaw.NONE));
    assertThat(explored.schedules()).isEqualTo(200);

    Contracts.checkService(
        actors,
        run -> {
          Mailbox<Integer> source = Mailbox.create(run.system(), "source");
          Mailbox<Integer> target = Mailbox.create(run.system(), "target", 2);
          IntStream.range(0, 5).forEach(source::send);
          return Service.combine(new Poller(run, Flaw.NONE), source.fanOut(List.of(target)));
        });
  }

  @Test
  void soundWorkersPass(ActorHarness actors) {
    Worker busy = context -> context.isStopping() ? Status.END : Status.CONTINUE;
    Worker once = context -> Status.END;
    Worker ticking =
        context -> {
          context.resumeAfter(Duration.ofMinutes(1));
          return busy.doWork(context);
        };
    for (Worker worker : List.of(busy, once, ticking)) {
      Explored explored = Contracts.checkWorker(actors, Exploration.schedules(30), run -> worker);
      assertThat(explored.schedules()).isEqualTo(30);
    }
  }

  @Test
  void aWorkerThatSpinsOnWhenToldToEndIsCaught(ActorHarness actors) {
    assertThatThrownBy(() -> Contracts.checkWorker(actors, run -> context -> Status.CONTINUE))
        .isInstanceOf(ExplorationFailure.class)
        .hasMessageContaining("The worker was told to end, and has returned CONTINUE");
  }

  @Test
  void aWorkerThatWaitsOnWhenToldToEndIsCaught(ActorHarness actors) {
    Contracts.Factory<Worker> deaf =
        run -> {
          Mailbox<String> jobs = Mailbox.create(run.system(), "jobs");
          return context -> {
            context.resumeOnMessage(jobs);
            return Status.CONTINUE;
          };
        };
    assertThatThrownBy(() -> Contracts.checkWorker(actors, deaf))
        .isInstanceOf(ExplorationFailure.class)
        .hasMessageContaining("worker did not end within 30s of being told to")
        .hasMessageContaining("calls: start, wait, stop");
  }

  @Test
  void aWorkerThatCannotBeRestartedIsCaught(ActorHarness actors) {
    Contracts.Factory<Worker> oneShot =
        run ->
            new Worker() {
              private final ExecutorService helper = run.executor("helper");

              @Override
              public Status doWork(WorkerContext context) {
                context.resumeWhen(CompletableFuture.runAsync(() -> {}, helper));
                return context.isStopping() ? Status.END : Status.CONTINUE;
              }

              @Override
              public void onStop(Throwable cause) {
                helper.shutdown();
              }
            };
    assertThatThrownBy(() -> Contracts.checkWorker(actors, oneShot))
        .isInstanceOf(ExplorationFailure.class)
        .hasRootCauseInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void aFailureThatNoCallerWaitsForFailsTheHarness(ActorHarness actors) {
    IOException failure = new IOException("disk");
    Contracts.Factory<Worker> failing =
        run ->
            context -> {
              throw failure;
            };
    assertThatThrownBy(() -> Contracts.checkWorker(actors, failing)).hasRootCause(failure);

    Scenario forgetful =
        run ->
            SerialActor.spawn(run.system(), "serial")
                .callAsync(() -> assertThat(1).isEqualTo(2))
                .isDone();
    assertThatThrownBy(() -> actors.explore(forgetful))
        .hasMessageContaining("serial failed, and nothing handled it");
  }

  @Test
  void theSeedDecidesTheCalls(ActorHarness actors) {
    assertThat(calls(actors, 1)).isEqualTo(calls(actors, 1)).isNotEqualTo(calls(actors, 2));
  }

  private static List<String> calls(ActorHarness actors, long seed) {
    List<String> calls = new ArrayList<>();
    Contracts.checkWorker(
        actors,
        Exploration.schedules(10).seed(seed),
        run ->
            context -> {
              calls.add(context.isStopping() ? "stop" : "work");
              return Status.END;
            });
    return calls;
  }

  @Test
  void theTokenOfAFailureReplaysIt() {
    ExplorationFailure found = (ExplorationFailure) Run.of(Leaky.class).error();
    Throwable again = Run.of(Leaky.class, Map.of("assay.replay", found.token())).error();

    assertThat(found).hasMessageContaining("Schedule ").hasMessageContaining("A timer fired");
    assertThat(again).hasMessageContaining("The replayed schedule failed:");
    assertThat(((ExplorationFailure) again).trace()).isEqualTo(found.trace());
  }

  /** Fails on purpose; nested, so that Surefire does not run it by itself. */
  @ExtendWith(AssayExtension.class)
  static class Leaky {
    @Test
    void keepsTheContract(ActorHarness actors) {
      Contracts.checkService(actors, run -> new Poller(run, Flaw.SECOND_START_LEAKS));
    }
  }
}
