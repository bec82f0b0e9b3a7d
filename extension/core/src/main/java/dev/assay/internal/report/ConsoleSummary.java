package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The lines at the end of a run. Assay's own words are ASCII, so they survive any console, and no
 * line starts with a user's text, which CI servers would search for commands.
 */
final class ConsoleSummary {

  private static final String RED = "\u001b[31m";
  private static final String GREEN = "\u001b[32m";
  private static final String YELLOW = "\u001b[33m";
  private static final String RESET = "\u001b[0m";
  private static final int MAX_TEXT = 1000;

  private final StringBuilder out = new StringBuilder();
  private final boolean colored;

  ConsoleSummary(boolean colored) {
    this.colored = colored;
  }

  static StringBuilder appendCounts(StringBuilder text, Counts counts) {
    text.append(counts.passed()).append(" passed, ").append(counts.todo()).append(" todo, ");
    return text.append(counts.failed())
        .append(" failed, ")
        .append(counts.skipped())
        .append(" skipped");
  }

  /** Returns the text as one line that cannot control the terminal. */
  static String printable(String text) {
    ConsoleSummary line = new ConsoleSummary(false);
    line.userText(text);
    return line.text();
  }

  /** One line for each test. */
  void tests(List<TestResult> results) {
    for (TestResult result : results) {
      String status = result.status().word;
      out.append("  ");
      label(status, colorOf(result.status()));
      out.append(" ".repeat(8 - status.length()));
      title(result);
      if (result.outcome().counts().total() > 0) {
        appendCounts(out.append(": "), result.outcome().counts());
      }
      endLine();
    }
  }

  /** The totals. No fork can know that it is the last, so while others may follow it says so. */
  void totals(Report report, boolean moreMayFollow) {
    Counts checks = report.checks;
    boolean failed = checks.failed() > 0 || report.failed > 0;
    StringBuilder line = appendCounts(new StringBuilder("checks: "), checks);
    line.append(" in ").append(report.tests()).append(report.tests() == 1 ? " test" : " tests");
    label(line.toString(), failed ? RED : checks.todo() > 0 || report.flaky > 0 ? YELLOW : GREEN);
    if (report.jvms > 1) {
      out.append(" (").append(report.jvms).append(moreMayFollow ? " JVMs so far)" : " JVMs)");
    }
    endLine();
    if (report.passed < report.tests()) {
      out.append("tests: ").append(report.passed).append(" passed, ");
      if (report.flaky > 0) {
        out.append(report.flaky).append(" flaky, ");
      }
      out.append(report.failed).append(" failed, ").append(report.skipped).append(" skipped");
      endLine();
    }
  }

  /** One line for each marker, however many tests or loop turns reached it. */
  void todos(List<TestResult> results) {
    Map<List<String>, List<TestResult>> reachedBy = new LinkedHashMap<>();
    for (TestResult result : results) {
      for (Outcome.OpenTodo todo : result.outcome().todos()) {
        List<String> marker = List.of(todo.place(), todo.reason());
        List<TestResult> tests = reachedBy.get(marker);
        if (tests == null) {
          tests = new ArrayList<>();
          reachedBy.put(marker, tests);
        }
        if (tests.isEmpty() || !tests.get(tests.size() - 1).id().equals(result.id())) {
          tests.add(result);
        }
      }
    }
    for (Map.Entry<List<String>, List<TestResult>> marker : reachedBy.entrySet()) {
      todo(marker.getKey().get(0), marker.getKey().get(1), marker.getValue());
    }
  }

  void lateChecks(List<Part.LateCheck> lateChecks) {
    for (Part.LateCheck late : lateChecks) {
      out.append("  ");
      label("late", RED);
      place(late.place());
      out.append("  a check came after ");
      userText(late.test());
      out.append(" had ended");
      endLine();
    }
  }

  void link(Path page) {
    out.append("report: ").append(page.toAbsolutePath().normalize().toUri());
    endLine();
  }

  void warning(String message) {
    label("Assay warning: ", YELLOW);
    userText(message);
    endLine();
  }

  String text() {
    return out.toString();
  }

  private void todo(String place, String reason, List<TestResult> tests) {
    out.append("  ");
    label("todo", YELLOW);
    place(place);
    if (!reason.isEmpty()) {
      out.append("  ");
      userText(reason);
    }
    out.append("  (");
    title(tests.get(0));
    if (tests.size() > 1) {
      out.append(" and ").append(tests.size() - 1).append(" more");
    }
    out.append(')');
    endLine();
  }

  private void place(String place) {
    if (!place.isEmpty()) {
      out.append("  ");
      userText(place);
    }
  }

  private void title(TestResult result) {
    for (String container : result.path()) {
      userText(container);
      out.append(" > ");
    }
    userText(result.name());
  }

  private static String colorOf(TestResult.Status status) {
    if (status == TestResult.Status.FAILED) {
      return RED;
    }
    return status == TestResult.Status.PASSED ? GREEN : YELLOW;
  }

  private void label(String text, String color) {
    if (colored) {
      out.append(color).append(text).append(RESET);
    } else {
      out.append(text);
    }
  }

  /** Spells out whatever could move the cursor, start a line or reorder the text around it. */
  private void userText(String text) {
    int end = Math.min(text.length(), MAX_TEXT);
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        out.append("\\n");
      } else if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    if (end < text.length()) {
      out.append("...");
    }
  }

  private void endLine() {
    out.append(System.lineSeparator());
  }
}
