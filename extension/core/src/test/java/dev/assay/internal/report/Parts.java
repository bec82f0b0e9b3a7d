package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.report.TestResult.Status;
import java.util.List;

/** Short ways to make what a JVM would have recorded. */
final class Parts {
  private Parts() {}

  static Part part(String run, String jvm, long finished, TestResult... results) {
    return new Part(run, jvm, "/shop", "", 1, finished, List.of(results), List.of(), List.of());
  }

  static TestResult passed(String className, String name, int checks) {
    Outcome outcome = new Outcome(new Counts(checks, 0, 0, 0), List.of(), List.of(), List.of());
    return result(className, name, Status.PASSED, outcome);
  }

  static TestResult failed(String className, String name, String text) {
    Outcome.Failed failure = new Outcome.Failed(List.of(), className + ".java:7", text, List.of());
    Outcome outcome = new Outcome(new Counts(0, 1, 0, 0), List.of(), List.of(failure), List.of());
    return result(className, name, Status.FAILED, outcome);
  }

  static TestResult result(String className, String name, Status status, Outcome outcome) {
    String id = className + "#" + name;
    return new TestResult(
        id, "com.shop." + className, List.of(className), name, false, status, 2, "", outcome);
  }
}
