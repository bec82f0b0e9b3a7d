package dev.assay.pekko;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.assay.AssayExtension;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs tests in the real Jupiter engine, to see how they end. */
final class Engine {

  private static final ThreadLocal<PekkoScenario> BODY = new ThreadLocal<>();

  private Engine() {}

  /** Returns the error of a test with this body, which must fail. */
  static Throwable failureOf(PekkoScenario body) {
    BODY.set(body);
    try {
      return failureOf(Case.class);
    } finally {
      BODY.remove();
    }
  }

  static Throwable failureOf(Class<?> tests) {
    List<Throwable> failures = failures(run(tests, Map.of()));
    assertThat(failures).as("failures").hasSize(1);
    return failures.get(0);
  }

  static EngineExecutionResults run(Class<?> tests, Map<String, String> settings) {
    return EngineTestKit.engine("junit-jupiter")
        .configurationParameters(settings)
        .selectors(selectClass(tests))
        .execute();
  }

  static List<Throwable> failures(EngineExecutionResults results) {
    return results
        .allEvents()
        .failed()
        .map(event -> event.getRequiredPayload(TestExecutionResult.class))
        .map(result -> result.getThrowable().orElseThrow())
        .toList();
  }

  /** All that a build log would show of an error. */
  static String printed(Throwable error) {
    StringWriter text = new StringWriter();
    error.printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  @ExtendWith(AssayExtension.class)
  static class Case {
    @Test
    void body(PekkoHarness pekko) throws Exception {
      BODY.get().run(pekko);
    }
  }
}
