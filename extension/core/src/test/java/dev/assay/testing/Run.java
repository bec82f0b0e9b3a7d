package dev.assay.testing;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.assay.Stats;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestExecutionResult.Status;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;

/** One run of the real Jupiter engine, with its results by display name. */
public final class Run {

  public static final Map<String, String> PARALLEL =
      Map.of(
          "junit.jupiter.execution.parallel.enabled", "true",
          "junit.jupiter.execution.parallel.mode.default", "concurrent",
          "junit.jupiter.execution.parallel.config.strategy", "fixed",
          "junit.jupiter.execution.parallel.config.fixed.parallelism", "4");

  private final EngineExecutionResults results;

  private Run(DiscoverySelector selector, Map<String, String> settings) {
    results =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameters(settings)
            .selectors(selector)
            .execute();
  }

  public static Run of(Class<?> testClass) {
    return of(testClass, Map.of());
  }

  public static Run of(Class<?> testClass, Map<String, String> settings) {
    return new Run(selectClass(testClass), settings);
  }

  public static Run of(Class<?> testClass, String method) {
    return of(testClass, method, Map.of());
  }

  public static Run of(Class<?> testClass, String method, Map<String, String> settings) {
    Method selected =
        Arrays.stream(testClass.getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(method))
            .findFirst()
            .orElseThrow();
    return new Run(selectMethod(testClass, selected), settings);
  }

  /** The status of each test, without the parameter list in its name. */
  public Map<String, Status> tests() {
    Map<String, Status> statuses = new HashMap<>();
    results.testEvents().finished().stream()
        .forEach(event -> statuses.put(nameOf(event), resultOf(event).getStatus()));
    return statuses;
  }

  /** The status of the only test. */
  public Status status() {
    return resultOf(only(results.testEvents().finished().list())).getStatus();
  }

  /** The error of the only test or container that failed. */
  public Throwable error() {
    return resultOf(only(results.allEvents().failed().list())).getThrowable().orElseThrow();
  }

  public Throwable error(String name) {
    return resultOf(
            only(results.allEvents().finished().filter(e -> nameOf(e).equals(name)).toList()))
        .getThrowable()
        .orElseThrow();
  }

  public List<String> failedContainers() {
    return results.containerEvents().failed().map(Run::nameOf).toList();
  }

  /** What the tests published under the key, in order. */
  public List<String> entries(String key) {
    return results
        .testEvents()
        .reportingEntryPublished()
        .map(event -> event.getRequiredPayload(ReportEntry.class).getKeyValuePairs().get(key))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The counts that the only test published. */
  public Stats stats() {
    String counts =
        only(results.testEvents().reportingEntryPublished().list())
            .getRequiredPayload(ReportEntry.class)
            .getKeyValuePairs()
            .toString();
    return new Stats(
        count(counts, "passed"),
        count(counts, "failed"),
        count(counts, "todo"),
        count(counts, "skipped"));
  }

  private static long count(String counts, String label) {
    var matcher = Pattern.compile("(\\d+) " + label).matcher(counts);
    if (!matcher.find()) {
      throw new AssertionError("No count of " + label + " in " + counts);
    }
    return Long.parseLong(matcher.group(1));
  }

  private static Event only(List<Event> events) {
    if (events.size() != 1) {
      throw new AssertionError("Expected one event but got " + events);
    }
    return events.get(0);
  }

  private static String nameOf(Event event) {
    return event.getTestDescriptor().getDisplayName().replaceAll("\\(.*\\)$|^.*\\$", "");
  }

  private static TestExecutionResult resultOf(Event event) {
    return event.getRequiredPayload(TestExecutionResult.class);
  }
}
