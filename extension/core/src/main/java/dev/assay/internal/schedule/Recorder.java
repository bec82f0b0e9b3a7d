package dev.assay.internal.schedule;

import dev.assay.harness.Trace;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the trace. A message is turned into text before its handler can change it. That is too
 * slow for a search, which only counts the lines and gets its text from a repeat of the run.
 */
final class Recorder {

  private static final int KEPT_FIRST = 100;
  private static final int KEPT_LAST = 10_000;
  private static final int KEPT_MARKED = 1_000;
  private static final int LONG_TEXT = 10_000;
  private static final long LONG_TEXT_BUDGET = 50_000_000;

  /** A step to which notes can still be added. */
  static final class Line {
    private final Trace.Step step;
    private String note;

    private Line(Trace.Step step) {
      this.step = step;
      this.note = step.note();
    }

    void note(String text) {
      if (note.length() < 1_000) {
        note = note.isEmpty() ? text : note + ", " + text;
      }
    }

    private Trace.Step toStep() {
      return new RecordedTrace.Entry(
          step.number(), step.time(), step.from(), step.to(), step.message(), note, step.marked());
    }
  }

  final boolean keepsText;
  private final List<Line> kept = new ArrayList<>();
  private final ArrayDeque<Line> latest = new ArrayDeque<>(0);
  private @Nullable Set<Class<?>> tooCostly;
  private long longText;
  private int lines;

  Recorder(boolean keepsText) {
    this.keepsText = keepsText;
  }

  @Nullable Line add(Event event, long now) {
    event.number = ++lines;
    if (!keepsText) {
      return null;
    }
    Line line = new Line(step(event, now, text(event.payload)));
    latest.add(line);
    if (latest.size() > KEPT_LAST) {
      Line old = latest.remove();
      if (kept.size() < (old.step.marked() ? KEPT_MARKED : KEPT_FIRST)) {
        kept.add(old);
      }
    }
    return line;
  }

  RecordedTrace trace() {
    List<Trace.Step> steps = new ArrayList<>();
    for (Line line : kept) {
      steps.add(line.toStep());
    }
    for (Line line : latest) {
      steps.add(line.toStep());
    }
    return new RecordedTrace(steps);
  }

  /** For a run that cannot be repeated: only the types, as the messages may have changed since. */
  static RecordedTrace outline(History history) {
    List<Trace.Step> steps = new ArrayList<>();
    int size = history.picked.size();
    for (Event event : history.picked.subList(Math.max(0, size - KEPT_LAST), size)) {
      if (event.number > 0) {
        steps.add(step(event, 0, MessageText.typeName(event.payload.getClass())));
      }
    }
    return new RecordedTrace(steps);
  }

  private static Trace.Step step(Event event, long now, String message) {
    return new RecordedTrace.Entry(
        event.number,
        Duration.ofNanos(now),
        MessageText.oneLine(event.from.name),
        MessageText.oneLine(event.to.name),
        message,
        event.mark == null ? "" : event.mark,
        event.mark != null);
  }

  /** Stops asking a class for its text once huge texts have cost too much time. */
  private String text(Object payload) {
    if (tooCostly != null && tooCostly.contains(payload.getClass())) {
      return MessageText.typeName(payload.getClass()) + " (too long to show)";
    }
    String whole = MessageText.whole(payload);
    if (whole.length() > LONG_TEXT && !(payload instanceof String)) {
      longText += whole.length();
      if (longText > LONG_TEXT_BUDGET) {
        tooCostly = tooCostly == null ? new HashSet<>() : tooCostly;
        tooCostly.add(payload.getClass());
      }
    }
    return MessageText.oneLine(whole);
  }
}
