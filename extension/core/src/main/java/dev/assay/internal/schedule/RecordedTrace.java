package dev.assay.internal.schedule;

import dev.assay.actors.internal.Nanos;
import dev.assay.harness.Trace;
import dev.assay.internal.ledger.Traced.Delivery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A trace, and the excerpt of it that a failure shows. */
public record RecordedTrace(List<Step> steps) implements Trace {

  private static final int SHOWN_FIRST = 10;
  private static final int SHOWN_LAST = 40;
  private static final int SHOWN_MARKED = 20;

  record Entry(
      int number,
      Duration time,
      String from,
      String to,
      String message,
      String note,
      boolean marked)
      implements Step {

    @Override
    public boolean isDeadLetter() {
      return note.contains("dead letter");
    }

    @Override
    public String toString() {
      return from + " → " + to + ": " + message + (note.isEmpty() ? "" : "   <- " + note);
    }
  }

  public RecordedTrace {
    steps = List.copyOf(steps);
  }

  /** Returns the excerpt as the report draws it. */
  public List<Delivery> deliveries() {
    List<Delivery> deliveries = new ArrayList<>();
    for (Step step : excerpt()) {
      String message =
          step.note().isEmpty() ? step.message() : step.message() + " (" + step.note() + ")";
      deliveries.add(new Delivery(step.number(), step.from(), step.to(), message, step.marked()));
    }
    return deliveries;
  }

  /** Returns the steps that {@link #toString} shows: the first, the last, and round the marked. */
  private List<Step> excerpt() {
    List<Step> shown = new ArrayList<>();
    int marked = 0;
    for (int i = 0; i < steps.size(); i++) {
      boolean nearMark =
          marked < SHOWN_MARKED && (isMarked(i - 1) || isMarked(i) || isMarked(i + 1));
      if (i < SHOWN_FIRST || i >= steps.size() - SHOWN_LAST || nearMark) {
        shown.add(steps.get(i));
      }
      marked += isMarked(i) ? 1 : 0;
    }
    return shown;
  }

  private boolean isMarked(int index) {
    return index >= 0 && index < steps.size() && steps.get(index).marked();
  }

  /** Returns the numbered steps, one to a line; a long trace says what it leaves out. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n").setEmptyValue("  (no steps)");
    int width = steps.isEmpty() ? 0 : String.valueOf(steps.get(steps.size() - 1).number()).length();
    String indent = " ".repeat(width + 6);
    int previous = 0;
    Duration time = Duration.ZERO;
    for (Step step : excerpt()) {
      int gap = step.number() - previous - 1;
      if (gap > 0) {
        lines.add(indent + "... " + gap + (gap == 1 ? " step" : " steps") + " left out");
      }
      if (!step.time().equals(time)) {
        lines.add(indent + "-- at " + Nanos.format(step.time().toNanos()));
      }
      String number = String.valueOf(step.number());
      String padding = " ".repeat(Math.max(0, width - number.length()));
      lines.add((step.marked() ? "  * " : "    ") + padding + number + "  " + step);
      previous = step.number();
      time = step.time();
    }
    return lines.toString();
  }
}
