package dev.assay.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.harness.Ordering;
import dev.assay.harness.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** No failure and no misuse is lost on the way to a simulation's verdict. */
class SimulationEndTest {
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

  @Test
  void everyOperationRefusesASimulationThatHasEnded() {
    List<Consumer<Simulation>> operations =
        List.of(
            s -> s.node("late", Node.Kind.ACTOR),
            s -> s.post(actor, Event.Kind.MESSAGE, "m", () -> {}),
            s -> s.postLast(actor, "m", () -> {}),
            s -> s.handOver(actor, "m", () -> {}),
            s -> s.deadLetter(actor, "m", "stopped"),
            s -> s.timer(1, 0, Timer.Mode.ONCE, () -> {}),
            s -> s.start(actor, () -> 1),
            s -> s.together(() -> 1),
            s -> s.invariant("holds", () -> {}),
            s -> s.maxSteps(5),
            Simulation::runUntilIdle,
            s -> s.advance(1),
            s -> s.driveUntil(() -> true, 1, "nothing"));
    assertThat(simulation.hasEnded()).isFalse();
    simulation.finish();
    assertThat(simulation.hasEnded()).isTrue();
    assertThat(operations)
        .allSatisfy(
            operation ->
                assertThatThrownBy(() -> operation.accept(simulation))
                    .hasMessage("This harness belongs to a test that has ended"));
  }

  @Test
  void readyWorkRunsBeforeTheEndings() {
    simulation.onFinish(() -> log.add("ending"));
    send(() -> log.add("work"));
    simulation.finish();
    assertThat(log).containsExactly("work", "ending");
  }

  @Test
  void workThatAnEndingSendsRunsBeforeTheNextEnding() {
    simulation.onFinish(() -> log.add("last ending"));
    simulation.onFinish(() -> send(() -> log.add("work")));
    simulation.finish();
    assertThat(log).containsExactly("work", "last ending");
  }

  @Test
  void aFailingEndingFailsTheRunAfterAnyTroubleThatCausedIt() {
    RuntimeException thrown = new IllegalStateException("ending");
    simulation.onFinish(
        () -> {
          guard.report(new Guard.Trouble("foreign thread"));
          throw thrown;
        });
    simulation.finish();
    assertThat(simulation.verdict().failure())
        .hasMessageStartingWith("foreign thread")
        .hasSuppressedException(thrown);
  }

  @Test
  void troubleIsReportedEvenIfTheRunHadFailed() {
    simulation.verdict().record(new AssertionError("symptom"));
    guard.report(new Guard.Trouble("foreign thread"));
    simulation.recover();
    assertThat(simulation.verdict().failure())
        .hasMessageStartingWith("foreign thread")
        .hasSuppressedException(new AssertionError("symptom"));
    assertThat(simulation.verdict().isRepeatable()).isFalse();
  }

  @Test
  void theFirstTroubleStaysTheFailure() {
    guard.report(new Guard.Trouble("first"));
    simulation.recover();
    guard.report(new Guard.Trouble("second"));
    simulation.recover();
    assertThat(simulation.verdict().failure()).hasMessageStartingWith("first");
    assertThat(simulation.verdict().failure().getSuppressed()).hasSize(1);
  }

  @Test
  void troubleStopsTheNextDrive() {
    guard.report(new Guard.Trouble("foreign thread"));
    assertThatThrownBy(simulation::runReady).hasMessageStartingWith("foreign thread");
  }

  @Test
  void troubleKeepsTheExceptionOfTheStepThatItBroke() {
    RuntimeException thrown = new IllegalStateException("symptom");
    send(
        () -> {
          guard.report(new Guard.Trouble("foreign thread"));
          throw thrown;
        });
    assertThatThrownBy(simulation::runReady)
        .hasMessageStartingWith("foreign thread")
        .hasSuppressedException(thrown);
  }

  @Test
  void anUnhandledExceptionFailsTheRun() {
    send(
        () -> {
          throw new IllegalStateException("broken");
        });
    assertThatThrownBy(simulation::runReady)
        .hasMessageStartingWith("actor failed, and nothing handled it:")
        .hasRootCauseMessage("broken");
  }

  @Test
  void afterAFailureOnlySystemWorkRuns() {
    send(() -> log.add("message"));
    simulation.onFinish(() -> simulation.postLast(actor, "stop", () -> log.add("stop")));
    simulation.verdict().record(new AssertionError("failed"));
    simulation.finish();
    assertThat(log).containsExactly("stop");
  }

  @Test
  void fiveLaterFailuresAreKept() {
    Throwable first = new AssertionError("first");
    simulation.verdict().record(first);
    for (int i = 1; i <= 7; i++) {
      simulation.verdict().fail("later", new IllegalStateException("" + i));
    }
    assertThat(first.getSuppressed())
        .extracting(Throwable::getMessage)
        .containsExactly("1", "2", "3", "4", "5");
  }

  @Test
  void echoesOfTheFailureAreNotKept() {
    Throwable cause = new IllegalStateException("cause");
    Throwable first = new AssertionError("first", cause);
    Verdict verdict = simulation.verdict();
    verdict.record(first);
    verdict.record(cause);
    verdict.record(new IllegalStateException(first));
    verdict.fail("later", verdict.error("gave up", null));
    assertThat(first).hasNoSuppressedExceptions();
  }

  @Test
  void tearDownHasAStepForEachEarlierSendAndFourForEachNode() {
    send(() -> {});
    send(() -> {});
    simulation.runReady();
    simulation.maxSteps(5);
    simulation.onFinish(
        () -> {
          for (int i = 0; i < 30; i++) {
            send(() -> log.add("step"));
          }
          simulation.runReady();
        });
    simulation.finish();
    assertThat(log).hasSize(5 + 2 + 4 * 3);
    assertThat(simulation.verdict().failure()).hasMessageStartingWith("More than 5 steps");
  }

  @Test
  void tearDownReturnsToArrivalOrder() {
    Simulation run =
        explored(
            new Chooser() {
              @Override
              public long priority(Event event) {
                return -event.sequence();
              }
            });
    for (String name : List.of("a", "b", "c")) {
      run.post(run.node(name, Node.Kind.ACTOR), Event.Kind.SYSTEM, "stop", () -> log.add(name));
    }
    run.verdict().record(new AssertionError("failed"));
    run.onFinish(() -> {});
    run.finish();
    assertThat(log).containsExactly("a", "b", "c");
  }

  @Test
  void aRunWithoutTextIsOutlinedByTheTypesThatWereDelivered() {
    Simulation run = explored(Chooser.ARRIVAL_ORDER);
    Node to = run.node("to", Node.Kind.ACTOR);
    run.post(to, Event.Kind.MESSAGE, 1, () -> {}).withdraw();
    run.post(to, Event.Kind.MESSAGE, "text", () -> {});
    run.runReady();
    assertThat(run.verdict().trace().steps())
        .extracting(Trace.Step::message)
        .containsExactly("String");
  }
}
