package dev.assay.report;

import dev.assay.internal.report.MergeCommand;
import java.util.List;

/**
 * Merges the JSON reports of several runs, such as CI shards, into one page. It is the main class
 * of Assay's jar and needs nothing else on the class path.
 *
 * <pre>{@code java -jar assay-extension-0.1.0.jar -o report.html shard-1 shard-2}</pre>
 */
public final class MergeReports {

  private MergeReports() {}

  /**
   * Writes the page and prints the totals. Ends the JVM with status 1 if no page could be written,
   * and with 2 for wrong arguments; failed tests do not change the status.
   *
   * @param arguments JSON files or folders that hold them, and optionally {@code -o PAGE}
   */
  public static void main(String[] arguments) {
    int status = MergeCommand.run(List.of(arguments), System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }
}
