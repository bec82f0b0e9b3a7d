package dev.assay.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.harness.Ordering;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Timers, limits and what a chooser gets to see of the pending work. */
class SteppingTest {
  private final Guard guard = Guard.open(false, () -> "the test's objects");
  private final Simulation simulation = Simulation.plain(guard);
  private final Node actor = simulation.node("actor", Node.Kind.ACTOR);
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void closeGuard() {
    guard.close();
  }

  private Event send(Runnable action) {
    return simulation.post(actor, Event.Kind.MESSAGE, "go", action);
  }

  private Simulation explored(Chooser chooser) {
    return Simulation.explored(guard, new Rules(Ordering.CAUSAL, true, 1_000), chooser, false);
  }

  private Timer timer(long delay, String name) {
    return simulation.timer(delay, 0, Timer.Mode.ONCE, () -> log.add(name));
  }

  @Test
  void timersFireByDueTimeAndThenInTheOrderTheyWereSet() {
    timer(9, "late");
    timer(5, "a");
    timer(5, "b");
    timer(5, "c");
    timer(7, "between");
    simulation.runUntilIdle();
    assertThat(log).containsExactly("a", "b", "c", "between", "late");
  }

  @Test
  void onlyAPendingTimerCanBeCancelled() {
    Timer cancelled = timer(5, "cancelled");
    Timer fired = timer(6, "fired");
    assertThat(cancelled.cancel()).isTrue();
    assertThat(cancelled.cancel()).isFalse();
    simulation.runUntilIdle();
    assertThat(fired.cancel()).isFalse();
    assertThat(log).containsExactly("fired");
  }

  @Test
  void timersOfOneSetterAreKeyedByTheirCount() {
    timer(1, "first");
    assertThat(timer(1, "second").key).isEqualTo(Keys.of(~simulation.current().key(), 1));
  }

  @Test
  void aTimersMessageFollowsWhatTheTestSentBeforeSettingIt() {
    send(() -> {});
    simulation.timer(0, 0, Timer.Mode.ONCE, this::sendAndLogWhetherItWaits);
    simulation.runReady();
    assertThat(log).containsExactly("waits");
  }

  @Test
  void aSilentPeriodicTimerRunsIntoTheStepLimit() {
    simulation.maxSteps(3);
    simulation.timer(1, 1, Timer.Mode.RECURRING, () -> log.add("tick"));
    assertThatThrownBy(() -> simulation.advance(10))
        .hasMessageContaining("waiting for time to pass")
        .hasMessageContaining("Where timers never end");
    assertThat(log).hasSize(4);
  }

  @Test
  void exactlyMaxStepsRun() {
    simulation.maxSteps(3);
    for (int i = 0; i < 4; i++) {
      send(() -> log.add("step"));
    }
    assertThatThrownBy(simulation::runReady)
        .hasMessageContaining("waiting for the ready work to finish")
        .hasMessageNotContaining("timers");
    assertThat(log).hasSize(3);
  }

  @Test
  void endlessSendingIsStopped() {
    simulation.maxSteps(1);
    for (int i = 0; i <= 10_010; i++) {
      send(() -> {});
    }
    assertThatThrownBy(() -> send(() -> {})).hasMessageStartingWith("test keeps sending");
  }

  @Test
  void onlyAPlainFutureGetsTheHintAboutOtherThreads() {
    assertThatThrownBy(() -> simulation.await(() -> false, Simulation.PLAIN_FUTURE))
        .hasMessageContaining("Other threads");
    assertThatThrownBy(() -> simulation.await(() -> false, "a reply"))
        .hasMessageNotContaining("Other threads");
  }

  @Test
  void drivingIsNeededForReadyWorkTimersAndExplorations() {
    assertThat(simulation.needsDriving()).isFalse();
    send(() -> {});
    assertThat(simulation.needsDriving()).isTrue();
    simulation.runReady();
    timer(1, "timer");
    assertThat(simulation.needsDriving()).isTrue();
    assertThat(explored(Chooser.ARRIVAL_ORDER).needsDriving()).isTrue();
  }

  @Test
  void theWatchdogCanReachRecentObjects() {
    simulation.remember("future");
    send(() -> {});
    simulation.runReady();
    assertThat(simulation.roots()).contains("the test's objects");
    assertThat((Object[]) simulation.roots().get(1)).startsWith("future", "go");
  }

  @Test
  void theWatchdogSeesProgressOnEnteringAndLeavingCode() {
    List<Long> seen = new ArrayList<>();
    Runnable look = () -> seen.add(guard.progress.get());
    seen.add(0L);
    look.run();
    send(look);
    simulation.runReady();
    look.run();
    simulation.start(actor, () -> seen.add(guard.progress.get()));
    look.run();
    simulation.finish();
    look.run();
    assertThat(seen).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aNodeShowsItsPendingMessagesInOrder() {
    Event first = send(() -> {});
    Event second = send(() -> {});
    assertThat(actor.id()).isEqualTo(2);
    assertThat(actor.key()).isEqualTo(Keys.of("actor"));
    assertThat(actor.oldestPending()).isSameAs(first);
    assertThat(first.nextToSameNode()).isSameAs(second);
    assertThat(first.isReady()).isTrue();
    assertThat(second.isReady()).isFalse();
    assertThat(second.chain()).isNotZero().isEqualTo(first.chain());
    simulation.runReady();
    assertThat(actor.pendingFrom(simulation.current())).isZero();
  }

  @Test
  void anEventRemembersWhenItBecameReady() {
    Simulation run = explored(Chooser.ARRIVAL_ORDER);
    Node to = run.node("to", Node.Kind.ACTOR);
    Event first = run.post(to, Event.Kind.MESSAGE, 1, () -> {});
    Event second = run.post(to, Event.Kind.MESSAGE, 2, () -> {});
    run.start(to, () -> run.driveUntil(() -> true, 0, "nothing"));
    run.runReady();
    assertThat(second.readySince()).isEqualTo(1);
    assertThat(run.history().offered()).containsExactly(first, second);
  }

  @Test
  void onlyATasksFirstChildContinuesItsChain() {
    Node pool = simulation.node("pool", Node.Kind.POOL);
    List<Event> children = new ArrayList<>();
    Runnable fork = () -> children.add(simulation.post(pool, Event.Kind.TASK, "child", () -> {}));
    Event parent =
        simulation.post(
            pool,
            Event.Kind.TASK,
            "parent",
            () -> {
              fork.run();
              fork.run();
            });
    simulation.runReady();
    assertThat(children)
        .extracting(Event::chain)
        .containsExactly(parent.chain(), Keys.of(parent.key(), 1));
  }

  @Test
  void aCrashIsOfferedAtTheStartAndAfterEachStepUnderStableKeys() {
    List<Long> points = new ArrayList<>();
    Simulation run =
        explored(
            new Chooser() {
              @Override
              public boolean crashes(Node node, long point) {
                points.add(point);
                return points.size() == 2;
              }
            });
    Node to = run.node("to", Node.Kind.ACTOR);
    run.crashWith(to, () -> log.add("crash"));
    run.post(to, Event.Kind.MESSAGE, 1, () -> log.add("message"));
    run.runReady();
    assertThat(log).containsExactly("message", "crash");
    assertThat(points).startsWith(Keys.of(to.key(), -3), Keys.of(to.key(), -4));
    assertThat(Chooser.ARRIVAL_ORDER.crashes(to, 0)).isFalse();
  }

  @Test
  void theFirstReadyEventCanBeMovedBack() {
    Event first = send(() -> {});
    Event second = send(() -> {});
    simulation.runReady();
    Ready ready = new Ready();
    ready.add(first);
    ready.add(second);
    ready.prioritise(first, second.priority);
    assertThat(ready.first()).isSameAs(first);
    ready.prioritise(second, second.priority);
    assertThat(ready.first()).isSameAs(first);
    ready.prioritise(first, 99);
    assertThat(ready.first()).isSameAs(second);
  }

  @Test
  void knowledgeOfMoreThanEightSendersFoldsTheOldestIntoTheBarrier() {
    Past.Merger merger = new Past.Merger();
    for (long sequence : new long[] {50, 40, 10, 60, 70, 80, 90, 30, 20}) {
      assertThat(actor.barrier).isZero();
      Node sender = simulation.node("sender", Node.Kind.ACTOR);
      sender.oldestOut = new Event(sender, actor, Event.Kind.MESSAGE, "pending", () -> {});
      assertThat(sender.hasUndeliveredSendBelow(0)).isFalse();
      merger.learn(actor, 0, null, sender, sequence);
    }
    assertThat(actor.barrier).isEqualTo(10);
    assertThat(actor.past.below).containsExactlyInAnyOrder(20, 30, 40, 50, 60, 70, 80, 90);
  }

  private void inStepOf(String name, Runnable action) {
    simulation.post(simulation.node(name, Node.Kind.ACTOR), Event.Kind.MESSAGE, "go", action);
  }

  private void sendAndLogWhetherItWaits() {
    log.add(send(() -> {}).isReady() ? "may overtake" : "waits");
  }

  @Test
  void aTimersMessageMayOvertakeWhatItsSetterDidNotKnowOf() {
    inStepOf("stranger", () -> send(() -> {}));
    inStepOf(
        "setter", () -> simulation.timer(0, 0, Timer.Mode.ONCE, this::sendAndLogWhetherItWaits));
    simulation.runReady();
    assertThat(log).containsExactly("may overtake");
  }

  @Test
  void aParentKnowsWhatItsChildSentWhileStarting() {
    inStepOf(
        "parent",
        () -> {
          simulation.start(simulation.node("child", Node.Kind.ACTOR), () -> send(() -> {}));
          sendAndLogWhetherItWaits();
        });
    simulation.runReady();
    assertThat(log).containsExactly("waits");
  }

  @Test
  void whoeverWaitedKnowsWhatWasSentMeanwhile() {
    inStepOf(
        "waiter",
        () -> {
          simulation.await(() -> actor.pendingMessages() > 0, "a send");
          sendAndLogWhetherItWaits();
        });
    inStepOf("sender", () -> send(() -> {}));
    simulation.runReady();
    assertThat(log).containsExactly("waits");
  }

  @Test
  void aWaitThatHoldsUpAnotherUntilItsLimitIsNoted() {
    inStepOf("outer", () -> simulation.await(() -> !log.isEmpty(), "the inner step"));
    inStepOf(
        "inner",
        () -> {
          log.add("started");
          simulation.driveUntil(() -> false, 10, "nothing");
        });
    simulation.runReady();
    assertThat(simulation.trace().toString()).contains("its wait holds up outer");
  }

  @Test
  void timersOvertakeReadyWorkAtMostSixtyFourTimes() {
    Simulation run =
        explored(
            new Chooser() {
              @Override
              public long priority(Event event) {
                return event.kind() == Event.Kind.CLOCK ? 0 : 1;
              }
            });
    run.timer(1, 1, Timer.Mode.RECURRING, () -> {});
    run.post(
        run.node("to", Node.Kind.ACTOR),
        Event.Kind.MESSAGE,
        "go",
        () -> log.add("at " + run.now()));
    run.runUntilIdle();
    assertThat(log).containsExactly("at 64");
  }
}
