package dev.assay.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Shows where two unequal texts differ. */
final class TextDifference {
  /** Up to this length the eye finds a visible difference without help. */
  private static final int SHORT = 40;

  private static final int CONTEXT = 30;

  private TextDifference() {}

  /** Whether both texts can be read side by side on one line. */
  static boolean areShort(String actual, String expected) {
    return actual.length() <= SHORT && expected.length() <= SHORT && !areLines(actual, expected);
  }

  /** Returns nothing for short texts whose difference is plain to see. */
  static List<String> explain(String actual, String expected) {
    if (areLines(actual, expected)) {
      return LineDiff.explain(actual, expected);
    }
    List<String> lines = new ArrayList<>();
    int at = commonPrefix(actual, expected);
    boolean exotic = isExotic(actual, at) || isExotic(expected, at);
    String remark = Likeness.ofTexts(actual, expected);
    if (remark != null) {
      lines.add(remark);
    }
    if (areShort(actual, expected)
        && !exotic
        && (remark == null || actual.equalsIgnoreCase(expected))) {
      return lines;
    }
    lines.add(
        "first difference at index "
            + Values.number(at)
            + (actual.length() == expected.length() || areShort(actual, expected)
                ? ":"
                : " (" + lengths(actual.length(), expected.length(), "character") + "):"));
    lines.addAll(marked("  expected: ", expected, at, "  actual  : ", actual, at));
    if (exotic && at < actual.length() && at < expected.length()) {
      lines.add("actual has " + name(actual, at) + ", expected has " + name(expected, at));
    }
    return lines;
  }

  static String lengths(int actual, int expected, String unit) {
    return "actual has " + Values.count(actual, unit) + ", expected has " + Values.number(expected);
  }

  /** Returns excerpts of both texts, aligned at the given indexes, and a caret under them. */
  static List<String> marked(
      String expectedLabel,
      String expected,
      int expectedAt,
      String actualLabel,
      String actual,
      int actualAt) {
    int expectedLead = lead(expected, expectedAt);
    int actualLead = lead(actual, actualAt);
    int lead = Math.max(expectedLead, actualLead);
    return List.of(
        expectedLabel + " ".repeat(lead - expectedLead) + around(expected, expectedAt),
        actualLabel + " ".repeat(lead - actualLead) + around(actual, actualAt),
        " ".repeat(actualLabel.length() + 1 + lead) + "^");
  }

  /** The length of the shared start, which never ends inside a surrogate pair. */
  static int commonPrefix(String first, String second) {
    int limit = Math.min(first.length(), second.length());
    int length = 0;
    while (length < limit && first.charAt(length) == second.charAt(length)) {
      length++;
    }
    return Math.min(Visible.boundary(first, length), Visible.boundary(second, length));
  }

  /** The length of the shared end, leaving the first {@code skipped} characters of each alone. */
  static int commonSuffix(String first, String second, int skipped) {
    int limit = Math.min(first.length(), second.length()) - skipped;
    int length = 0;
    while (length < limit
        && first.charAt(first.length() - 1 - length)
            == second.charAt(second.length() - 1 - length)) {
      length++;
    }
    return length;
  }

  private static boolean areLines(String actual, String expected) {
    return hasInnerBreak(actual) || hasInnerBreak(expected);
  }

  private static boolean hasInnerBreak(String text) {
    int at = text.indexOf('\n');
    return at >= 0 && at < text.length() - 1;
  }

  private static String around(String text, int at) {
    return '"' + Visible.excerpt(text, at - CONTEXT, at + CONTEXT) + '"';
  }

  /** The number of columns that {@link #around} takes before the character at that index. */
  private static int lead(String text, int at) {
    int start = Visible.boundary(text, at - CONTEXT);
    String before = Visible.escape(text.substring(start, Visible.boundary(text, at)));
    return (start > 0 ? 1 : 0) + before.codePointCount(0, before.length());
  }

  private static boolean isExotic(String text, int at) {
    return at < text.length() && (text.charAt(at) < ' ' || text.charAt(at) > '~');
  }

  private static String name(String text, int at) {
    int point = text.codePointAt(at);
    String name = Character.getName(point);
    return String.format(Locale.ROOT, "U+%04X", point) + (name == null ? "" : " " + name);
  }
}
