package dev.assay.internal.schedule.search;

import dev.assay.internal.ledger.Trial;
import dev.assay.internal.schedule.Chooser;
import dev.assay.internal.schedule.Guard;
import dev.assay.internal.schedule.Rules;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Plays one schedule after another on fresh simulations. */
final class Runner {

  private final Guard guard;
  private final Stage stage;
  private final Trial trial;
  final Rules rules;
  private boolean scenarioReadsTrace;

  Runner(Guard guard, Stage stage, Trial trial, Rules rules) {
    this.guard = guard;
    this.stage = stage;
    this.trial = trial;
    this.rules = rules;
  }

  /** Runs without text. Returns null if the scenario needs text after all: then call it again. */
  @Nullable Run search(Chooser chooser, List<Departure> faults) {
    boolean hadText = scenarioReadsTrace;
    Run run = play(chooser, faults, hadText, false);
    return scenarioReadsTrace && !hadText ? null : run;
  }

  Run follow(List<Departure> departures) {
    Run run = search(new Guided(departures), faultsOf(departures));
    return run == null ? follow(departures) : run;
  }

  /** Runs for the user's eyes. */
  Run show(Guided guided, List<Departure> departures) {
    return play(guided, faultsOf(departures), true, true);
  }

  static List<Departure> faultsOf(List<Departure> departures) {
    return departures.stream().filter(departure -> !departure.isHold()).toList();
  }

  private Run play(Chooser chooser, List<Departure> faults, boolean keepsText, boolean fresh) {
    Simulation simulation = Simulation.explored(guard, rules, chooser, keepsText);
    Verdict verdict = simulation.verdict();
    TestAbortedException abort = null;
    try {
      stage.play(simulation, fresh);
    } catch (TestAbortedException e) {
      abort = e;
    } catch (Throwable thrown) {
      simulation.recover();
      verdict.record(thrown);
    }
    recordSwallowedCheck(verdict);
    simulation.finish();
    recordSwallowedCheck(verdict);
    if (verdict.failure() != null && (keepsText || !simulation.traceWasRead())) {
      trial.markFailed();
    }
    scenarioReadsTrace |= simulation.traceWasRead();
    return new Run(simulation, faults, verdict.failure(), abort);
  }

  private void recordSwallowedCheck(Verdict verdict) {
    AssertionError swallowed = trial.takeFailure();
    if (swallowed != null) {
      verdict.record(swallowed);
    }
  }
}
