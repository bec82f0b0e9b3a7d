package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.SimulationFailure;
import java.util.List;

/** Turns runs into what the user sees: confirms, shrinks, and notices a scenario that varies. */
final class Judge {

  private final Runner runner;
  private final int test;

  Judge(Runner runner, int test) {
    this.runner = runner;
    this.test = test;
  }

  /** Returns the error to throw for a failed run. */
  AssertionError report(Run failed, long schedules, String how) {
    String headline = "Schedule " + schedules + " (" + how + ") failed:";
    List<Departure> all = failed.departures();
    if (!failed.simulation().verdict().isRepeatable()) {
      return FailureText.error(headline, failed, token(failed, all), schedules, List.of());
    }
    Run again = runner.follow(all);
    if (!again.failsLike(failed) || again.firstDifference(failed, Integer.MAX_VALUE) >= 0) {
      return varies(failed, again, again.firstDifference(failed, Integer.MAX_VALUE));
    }
    List<Departure> fewest = Shrinker.shrink(runner, failed);
    Guided guided = new Guided(fewest);
    Run shown = runner.show(guided, fewest);
    if (!shown.failsLike(failed)) {
      return varies(failed, shown, -1);
    }
    return FailureText.error(headline, shown, token(shown, fewest), schedules, guided.stillHeld());
  }

  /** Repeats a run that passed, and throws unless it does the same again. */
  void requireRepeatable(Run passed) {
    Run again = runner.follow(passed.departures());
    int difference = again.firstDifference(passed, Integer.MAX_VALUE);
    if (difference >= 0 || again.failure() != null) {
      throw varies(passed, again, difference);
    }
  }

  void replay(Token token) {
    Guided guided = new Guided(token.departures());
    Run run = runner.show(guided, token.departures());
    boolean fits = run.fingerprint(token.steps()) == token.fingerprint();
    if (run.failure() != null) {
      String headline =
          fits
              ? "The replayed schedule failed:"
              : "The replay failed, though not by the token's steps; the scenario has changed:";
      throw FailureText.error(headline, run, token, 1, guided.stillHeld());
    }
    if (run.abort() != null) {
      throw run.abort();
    }
    if (!fits) {
      throw new IllegalArgumentException(
          "The replay token is outdated, or from another scenario: this one no longer takes the"
              + " steps that failed, so its passing shows nothing. Explore it again.\n\nTrace:\n"
              + run.simulation().verdict().trace());
    }
  }

  /** Returns the error for two runs that differ, at a step or else (-1) in their outcome. */
  AssertionError varies(Run first, Run second, int step) {
    if (!second.simulation().verdict().isRepeatable()) {
      Token token = token(second, second.departures());
      return FailureText.error("The repeat of a schedule failed:", second, token, 1, List.of());
    }
    String difference =
        step < 0
            ? "Its outcome differs:\n  first : " + outcome(first) + "\n  second: " + outcome(second)
            : "Step "
                + number(first, second, step)
                + " is the first that differs:\n  first : "
                + describe(first, step)
                + "\n  second: "
                + describe(second, step);
    Throwable cause = first.failure() != null ? first.failure() : second.failure();
    if (step >= 0 && cause != null) {
      difference += "\nOne of the runs " + outcome(first.failure() != null ? first : second);
    }
    return first
        .simulation()
        .verdict()
        .traced(
            "The scenario behaves differently under the same choices. "
                + difference
                + "\nLook for state that outlives a run, real time, unseeded randomness, or the"
                + " order of a hash set.",
            cause);
  }

  private Token token(Run run, List<Departure> departures) {
    int steps = run.steps().size();
    return new Token(test, runner.rules, steps, run.fingerprint(steps), departures);
  }

  private static int number(Run first, Run second, int step) {
    for (Run run : List.of(first, second)) {
      if (step < run.steps().size() && run.steps().get(step).number() > 0) {
        return run.steps().get(step).number();
      }
    }
    return step + 1;
  }

  private static String describe(Run run, int step) {
    return step < run.steps().size() ? run.steps().get(step).toString() : "(no further step)";
  }

  private static String outcome(Run run) {
    Throwable failure = run.failure();
    return failure == null ? "passed" : "failed: " + SimulationFailure.describe(failure);
  }
}
