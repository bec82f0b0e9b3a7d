package dev.assay.internal.schedule.search;

import static java.util.Objects.requireNonNull;

import dev.assay.harness.ExplorationFailure;
import dev.assay.harness.Trace;
import dev.assay.internal.ledger.Traced;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.SimulationFailure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one failure that an exploration or a replay reports. */
final class FailedSchedule extends ExplorationFailure implements Traced {

  private static final long serialVersionUID = 1;
  private static final int MAX_STILL_HELD = 10;

  private final String token;
  private final long schedules;
  private final int departures;
  private final transient @Nullable Trace trace;

  private FailedSchedule(
      String message, Throwable cause, String token, long schedules, int departures, Trace trace) {
    super(message, cause);
    this.token = token;
    this.schedules = schedules;
    this.departures = departures;
    this.trace = trace;
  }

  /** Lays out the headline, the run's error, its steps and its token. */
  static FailedSchedule of(
      String headline, Run run, Token token, long schedules, List<Event> stillHeld) {
    Throwable error = requireNonNull(run.failure());
    Trace trace = run.simulation().verdict().trace();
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
    return new FailedSchedule(
        message.append(text).toString(), error, text, schedules, departures, trace);
  }

  @Override
  public String token() {
    return token;
  }

  @Override
  public long schedules() {
    return schedules;
  }

  @Override
  public int departures() {
    return departures;
  }

  @Override
  public Trace trace() {
    return trace == null ? new Trace(List.of()) : trace;
  }

  @Override
  public List<Delivery> deliveries() {
    return SimulationFailure.deliveries(trace());
  }
}
