package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import java.util.List;

/**
 * One execution of a test, or of a container that failed or made checks outside its tests.
 *
 * @param className the outermost class, or empty
 * @param path the display names of the enclosing containers, outermost first
 * @param detail the error of a failure or the reason for a skip, or empty
 */
record TestResult(
    String id,
    String className,
    List<String> path,
    String name,
    boolean container,
    Status status,
    long millis,
    String detail,
    Outcome outcome) {

  /** The outcome of a test that did not use Assay. */
  static final Outcome NO_CHECKS = new Outcome(Counts.NONE, List.of(), List.of(), List.of());

  /** How JUnit ended the test. An aborted test counts as skipped, as build tools count it. */
  enum Status {
    PASSED("passed"),
    FAILED("failed"),
    SKIPPED("skipped");

    final String word;

    Status(String word) {
      this.word = word;
    }
  }
}
