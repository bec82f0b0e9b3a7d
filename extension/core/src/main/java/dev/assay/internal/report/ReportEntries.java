package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Where the extension hands over what a test recorded. */
public final class ReportEntries {

  private static final String KEY = "assay.checks";

  /**
   * An entry holds only text, and IDEs print it. JUnit calls the listeners of the test's own
   * launcher on the publishing thread, so the details wait here for just that call: no other run
   * can see them, and nothing is left behind where nobody listens.
   */
  private static final ThreadLocal<Outcome> BEING_PUBLISHED = new ThreadLocal<>();

  private ReportEntries() {}

  /** Publishes the counts as a JUnit report entry, and the details to this run's listener. */
  public static void publish(ExtensionContext context, Outcome outcome) {
    BEING_PUBLISHED.set(outcome);
    try {
      String counts = ConsoleSummary.appendCounts(new StringBuilder(), outcome.counts()).toString();
      context.publishReportEntry(KEY, counts);
    } finally {
      BEING_PUBLISHED.remove();
    }
  }

  /** Notes a check that came after its test had ended. Any thread may call this. */
  public static void lateCheck(String testUniqueId, String testName, String place) {
    Runs.lateCheck(testUniqueId, new Part.LateCheck(testName, place));
  }

  /** Returns what the entry stands for, or null if it is not Assay's. */
  static @Nullable Outcome outcomeOf(Map<String, String> entry) {
    String counts = entry.get(KEY);
    if (counts == null) {
      return null;
    }
    Outcome outcome = BEING_PUBLISHED.get();
    return outcome != null ? outcome : countsOnly(counts);
  }

  /** All that a listener can learn when a framework gave the tests their own class loader. */
  private static @Nullable Outcome countsOnly(String text) {
    String[] words = text.split(" ", -1);
    if (words.length != 8) {
      return null;
    }
    try {
      Counts counts =
          new Counts(
              Long.parseUnsignedLong(words[0]),
              Long.parseUnsignedLong(words[4]),
              Long.parseUnsignedLong(words[2]),
              Long.parseUnsignedLong(words[6]));
      return new Outcome(counts, List.of(), List.of(), List.of());
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
