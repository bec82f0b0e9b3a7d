package dev.assay.harness;

import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The deliveries of a simulation, as text taken at the moment of each. A long run keeps its first
 * 100 steps, its last 10,000 and the marked ones, so gaps show in the numbers.
 */
public record Trace(List<Step> steps) {

  private static final int SHOWN_FIRST = 10;
  private static final int SHOWN_LAST = 40;
  private static final int SHOWN_MARKED = 20;

  /**
   * One delivery.
   *
   * @param time the virtual time since the start
   * @param message the message's text on one line, cut if it is long
   * @param note what else happened, such as {@code dead letter}; or empty
   * @param marked whether a failure depends on this step's place in the order
   */
  public record Step(
      int number,
      Duration time,
      String from,
      String to,
      String message,
      String note,
      boolean marked) {

    /**
     * Returns whether no actor handled the message because its receiver had stopped or was full.
     */
    public boolean isDeadLetter() {
      return note.contains("dead letter");
    }

    /** Returns text such as {@code alice → account: Write[value=10]}. */
    @Override
    public String toString() {
      return from + " → " + to + ": " + message + (note.isEmpty() ? "" : "   <- " + note);
    }
  }

  /** Copies the steps. */
  public Trace {
    steps = List.copyOf(steps);
  }

  /** Returns the messages that no actor handled. */
  public List<Step> deadLetters() {
    return steps.stream().filter(Step::isDeadLetter).toList();
  }

  /** Returns the steps that {@link #toString} shows: the first, the last, and round the marked. */
  public List<Step> excerpt() {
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
