package dev.assay.harness;

import static dev.assay.harness.Harnessed.errorOf;
import static dev.assay.harness.Harnessed.failureOf;
import static dev.assay.harness.Harnessed.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.AssayExtension;
import dev.assay.Stats;
import dev.assay.actors.ActorRef;
import dev.assay.internal.ledger.Traced;
import dev.assay.testing.Run;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.TestExecutionResult.Status;

@ExtendWith(AssayExtension.class)
class ExplorationTest {

  private static final Exploration THOUSAND = Exploration.schedules(1_000);

  private final ActorHarness actors;

  ExplorationTest(ActorHarness actors) {
    this.actors = actors;
  }

  @Test
  void theLostUpdatePassesInArrivalOrder() {
    assertThat(Bank.twoDeposits(actors, 4)).isEqualTo(20);
  }

  @Test
  void theLostUpdateIsReportedOnceWithItsShrunkSteps() {
    Run run =
        inEngine(
            (check, harness) ->
                harness.explore(THOUSAND.seed(1), r -> check.equal(Bank.twoDeposits(r, 3), 20)));
    assertThat(run.error()).isInstanceOf(ExplorationFailure.class).hasNoSuppressedExceptions();
    assertThat(run.error().getCause()).hasNoSuppressedExceptions();
    assertThat(((Traced) run.error()).deliveries()).filteredOn(Traced.Delivery::marked).hasSize(2);
  }

  static Stream<Strategy> strategies() {
    return Stream.of(
        Strategy.randomWalk(),
        Strategy.pos(),
        Strategy.pct(3),
        Strategy.pct(10),
        Strategy.novelty());
  }

  @ParameterizedTest
  @MethodSource("strategies")
  void everyStrategyFindsTheLostUpdateAndItShrinksToOneDeparture(Strategy strategy) {
    for (int seed = 0; seed < 10; seed++) {
      ExplorationFailure failure =
          failureOf(actors, THOUSAND.strategy(strategy).seed(seed), Bank.lostUpdate(6));
      assertThat(failure.departures()).as(failure.getMessage()).isEqualTo(1);
      assertThat(failure).hasMessageContaining("(" + strategy + ")");
    }
  }

  @Test
  void aLongDelayIsStillOneDeparture() {
    ExplorationFailure failure = failureOf(actors, THOUSAND, Bank.lostUpdate(100));
    assertThat(failure.departures()).isEqualTo(1);
    assertThat(failure.getMessage()).contains("steps left out", "held back").hasSizeLessThan(4_000);
  }

  @Test
  void aCorrectScenarioIsOnePassedCheck() {
    Run run =
        inEngine(
            (check, harness) -> {
              Explored explored =
                  harness.explore(
                      r -> {
                        ActorRef<Bank.Command> account = r.spawn("account", new Bank.Account());
                        r.pool("pool").execute(() -> account.tell(new Bank.Add(10)));
                        account.tell(new Bank.Add(10));
                        r.runUntilIdle();
                        check.equal(r.await(account.ask(Bank.Read::new)), 20);
                      });
              assertThat(explored).isEqualTo(new Explored(1_000, false));
            });
    assertThat(run.status()).isEqualTo(Status.SUCCESSFUL);
    assertThat(run.stats()).isEqualTo(new Stats(1, 0, 0, 0));
  }

  @Test
  void aCheckThatAFutureSwallowsStillFailsItsSchedule() {
    Throwable error =
        errorOf(
            (check, harness) ->
                harness.explore(
                    run ->
                        CompletableFuture.runAsync(() -> check.equal(1, 2), run.pool("pool"))
                            .isDone()));
    assertThat(error).isInstanceOf(ExplorationFailure.class).hasMessageContaining("arrival order");
  }

  @Test
  void aRaceInPlainFutureCodeIsFoundAndReplayed() {
    Scenario twoIncrements =
        run -> {
          Executor pool = run.pool("pool");
          AtomicInteger counter = new AtomicInteger();
          CompletableFuture<Void> first =
              CompletableFuture.supplyAsync(counter::get, pool)
                  .thenAcceptAsync(read -> counter.set(read + 1), pool);
          CompletableFuture<Void> second =
              CompletableFuture.runAsync(() -> {}, pool)
                  .thenRunAsync(() -> {}, pool)
                  .thenRunAsync(counter::incrementAndGet, pool);
          run.await(CompletableFuture.allOf(first, second));
          assertThat(counter).hasValue(2);
        };
    ExplorationFailure failure = failureOf(actors, THOUSAND, twoIncrements);

    assertThat(failure.departures()).isEqualTo(1);
    assertThatThrownBy(() -> actors.replay(failure.token(), twoIncrements))
        .isInstanceOfSatisfying(
            ExplorationFailure.class,
            again -> assertThat(again.trace()).isEqualTo(failure.trace()));
  }

  @Test
  void aTimeoutRacesItsReplyOnlyWithRacingTimers() {
    Scenario impatient =
        run -> {
          ActorRef<Bank.Command> account = run.spawn("account", new Bank.Account());
          run.await(account.ask(Bank.Read::new, Duration.ofSeconds(1)));
        };
    actors.explore(impatient);
    ExplorationFailure failure = failureOf(actors, THOUSAND.racingTimers(), impatient);

    assertThat(failure.departures()).isEqualTo(1);
    assertThat(failure)
        .hasMessageContainingAll(
            "account did not answer within 1s",
            "-- at 1s",
            "still held back: test → account: Read[replyTo=reply from account]");
  }

  @Test
  void theTestsOwnDefaultTimeoutDoesNotRace() {
    actors.explore(
        THOUSAND.racingTimers(),
        run -> {
          ActorRef<Bank.Command> account = run.spawn("account", new Bank.Account());
          assertThat(run.await(account.ask(Bank.Read::new))).isZero();
        });
  }

  @Test
  void aPollingLoopAndAnEagerRetryTimerAreNotStarvedIntoFailure() {
    actors.explore(
        Exploration.schedules(100).racingTimers(),
        run -> {
          AtomicBoolean done = new AtomicBoolean();
          ActorRef<String> poller =
              run.spawn(
                  "poller",
                  (context, message) -> {
                    if (!done.get() && message.equals("poll")) {
                      context.self().tell(message);
                    } else if (!done.get()) {
                      context.schedule(Duration.ofSeconds(1), message);
                    }
                  });
          poller.tell("poll");
          poller.tell("retry");
          run.executor("worker").execute(() -> done.set(true));
          run.runUntilIdle();
          assertThat(done).isTrue();
        });
  }

  @Test
  void anInvariantCatchesAStateThatPassesAgain() {
    Scenario overdraft =
        run -> {
          AtomicInteger balance = new AtomicInteger();
          run.invariant("never overdrawn", () -> assertThat(balance).hasNonNegativeValue());
          run.pool("pay in").execute(balance::incrementAndGet);
          run.pool("pay out").execute(balance::decrementAndGet);
        };
    assertThat(failureOf(actors, THOUSAND, overdraft))
        .hasMessageContaining("The invariant \"never overdrawn\" is broken after step 1");
  }

  /** Runs so many independent tasks, and notes their order. */
  static Scenario shuffling(int tasks, Collection<String> orders) {
    return run -> {
      StringBuilder order = new StringBuilder();
      Executor pool = run.pool("pool");
      IntStream.range(0, tasks).forEach(i -> pool.execute(() -> order.append((char) ('a' + i))));
      run.runUntilIdle();
      orders.add(order.toString());
    };
  }

  @Test
  void anExhaustiveSearchRunsEveryOrderOnceAndSaysSo() {
    Set<String> orders = new HashSet<>();
    assertThat(actors.explore(Exploration.exhaustive(), shuffling(5, orders)))
        .isEqualTo(new Explored(120, true));
    assertThat(orders).hasSize(120);
    assertThat(failureOf(actors, Exploration.exhaustive(), Bank.lostUpdate(4)).departures())
        .isOne();
  }

  @Test
  void aSearchStopsAtItsTimeLimitAndSaysThatItIsNotComplete() {
    Duration moment = Duration.ofMillis(30);
    Scenario endless = shuffling(20, new HashSet<>());
    assertThat(actors.explore(Exploration.exhaustive().within(moment), endless).complete())
        .isFalse();
    assertThat(
            actors
                .explore(Exploration.schedules(Integer.MAX_VALUE).within(moment), endless)
                .schedules())
        .isBetween(1L, 1_000_000L);
  }

  @Test
  void anExhaustiveSearchThatCannotBeCompleteFails() {
    Scenario polling =
        run -> {
          AtomicBoolean done = new AtomicBoolean();
          run.spawn(
                  "poller",
                  (context, message) -> done.compareAndSet(false, !context.self().tell(message)))
              .tell("poll");
          run.pool("stopper").execute(run.system()::close);
        };
    assertThatThrownBy(() -> actors.explore(Exploration.exhaustive().maxSteps(60), polling))
        .hasMessageContaining("is not complete, as some schedules can go on without end");
  }

  private static Explored inShard(String shard, Exploration how, Scenario scenario) {
    AtomicReference<Explored> explored = new AtomicReference<>();
    inEngine(Map.of("assay.shard", shard), (check, h) -> explored.set(h.explore(how, scenario)));
    return explored.get();
  }

  @Test
  void shardsShareTheSampledSchedulesWithoutOverlap() {
    Exploration how = Exploration.schedules(100).strategy(Strategy.randomWalk());
    Set<String> whole = new HashSet<>();
    inShard("1/1", how, shuffling(14, whole));
    Set<String> union = new HashSet<>();
    long counted = 0;
    for (String shard : List.of("1/3", "2/3", "3/3")) {
      counted += inShard(shard, how, shuffling(14, union)).schedules();
    }
    assertThat(counted).isEqualTo(100);
    assertThat(union).hasSize(100).isEqualTo(whole);
  }

  @Test
  void shardsShareAnEnumerationWithoutOverlap() {
    Set<String> union = new HashSet<>();
    List<Explored> shares =
        Stream.of("1/3", "2/3", "3/3")
            .map(shard -> inShard(shard, Exploration.exhaustive(), shuffling(7, union)))
            .toList();
    assertThat(shares).containsOnly(new Explored(5_040 / 3, true));
    assertThat(union).hasSize(5_040);
  }

  @Test
  void theSettingOverridesTheNumberOfSchedules() {
    AtomicLong schedules = new AtomicLong();
    inEngine(
        Map.of("assay.schedules", "7"),
        (check, h) -> schedules.set(h.explore(THOUSAND, run -> {}).schedules()));
    assertThat(schedules).hasValue(7);
  }

  @Test
  void aSearchKeepsOnlyAFewOfItsSchedulesAlive() {
    List<WeakReference<ActorHarness>> runs = new ArrayList<>();
    AtomicLong alive = new AtomicLong(Long.MAX_VALUE);
    actors.explore(
        run -> {
          runs.add(new WeakReference<>(run));
          run.probe("probe");
          Bank.twoDeposits(run, 2);
          if (runs.size() == 900) {
            System.gc();
            alive.set(runs.stream().filter(earlier -> earlier.get() != null).count());
          }
        });
    assertThat(alive).hasValueLessThan(10);
  }

  @Test
  void aHashSetOfReplyAddressesHasOneOrder(ActorHarness actors) {
    Scenario answersAll =
        run -> {
          Set<ActorRef<Integer>> waiting = new HashSet<>();
          ActorRef<Bank.Read> gate = run.spawn("gate", (c, read) -> waiting.add(read.replyTo()));
          for (int i = 0; i < 8; i++) {
            gate.ask(Bank.Read::new).thenAccept(run.probe("client").ref()::tell).isDone();
          }
          run.runReady();
          waiting.forEach(replyTo -> replyTo.tell(1));
        };
    assertThat(actors.explore(Exploration.schedules(5), answersAll).schedules()).isEqualTo(5);
  }

  @Test
  void aKnownBugCanBeATodoUntilItIsFixed() {
    Run open =
        Harnessed.inEngine(
            (check, actors) -> check.todo().verify(() -> actors.explore(Bank.lostUpdate(3))));
    assertThat(open.stats()).isEqualTo(new Stats(0, 0, 1, 0));
    assertThat(
            Harnessed.errorOf(
                (check, actors) ->
                    check.todo().verify(() -> actors.explore(run -> check.equal(1, 1)))))
        .hasMessageContaining("TODO now passes");
  }

  @Test
  void aScenarioCanReadItsTrace() {
    actors.explore(
        run -> {
          run.probe("probe").ref().tell("hello");
          run.runUntilIdle();
          assertThat(run.trace().steps())
              .extracting(Object::toString)
              .containsExactly("test → probe: hello");
        });
  }

  @Test
  void anAssumptionSkipsOnlyItsOwnSchedule() {
    Scenario assumesALoss =
        run -> {
          assumeTrue(Bank.twoDeposits(run, 4) != 20);
          throw new AssertionError("reached");
        };
    assertThat(failureOf(actors, THOUSAND, assumesALoss)).hasMessageContaining("reached");
    assertThat(inEngine((check, h) -> h.explore(run -> assumeTrue(false))).status())
        .isEqualTo(Status.ABORTED);
  }

  @Test
  void misuseIsRefusedAtOnce() {
    assertThatIllegalArgumentException().isThrownBy(() -> Exploration.schedules(0));
    assertThatIllegalArgumentException().isThrownBy(() -> THOUSAND.maxSteps(0));
    assertThatIllegalArgumentException().isThrownBy(() -> THOUSAND.within(Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> Strategy.pct(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Exploration.exhaustive().strategy(Strategy.pos()));
    assertThat(failureOf(actors, THOUSAND, run -> run.explore(inner -> {})))
        .hasMessageContaining("Only the test itself can explore");
  }
}
