package dev.assay.internal.schedule.search;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Hidden;
import dev.assay.internal.schedule.RecordedTrace;
import dev.assay.internal.schedule.SimulationFailure;
import dev.assay.internal.schedule.plan.Finding;
import java.util.List;

/** Words the failure of a schedule. */
final class FailureText {

  private static final int MAX_STILL_HELD = 10;

  private FailureText() {}

  /** Lays out the headline, the run's error, its steps and its token. */
  static AssertionError error(
      String headline, Run run, Token token, long schedules, List<Event> stillHeld) {
    Throwable error = requireNonNull(run.failure());
    RecordedTrace trace = run.simulation().verdict().trace();
    int departures = token.departures().size();
    String text = token.encode();
    StringBuilder message = new StringBuilder(headline).append("\n\n");
    message.append(SimulationFailure.describe(error).indent(2)).append('\n');
    if (departures == 0) {
      message.append("Steps, in plain arrival order:\n");
    } else {
      message.append("Steps, with ").append(departures);
      message.append(departures == 1 ? " departure" : " departures");
      message.append(" from arrival order (* marks what matters):\n");
    }
    message.append(trace).append('\n');
    for (Event held : stillHeld.subList(0, Math.min(stillHeld.size(), MAX_STILL_HELD))) {
      message.append("  * still held back: ").append(held).append('\n');
    }
    message.append("\nRun it again with replay(token, scenario), or with -Dassay.replay=");
    return Hidden.MEMBERS.explorationFailure(
        message.append(text).toString(),
        error,
        new Finding<>(text, schedules, departures, trace, trace.deliveries()));
  }
}
