package dev.assay.internal.report;

import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.report.TestResult.Status;
import dev.assay.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Turns the launcher's events into results. JUnit finds it through the service files. */
public final class RunListener implements TestExecutionListener, LauncherSessionListener {

  /** A test or container that has started. */
  private static final class Node {
    final TestIdentifier identifier;
    final String className;
    final List<String> path;
    final List<String> childPath;
    final long startedNanos = System.nanoTime();
    volatile Outcome outcome = TestResult.NO_CHECKS;
    volatile boolean reachedChild;

    Node(TestIdentifier identifier, @Nullable Node parent) {
      this.identifier = identifier;
      path = parent == null ? List.of() : parent.childPath;
      if (parent != null && !parent.className.isEmpty()) {
        className = parent.className;
      } else if (identifier.getSource().orElse(null) instanceof ClassSource source) {
        className = source.getClassName();
      } else {
        className = "";
      }
      if (identifier.isContainer()
          && !identifier.getUniqueIdObject().getLastSegment().getType().equals("engine")) {
        childPath = new ArrayList<>(path);
        childPath.add(identifier.getDisplayName());
      } else {
        childPath = path;
      }
    }

    TestResult result(boolean container, Status status, String detail) {
      return new TestResult(
          identifier.getUniqueId(),
          className,
          path,
          identifier.getDisplayName(),
          container,
          status,
          (System.nanoTime() - startedNanos) / 1_000_000,
          detail,
          outcome);
    }
  }

  private final Map<String, Node> running = new ConcurrentHashMap<>();
  private volatile @Nullable TestPlan plan;
  private volatile @Nullable Recording recording;

  /** For the service loader. */
  public RunListener() {}

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    Runs.sessionOpened();
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    Runs.sessionClosed();
  }

  @Override
  public void testPlanExecutionStarted(TestPlan testPlan) {
    ConfigurationParameters parameters = testPlan.getConfigurationParameters();
    plan = testPlan;
    recording =
        Runs.planStarted(
            settingsOrNull(parameters),
            parameters.get("assay.report.run").orElse("").strip(),
            !parameters.get("assay.report.dir").orElse("").isBlank());
  }

  @Override
  public void testPlanExecutionFinished(TestPlan testPlan) {
    Recording ended = recording;
    plan = null;
    recording = null;
    running.clear();
    try {
      if (ended != null && ended.usedAssay()) {
        Optional<String> unknown =
            Settings.unknownKeys(testPlan.getConfigurationParameters().keySet());
        if (unknown.isPresent()) {
          ended.warn(unknown.get());
        }
      }
    } finally {
      Runs.planFinished(ended);
    }
  }

  @Override
  public void executionStarted(TestIdentifier identifier) {
    Recording current = recording;
    if (current != null) {
      current.started(identifier.getUniqueId());
      running.put(identifier.getUniqueId(), enter(identifier));
    }
  }

  @Override
  public void executionSkipped(TestIdentifier identifier, @Nullable String reason) {
    Recording current = recording;
    if (current != null) {
      skipLeaves(current, enter(identifier), reason == null ? "" : reason);
    }
  }

  @Override
  public void reportingEntryPublished(TestIdentifier identifier, ReportEntry entry) {
    Recording current = recording;
    Node node = running.get(identifier.getUniqueId());
    Outcome outcome = ReportEntries.outcomeOf(entry.getKeyValuePairs());
    if (current != null && node != null && outcome != null) {
      node.outcome = outcome;
      current.markUsed();
    }
  }

  @Override
  public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
    Recording current = recording;
    Node node = running.remove(identifier.getUniqueId());
    if (current == null || node == null) {
      return;
    }
    boolean container = !identifier.isTest();
    Throwable error = result.getThrowable().orElse(null);
    if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
      current.add(node.result(container, Status.PASSED, ""));
    } else if (result.getStatus() == TestExecutionResult.Status.FAILED) {
      if (error != null) {
        node.outcome = ErrorText.withOtherErrors(node.outcome, error);
      }
      current.add(node.result(container, Status.FAILED, error == null ? "" : ErrorText.of(error)));
    } else {
      String reason = error == null ? "" : ErrorText.messageOf(error);
      boolean skipsTests = container && !node.reachedChild;
      if (!skipsTests || !childrenOf(node).isEmpty()) {
        current.add(node.result(container, Status.SKIPPED, reason));
      }
      if (skipsTests) {
        skipLeaves(current, node, reason);
      }
    }
  }

  private Node enter(TestIdentifier identifier) {
    Node parent = running.get(identifier.getParentId().orElse(""));
    if (parent != null) {
      parent.reachedChild = true;
    }
    return new Node(identifier, parent);
  }

  /** A skipped factory or template has no children yet, so it stands for its tests. */
  private void skipLeaves(Recording current, Node node, String reason) {
    Set<TestIdentifier> children = childrenOf(node);
    if (children.isEmpty()) {
      current.add(node.result(false, Status.SKIPPED, reason));
    }
    for (TestIdentifier child : children) {
      skipLeaves(current, new Node(child, node), reason);
    }
  }

  private Set<TestIdentifier> childrenOf(Node node) {
    TestPlan current = plan;
    return current == null ? Set.of() : current.getChildren(node.identifier);
  }

  private static @Nullable Settings settingsOrNull(ConfigurationParameters parameters) {
    try {
      return new Settings(parameters::get);
    } catch (IllegalArgumentException reportedByTheExtension) {
      return null;
    }
  }
}
