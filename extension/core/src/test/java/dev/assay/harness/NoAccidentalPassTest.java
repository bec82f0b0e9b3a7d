package dev.assay.harness;

import static dev.assay.harness.Harnessed.assertFails;
import static dev.assay.harness.Harnessed.errorOf;
import static dev.assay.harness.Harnessed.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.Behavior;
import dev.assay.actors.Recovery;
import dev.assay.testing.Run;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult.Status;

/** Each way in which a test could hang or pass by accident, as the real engine reports it. */
class NoAccidentalPassTest {

  private static final Duration BRIEFLY = Duration.ofMillis(300);
  private static final Behavior<String> THROWS =
      (context, message) -> {
        throw new IllegalStateException(message);
      };

  private static void swallow(ThrowingCallable action) {
    assertThat(catchThrowable(action)).isNotNull();
  }

  private static void onAnotherThread(Runnable action) throws InterruptedException {
    Thread thread = new Thread(() -> swallow(action::run), "stranger");
    thread.start();
    thread.join();
  }

  @Test
  void anExceptionInAnActorIsReportedOnceWithTheTrace() {
    Throwable error =
        errorOf(
            (check, actors) -> {
              actors.spawn("worker", THROWS).tell("boom");
              actors.runUntilIdle();
            });
    assertThat(error)
        .hasNoSuppressedExceptions()
        .hasCauseInstanceOf(IllegalStateException.class)
        .hasMessage(
            """
            worker failed, and nothing handled it:
              java.lang.IllegalStateException: boom

            Trace:
                1  test → worker: boom   <- threw java.lang.IllegalStateException: boom
                2  worker → worker: (stop)\
            """);
  }

  @Test
  void aCrashInWorkThatTheTestNeverDrove() {
    assertFails(run -> run.spawn("worker", THROWS).tell("boom"), "worker failed", "boom");
  }

  @Test
  void aCrashThatTheTestCaught() {
    assertFails(
        run -> {
          run.spawn("worker", THROWS).tell("boom");
          swallow(run::runUntilIdle);
        },
        "worker failed");
  }

  @Test
  void aCrashOfAChild() {
    assertFails(
        run ->
            run.<String>spawn(
                    "parent", (context, text) -> context.spawn("child", THROWS).tell(text))
                .tell("boom"),
        "parent/child failed, and nothing handled it");
  }

  @Test
  void anAssertionErrorDespiteARecoverer() {
    ActorOptions resumes = ActorOptions.defaults().recoverer(failure -> Recovery.RESUME);
    assertFails(
        run ->
            run.spawn("a", (context, message) -> assertThat(message).isEqualTo(1), resumes).tell(2),
        "a failed",
        "but was: 2");
  }

  @Test
  void aFailureInOnStopOrATerminationCallbackAtTheEnd() {
    ActorOptions failsAtTheEnd = ActorOptions.defaults().finalizer(cause -> List.of().clear());
    assertFails(run -> run.spawn("a", THROWS, failsAtTheEnd), "a failed", "UnsupportedOperation");
    assertFails(
        run -> run.spawn("a", THROWS).onTermination(cause -> List.of().clear()),
        "A termination callback of a failed");
  }

  @Test
  void anExceptionInATaskThatNothingRead() {
    Runnable throwing = () -> List.of().clear();
    assertFails(
        run -> run.executor("e").execute(throwing), "A task of e failed, and nothing handled it");
    assertFails(run -> run.pool("p").submit(throwing).isDone(), "nothing read its future");
    assertFails(
        run -> run.pool("p").scheduleAtFixedRate(throwing, 0, 1, TimeUnit.SECONDS).isDone(),
        "nothing read its future");
  }

  @Test
  void aBrokenInvariantWithASoftCheckIsOneFailure() {
    Throwable error =
        errorOf(
            (check, actors) -> {
              Probe<Integer> probe = actors.probe("probe");
              actors.invariant(
                  "short queue", () -> check.isTrue(probe.ref().queueStatus().length() != 1));
              List.of(1, 2, 3).forEach(probe.ref()::tell);
            });
    assertThat(error)
        .hasNoSuppressedExceptions()
        .hasMessageStartingWith("The invariant \"short queue\" is broken after step 2:");
  }

  @Test
  void anInvariantThatDrives() {
    assertFails(
        run -> {
          run.invariant("pushy", run::runUntilIdle);
          run.probe("probe").ref().tell(1);
        },
        "An invariant must not drive");
  }

  @Test
  void waitingForWhatNothingCanProduce() {
    assertFails(
        run -> run.await(new CompletableFuture<>()),
        "The test is waiting for a future, but nothing");
    assertFails(run -> run.probe("probe").receive(), "waiting for a message at probe");
    assertFails(
        run -> {
          ExecutorService serial = run.executor("serial");
          serial.execute(() -> swallow(() -> serial.submit(() -> 1).get()));
        },
        "serial is waiting for task 2");
  }

  @Test
  void tooManySteps() {
    Scenario endless = run -> run.spawn("a", (context, m) -> context.self().tell(m)).tell("again");
    assertFails(endless, "More than 100000 steps ran", "a → a: again");
    assertThat(
            errorOf(
                (check, actors) -> actors.explore(Exploration.schedules(5).maxSteps(9), endless)))
        .hasMessageContaining("More than 9 steps");
  }

  @Test
  void aWaitThatOnlyPeriodicTimersKeepAlive() {
    assertFails(
        run -> {
          run.maxSteps(500);
          run.pool("pool").scheduleAtFixedRate(() -> {}, 1, 1, TimeUnit.SECONDS).isDone();
          run.probe("probe").receive();
        },
        "More than 500 steps ran while waiting for a message at probe");
  }

  @Test
  void aLoopOfTheTestThatDrivesInVain() {
    Harnessed polls =
        (check, actors) -> {
          for (Probe<String> probe = actors.probe("probe"); probe.receiveAll().isEmpty(); ) {
            actors.runReady();
          }
        };
    assertThat(errorOf(polls)).hasMessageContaining("times in a row with nothing to run");
  }

  @Test
  void moreWaitsAtOnceThanTheStackHolds() {
    assertFails(
        run -> {
          ActorRef<Bank.Command> account = run.spawn("account", new Bank.Account());
          Executor pool = run.pool("pool");
          for (int i = 0; i < 3_000; i++) {
            pool.execute(() -> account.ask(Bank.Read::new).join());
          }
        },
        "More than 250 handlers or tasks wait at once");
  }

  @Test
  void twoWaitsThatCrossAreNamedInTheTrace() {
    assertFails(
        run -> {
          ActorRef<Bank.Command> account = run.spawn("account", new Bank.Account());
          ActorRef<Bank.Command> cache =
              run.spawn("cache", (context, message) -> account.ask(Bank.Read::new).join());
          cache.tell(new Bank.Add(1));
          run.spawn("client", (context, message) -> cache.ask(Bank.Read::new).join()).tell("go");
        },
        "client: go   <- its wait holds up cache, which on a real thread would go on");
  }

  @Test
  void aHandlerThatSendsWithoutEnd() {
    assertFails(
        run -> {
          run.maxSteps(100);
          run.spawn("a", (context, m) -> Stream.generate(() -> m).forEach(context.self()::tell))
              .tell(1);
        },
        "a keeps sending");
  }

  @Test
  @Tag("real-time")
  void aHandlerThatBlocksItsThread() {
    assertFails(
        run -> {
          run.maxBlocked(BRIEFLY);
          run.spawn("sleeper", (context, message) -> new CountDownLatch(1).await()).tell("go");
        },
        "sleeper blocked its thread for 300ms at",
        "NoAccidentalPassTest.java");
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  @Tag("real-time")
  void aHandlerThatSwallowsTheInterruptOrSpins() {
    Behavior<String> spins =
        (context, message) -> {
          while (!Thread.interrupted()) {
            Thread.onSpinWait();
          }
        };
    Throwable error =
        errorOf(
            (check, actors) -> {
              ActorRef<String> spinner = actors.spawn("spinner", spins);
              spinner.tell("go");
              actors.maxBlocked(Duration.ofMillis(70));
            });
    assertThat(error).hasMessageContaining("spinner kept its thread for 840ms");
  }

  @Test
  @Tag("real-time")
  void aJoinOnAPlainFutureWhichIgnoresInterrupts() {
    Scenario joins =
        run -> {
          run.maxBlocked(BRIEFLY);
          CompletableFuture.supplyAsync(() -> 1, run.pool("pool")).join();
        };
    assertFails(joins, "The test blocked its thread", "wait with await(..)");
    assertThat(
            errorOf(
                (check, actors) -> actors.spawn("a", (context, m) -> joins.run(actors)).tell(1)))
        .hasMessageContaining("a blocked its thread");
    assertThat(Thread.interrupted()).isFalse();
  }

  @Test
  void workFromAForeignThread() {
    String message = "The thread \"stranger\" used the harness";
    assertFails(
        run -> {
          ActorRef<Object> probe = run.probe("probe").ref();
          onAnotherThread(() -> probe.tell("hello"));
        },
        message);
    assertFails(
        run -> {
          Executor pool = run.pool("pool");
          onAnotherThread(() -> pool.execute(() -> {}));
          run.runUntilIdle();
        },
        message);
  }

  @Test
  void aScenarioThatBehavesDifferentlyUnderTheSameChoices() {
    AtomicInteger runs = new AtomicInteger();
    Scenario leaky =
        run -> {
          ActorRef<Object> probe = run.probe("probe").ref();
          probe.tell("same");
          probe.tell(runs.incrementAndGet() == 1 ? "first run" : (Object) 2);
        };
    for (Exploration how : List.of(Exploration.schedules(10), Exploration.exhaustive())) {
      runs.set(0);
      assertThat(errorOf((check, actors) -> actors.explore(how, leaky)))
          .hasMessageContaining(
              """
              The scenario behaves differently under the same choices. Step 2 is the first that differs:
                first : test → probe: first run
                second: test → probe: 2
              """);
    }
  }

  @Test
  void aFailureThatDoesNotComeBack() {
    AtomicInteger runs = new AtomicInteger();
    assertThat(
            errorOf(
                (check, actors) ->
                    actors.explore(run -> check.notEqual(runs.incrementAndGet(), 5))))
        .hasMessageContainingAll("Its outcome differs", "first : failed", "second: passed");
  }

  @Test
  void aScenarioThatUsesTheOuterHarnessOrAnEarlierSchedulesActor() {
    assertThat(errorOf((check, actors) -> actors.explore(run -> swallow(() -> actors.probe("p")))))
        .hasMessageContaining("The scenario used the test's own harness");
    List<ActorRef<Object>> kept = new ArrayList<>();
    Scenario keeps =
        run -> {
          kept.add(run.probe("probe").ref());
          kept.get(0).tell("hello");
        };
    assertThat(errorOf((check, actors) -> actors.explore(keeps)))
        .hasMessageContaining("Something from an earlier schedule was used again");
  }

  @Test
  void actorsAreStoppedAtTheEndEvenAfterAFailureAndTheHarnessIsThenRefused() {
    List<String> stopped = new ArrayList<>();
    List<ActorHarness> kept = new ArrayList<>();
    errorOf(
        (check, actors) -> {
          kept.add(actors);
          actors.spawn("a", THROWS, ActorOptions.defaults().finalizer(cause -> stopped.add("a")));
          actors.spawn("b", THROWS).tell("boom");
        });
    assertThat(stopped).containsExactly("a");
    assertThatIllegalStateException()
        .isThrownBy(kept.get(0)::runUntilIdle)
        .withMessage("This harness belongs to a test that has ended");
  }

  @Test
  void aHandledFailurePasses() {
    ActorOptions stops = ActorOptions.defaults().recoverer(failure -> Recovery.STOP);
    assertThat(inEngine((check, actors) -> actors.spawn("a", THROWS, stops).tell("boom")).status())
        .isEqualTo(Status.SUCCESSFUL);
  }

  @Test
  void testsRunInParallelAndMayChangeThreadUnderATimeout() {
    Map<String, Status> tests = Run.of(ParallelCase.class, Run.PARALLEL).tests();
    assertThat(tests.values()).hasSize(12).containsOnly(Status.SUCCESSFUL);
  }

  @ExtendWith(AssayExtension.class)
  static class ParallelCase {
    private Probe<String> probe;

    @BeforeEach
    void send(ActorHarness actors) {
      probe = actors.probe("probe");
      probe.ref().tell("set-up");
    }

    @RepeatedTest(12)
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void explores(ActorHarness actors) {
      probe.expect("set-up");
      assertThat(
              Harnessed.failureOf(actors, Exploration.schedules(500), Bank.lostUpdate(4))
                  .departures())
          .isOne();
      probe.ref().tell("body");
    }

    @AfterEach
    void receive() {
      probe.expect("body");
    }
  }

  @Test
  void aForeignThreadInTheVeryLastFinalizer() {
    assertFails(
        run -> {
          ActorRef<Object> probe = run.probe("probe").ref();
          run.spawn(
              "last",
              (context, message) -> {},
              ActorOptions.defaults()
                  .finalizer(
                      cause ->
                          assertDoesNotThrow(() -> onAnotherThread(() -> probe.tell("hello")))));
        },
        "The thread \"stranger\" used the harness");
  }
}
