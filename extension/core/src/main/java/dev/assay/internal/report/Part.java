package dev.assay.internal.report;

import java.util.List;

/**
 * What one JVM contributed to a run: the content of one JSON file.
 *
 * @param directory the project's folder, which tells modules apart
 * @param shard such as {@code 2/8}, or empty
 * @param results in the order they ended; an id repeats when a test was run again
 * @param warnings those that this JVM printed, so that the run's other JVMs need not
 */
record Part(
    String run,
    String jvm,
    String directory,
    String shard,
    long started,
    long finished,
    List<TestResult> results,
    List<LateCheck> lateChecks,
    List<String> warnings) {

  /** A check that came after its test had ended. */
  record LateCheck(String test, String place) {}

  Part withWarnings(List<String> given) {
    return new Part(run, jvm, directory, shard, started, finished, results, lateChecks, given);
  }
}
