package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Where the extension hands over what a test recorded. */
public final class ReportEntries {

  private ReportEntries() {}

  /** Publishes the counts as a JUnit report entry. */
  public static void publish(ExtensionContext context, Outcome outcome) {
    Counts counts = outcome.counts();
    context.publishReportEntry(
        "checks",
        counts.passed()
            + " passed, "
            + counts.todo()
            + " todo, "
            + counts.failed()
            + " failed, "
            + counts.skipped()
            + " skipped");
  }

  /** Notes a check that came after its test had ended. Any thread may call this. */
  public static void lateCheck(String testUniqueId, String testName, String place) {
    System.err.println("late check at " + place + ", after " + testName + " had ended");
  }
}
