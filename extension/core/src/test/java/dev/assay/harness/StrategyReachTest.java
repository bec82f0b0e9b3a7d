package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.Behavior;
import dev.assay.actors.Cancellable;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Kinds of bug that a random walk all but never finds, each with the strategy that is for it. */
@ExtendWith(AssayExtension.class)
class StrategyReachTest {

  private static final int ACTORS = 12;

  private enum Signal {
    GO,
    ITEM,
    GRANTED,
    REPLY,
    TIMEOUT
  }

  private record Open(ActorRef<Signal> user) {}

  private record Close() {}

  /** The scenarios only note the bug, as shrinking a failure is not the subject here. */
  private boolean reached;

  private void expectReach(ActorHarness actors, Exploration how, Strategy apt, Scenario scenario) {
    assertThat(reaches(actors, how.strategy(Strategy.randomWalk()), scenario)).isFalse();
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(reaches(actors, how.strategy(apt).seed(seed), scenario))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  private boolean reaches(ActorHarness actors, Exploration how, Scenario scenario) {
    reached = false;
    actors.explore(how, scenario);
    return reached;
  }

  private static Exploration schedules(int count) {
    return Exploration.schedules(count).seed(1);
  }

  @Test
  void pctStarvesOneActorOfAllItsSenders(ActorHarness actors) {
    expectReach(
        actors,
        schedules(100),
        Strategy.pct(1),
        run -> {
          ActorOptions small = ActorOptions.defaults().capacity(ACTORS - 1);
          ActorRef<Signal> sink = run.spawn("sink", (context, item) -> {}, small);
          inTurn(run, (context, go) -> reached |= !sink.tell(Signal.ITEM));
        });
  }

  @Test
  void pctLetsAllTakeOneStepBeforeAnyTakesTheNext(ActorHarness actors) {
    expectReach(
        actors,
        schedules(200),
        Strategy.pct(2),
        run -> {
          AtomicInteger open = new AtomicInteger();
          ActorRef<Object> pool =
              run.spawn(
                  "pool",
                  (context, request) -> {
                    if (request instanceof Open opening) {
                      reached |= open.incrementAndGet() == ACTORS;
                      opening.user().tell(Signal.GRANTED);
                    } else {
                      open.decrementAndGet();
                    }
                  });
          inTurn(
              run,
              (context, signal) ->
                  pool.tell(signal == Signal.GO ? new Open(context.self()) : new Close()));
        });
  }

  @Test
  void pctLetsOnlyALateRequestTimeOut(ActorHarness actors) {
    expectReach(actors, schedules(1_000).racingTimers(), Strategy.pct(2), this::lateTimeout);
  }

  @Test
  void noveltyWorksItsWayToALateTimeout(ActorHarness actors) {
    expectReach(actors, schedules(600).racingTimers(), Strategy.novelty(), this::lateTimeout);
  }

  /** Starts actors of one behaviour, each of which sets the next going. */
  private static void inTurn(ActorHarness run, Behavior<Signal> behavior) {
    ActorRef<Signal> first = run.spawn("end", (context, go) -> {});
    for (int i = 0; i < ACTORS; i++) {
      ActorRef<Signal> next = first;
      first =
          run.spawn(
              "user-" + i,
              (context, signal) -> {
                behavior.onMessage(context, signal);
                if (signal == Signal.GO) {
                  next.tell(Signal.GO);
                }
              });
    }
    first.tell(Signal.GO);
    run.runUntilIdle();
  }

  /** A client that gives up at its first timeout, with a bug if that is at the 25th request. */
  private void lateTimeout(ActorHarness run) {
    ActorRef<Open> server = run.spawn("server", (context, open) -> open.user().tell(Signal.REPLY));
    Behavior<Signal> client =
        new Behavior<>() {
          private Cancellable timer = () -> false;
          private int requests;

          @Override
          public void onMessage(ActorContext<Signal> context, Signal signal) {
            timer.cancel();
            if (signal == Signal.TIMEOUT) {
              reached |= requests == 25;
              context.stop();
            } else if (requests++ < 25) {
              server.tell(new Open(context.self()));
              timer = context.schedule(Duration.ofSeconds(1), Signal.TIMEOUT);
            }
          }
        };
    run.spawn("client", client).tell(Signal.GO);
    run.runUntilIdle();
  }
}
