package dev.assay.internal.explain;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;

/** A unified diff from the expected text to the actual one, starting at their first difference. */
final class LineDiff {
  private static final int CONTEXT = 2;
  private static final int WIDTH = 120;
  private static final int MAX_RUN = 12;
  private static final int MAX_OUTPUT = 50;

  /** The diff takes quadratic time at worst, so it sees only this many lines of each text. */
  private static final int WINDOW = 500;

  private final Window actual;
  private final Window expected;
  private final int skippedLines;
  private final List<String> output = new ArrayList<>();

  /** Some lines of a text, and whether they reach its end. */
  private record Window(List<String> lines, boolean complete) {
    static Window of(String text, int from) {
      List<String> lines = new ArrayList<>();
      int start = from;
      while (start < text.length() && lines.size() < WINDOW) {
        int lineBreak = text.indexOf('\n', start);
        int end = lineBreak < 0 ? text.length() : lineBreak;
        lines.add(text.substring(start, end));
        start = end + 1;
      }
      return new Window(lines, start >= text.length());
    }

    int lengthOf(int count) {
      int length = 0;
      for (String line : lines.subList(0, count)) {
        length += line.length() + 1;
      }
      return length;
    }
  }

  private LineDiff(Window actual, Window expected, int skippedLines) {
    this.actual = actual;
    this.expected = expected;
    this.skippedLines = skippedLines;
  }

  static List<String> explain(String actual, String expected) {
    int at = TextDifference.commonPrefix(actual, expected);
    if (actual.replace("\r\n", "\n").equals(expected.replace("\r\n", "\n"))) {
      boolean actualHasReturn = actual.startsWith("\r", at);
      return List.of(
          "only the line endings differ, first on line "
              + Values.number(lineBreaksBefore(actual, at) + 1)
              + (actualHasReturn
                  ? ": actual has \\r\\n, expected has \\n"
                  : ": actual has \\n, expected has \\r\\n"));
    }
    int from = at;
    for (int i = 0; i <= CONTEXT && from >= 0; i++) {
      from = actual.lastIndexOf('\n', from - 1);
    }
    from++;
    LineDiff diff =
        new LineDiff(
            Window.of(actual, from), Window.of(expected, from), lineBreaksBefore(actual, from));
    diff.write(actual, expected, from);
    if (actual.endsWith("\n") != expected.endsWith("\n")) {
      diff.output.add(
          actual.endsWith("\n")
              ? "actual ends with a line break, expected does not"
              : "expected ends with a line break, actual does not");
    }
    return diff.output;
  }

  private void write(String actualText, String expectedText, int from) {
    List<AbstractDelta<String>> deltas =
        new ArrayList<>(DiffUtils.diff(expected.lines, actual.lines).getDeltas());
    if (deltas.isEmpty()) {
      return;
    }
    boolean complete = actual.complete && expected.complete;
    if (!complete && deltas.size() > 1 && reachesWindowEnd(deltas.get(deltas.size() - 1))) {
      // Lines that were added or removed earlier shift the windows against each other.
      deltas.remove(deltas.size() - 1);
    }
    output.add("--- expected");
    output.add("+++ actual");
    int next = 0;
    while (next < deltas.size() && output.size() < MAX_OUTPUT) {
      int end = next + 1;
      while (end < deltas.size()
          && end - next < MAX_RUN
          && deltas.get(end).getSource().getPosition() - expectedEnd(deltas.get(end - 1))
              <= 2 * CONTEXT) {
        end++;
      }
      int limit =
          end < deltas.size() ? deltas.get(end).getSource().getPosition() : expected.lines.size();
      int floor = next == 0 ? 0 : expectedEnd(deltas.get(next - 1));
      hunk(deltas.subList(next, end), floor, limit);
      next = end;
    }
    AbstractDelta<String> last = deltas.get(next - 1);
    if (next < deltas.size()
        || (!complete
            && !rest(actualText, from + actual.lengthOf(actualEnd(last)))
                .equals(rest(expectedText, from + expected.lengthOf(expectedEnd(last)))))) {
      output.add(
          "… more differences follow after line "
              + Values.number(skippedLines + actualEnd(last))
              + " of actual");
    }
  }

  /** Context comes only from the expected lines between {@code floor} and {@code limit}. */
  private void hunk(List<AbstractDelta<String>> deltas, int floor, int limit) {
    AbstractDelta<String> first = deltas.get(0);
    AbstractDelta<String> last = deltas.get(deltas.size() - 1);
    int before = Math.min(CONTEXT, first.getSource().getPosition() - floor);
    int after =
        Math.min(
            CONTEXT, Math.min(limit - expectedEnd(last), actual.lines.size() - actualEnd(last)));
    int line = first.getSource().getPosition() - before;
    output.add(
        "@@ -"
            + range(line, expectedEnd(last) + after)
            + " +"
            + range(first.getTarget().getPosition() - before, actualEnd(last) + after)
            + " @@");
    for (AbstractDelta<String> delta : deltas) {
      context(line, delta.getSource().getPosition());
      changed('-', delta.getSource().getLines(), delta.getTarget().getLines());
      changed('+', delta.getTarget().getLines(), delta.getSource().getLines());
      line = expectedEnd(delta);
    }
    context(line, line + after);
  }

  private void context(int from, int to) {
    for (String line : expected.lines.subList(from, to)) {
      output.add(" " + Visible.excerpt(line, 0, WIDTH));
    }
  }

  private void changed(char sign, List<String> lines, List<String> counterparts) {
    for (int i = 0; i < Math.min(lines.size(), MAX_RUN); i++) {
      String line = lines.get(i);
      int at = i < counterparts.size() ? TextDifference.commonPrefix(line, counterparts.get(i)) : 0;
      int start = at < WIDTH - 20 ? 0 : at - WIDTH / 2;
      output.add(sign + withTrailingSpaces(Visible.excerpt(line, start, start + WIDTH)));
    }
    if (lines.size() > MAX_RUN) {
      output.add(sign + "… " + Values.count(lines.size() - MAX_RUN, "more line"));
    }
  }

  private String range(int from, int to) {
    return (skippedLines + from + (to > from ? 1 : 0)) + "," + (to - from);
  }

  private boolean reachesWindowEnd(AbstractDelta<String> delta) {
    return expectedEnd(delta) == expected.lines.size() || actualEnd(delta) == actual.lines.size();
  }

  private static int expectedEnd(AbstractDelta<String> delta) {
    return delta.getSource().getPosition() + delta.getSource().size();
  }

  private static int actualEnd(AbstractDelta<String> delta) {
    return delta.getTarget().getPosition() + delta.getTarget().size();
  }

  private static String rest(String text, int from) {
    return text.substring(Math.min(from, text.length()));
  }

  private static String withTrailingSpaces(String line) {
    String ending = line.endsWith("\\r") ? "\\r" : "";
    String content = line.substring(0, line.length() - ending.length());
    String stripped = content.stripTrailing();
    return stripped + "·".repeat(content.length() - stripped.length()) + ending;
  }

  static int lineBreaksBefore(String text, int end) {
    int count = 0;
    for (int i = 0; i < end; i++) {
      if (text.charAt(i) == '\n') {
        count++;
      }
    }
    return count;
  }
}
