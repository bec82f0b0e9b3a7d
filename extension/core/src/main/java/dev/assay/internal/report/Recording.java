package dev.assay.internal.report;

import dev.assay.internal.explain.Colors;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What this JVM has seen of one run, which may take several test plans. Any thread may call. */
final class Recording {

  /** Characters of failure text kept in full. When everything fails, the first few say enough. */
  private static final long TEXT_BUDGET = 8_000_000;

  private static final int TEXT_OVER_BUDGET = 300;
  private static final int MAX_LATE_CHECKS = 1000;

  final RunIdentity run;
  final Settings settings;

  private final String jvm = RunIdentity.randomId();
  private final long started = System.currentTimeMillis();
  private final Set<String> ids = ConcurrentHashMap.newKeySet();
  private final Set<String> listedContainers = new HashSet<>();
  private final List<TestResult> results = new ArrayList<>();
  private final Map<List<String>, Part.LateCheck> lateChecks = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> printedWarnings = new HashSet<>();
  private volatile boolean usedAssay;
  private long textKept;
  private int printedResults;
  private int printedLateChecks;

  Recording(RunIdentity run, Settings settings) {
    this.run = run;
    this.settings = settings;
  }

  void started(String id) {
    ids.add(id);
  }

  void markUsed() {
    usedAssay = true;
  }

  boolean usedAssay() {
    return usedAssay;
  }

  /** A container is worth a row if it failed or checked, or if that row supersedes one that did. */
  synchronized void add(TestResult result) {
    if (result.container()) {
      if (result.status() == TestResult.Status.FAILED || result.outcome().counts().total() > 0) {
        listedContainers.add(result.id());
      } else if (!listedContainers.contains(result.id())) {
        return;
      }
    }
    results.add(textKept > TEXT_BUDGET ? shortened(result) : result);
    textKept += result.detail().length();
    for (Outcome.Failed failure : result.outcome().failures()) {
      textKept += failure.text().length() + 100L * failure.deliveries().size();
    }
  }

  /** Returns whether the check is news to this run. */
  synchronized boolean addLate(String testId, Part.LateCheck late) {
    if (!ids.contains(testId) || lateChecks.size() >= MAX_LATE_CHECKS) {
      return false;
    }
    usedAssay = true;
    return lateChecks.putIfAbsent(List.of(testId, late.place()), late) == null;
  }

  synchronized void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Writes the files, and prints the run's totals with what is new since the last call. */
  synchronized void publish() {
    if (!usedAssay && (!run.shared() || results.isEmpty())) {
      return;
    }
    Part part = snapshot();
    Path directory = settings.reportDirectory().orElse(null);
    if (directory != null) {
      try (ReportFolder folder = new ReportFolder(directory, run)) {
        if (usedAssay || folder.offer(part)) {
          Report report = folder.update(part, warnings);
          // Still under the folder's lock, so that the forks' totals come out in order.
          print(part, report, Page.isForeign(folder.page()) ? null : folder.page());
        }
        return;
      } catch (IOException | RuntimeException e) {
        warn("Could not write the report to " + directory + ": " + ReportFolder.reason(e) + ".");
      }
    }
    if (usedAssay) {
      print(part, new Report(List.of(part)), null);
    }
  }

  private Part snapshot() {
    Settings.Shard shard = settings.shard();
    return new Part(
        run.id(),
        jvm,
        System.getProperty("basedir", System.getProperty("user.dir", "")),
        shard.count() == 1 ? "" : shard.number() + "/" + shard.count(),
        started,
        System.currentTimeMillis(),
        List.copyOf(results),
        List.copyOf(lateChecks.values()),
        List.of());
  }

  private void print(Part part, Report report, @Nullable Path page) {
    ConsoleSummary summary =
        new ConsoleSummary(Colors.enabled(settings.color().name().toLowerCase(Locale.ROOT)));
    List<TestResult> fresh = part.results().subList(printedResults, part.results().size());
    boolean stats = settings.stats() != Settings.StatsLevel.OFF;
    if (settings.stats() == Settings.StatsLevel.TESTS) {
      summary.tests(fresh);
    }
    if (stats) {
      summary.totals(report, true);
      summary.todos(fresh);
    }
    // Even with the statistics off: such a check may have failed, and nothing else says so.
    summary.lateChecks(part.lateChecks().subList(printedLateChecks, part.lateChecks().size()));
    for (String warning : warnings) {
      if (printedWarnings.add(warning)) {
        summary.warning(warning);
      }
    }
    if (stats && page != null) {
      summary.link(page);
    }
    printedResults = part.results().size();
    printedLateChecks = part.lateChecks().size();
    System.out.print(summary.text());
    System.out.flush();
  }

  private static TestResult shortened(TestResult result) {
    Outcome outcome = result.outcome();
    List<Outcome.Failed> failures = new ArrayList<>();
    if (!outcome.failures().isEmpty()) {
      Outcome.Failed first = outcome.failures().get(0);
      String text = ErrorText.cut(first.text(), TEXT_OVER_BUDGET);
      failures.add(new Outcome.Failed(first.section(), first.place(), text, List.of()));
    }
    return new TestResult(
        result.id(),
        result.className(),
        result.path(),
        result.name(),
        result.container(),
        result.status(),
        result.millis(),
        ErrorText.cut(result.detail(), TEXT_OVER_BUDGET),
        new Outcome(outcome.counts(), outcome.sections(), failures, outcome.todos()));
  }
}
