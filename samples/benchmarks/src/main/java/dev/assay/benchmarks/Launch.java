package dev.assay.benchmarks;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.Map;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs a test class with JUnit's launcher, as a build tool does. */
final class Launch {

  private Launch() {}

  static TestExecutionSummary run(
      String tests, Map<String, String> settings, TestExecutionListener listener) {
    SummaryGeneratingListener summary = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(tests))
                .configurationParameters(settings)
                .build(),
            summary,
            listener);
    return summary.getSummary();
  }

  static void passing(Class<?> tests) {
    passing(tests.getName(), Map.of(), new TestExecutionListener() {});
  }

  /** A test that failed early would look fast. */
  static void passing(String tests, Map<String, String> settings, TestExecutionListener listener) {
    TestExecutionSummary summary = run(tests, settings, listener);
    if (summary.getTotalFailureCount() > 0) {
      throw new IllegalStateException(
          tests + " failed", summary.getFailures().get(0).getException());
    }
    if (summary.getTestsSucceededCount() == 0) {
      throw new IllegalStateException(tests + " has no tests");
    }
  }
}
