package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.report.TestResult.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Parts added up. A test that was run again counts once, by its last attempt. The same test in
 * another run, module or shard is another test, so a pass there never hides a failure here.
 */
final class Report {

  /** A test with all its attempts. */
  static final class Entry {
    /** Index into {@link Report#origins}. */
    final int origin;

    final List<TestResult> earlier = new ArrayList<>(0);
    TestResult last;

    private Entry(int origin, TestResult first) {
      this.origin = origin;
      this.last = first;
    }

    boolean flaky() {
      for (TestResult attempt : earlier) {
        if (attempt.status() == Status.FAILED) {
          return last.status() != Status.FAILED;
        }
      }
      return false;
    }
  }

  final List<Entry> entries = new ArrayList<>();

  /** The first part of each distinct run, module and shard. */
  final List<Part> origins = new ArrayList<>();

  final List<Part.LateCheck> lateChecks = new ArrayList<>();
  final Set<String> warnings = new LinkedHashSet<>();
  final int jvms;
  long started = Long.MAX_VALUE;
  long finished;

  Counts checks = Counts.NONE;
  int passed;
  int failed;
  int flaky;
  int skipped;

  Report(List<Part> parts) {
    jvms = parts.size();
    Map<List<String>, Integer> originIndexes = new HashMap<>();
    List<Map<String, Entry>> entriesByOrigin = new ArrayList<>();
    for (Part part : oldestFirst(parts)) {
      List<String> key = List.of(part.run(), part.directory(), part.shard());
      Integer origin = originIndexes.get(key);
      if (origin == null) {
        origin = origins.size();
        originIndexes.put(key, origin);
        origins.add(part);
        entriesByOrigin.add(new HashMap<>());
      }
      add(part, origin, entriesByOrigin.get(origin));
    }
    for (Entry entry : entries) {
      count(entry);
    }
  }

  int tests() {
    return passed + failed + flaky + skipped;
  }

  private static List<Part> oldestFirst(List<Part> parts) {
    if (parts.size() < 2) {
      return parts;
    }
    List<Part> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparingLong(Part::finished));
    return sorted;
  }

  private void add(Part part, int origin, Map<String, Entry> entriesById) {
    started = Math.min(started, part.started());
    finished = Math.max(finished, part.finished());
    lateChecks.addAll(part.lateChecks());
    warnings.addAll(part.warnings());
    for (TestResult result : part.results()) {
      Entry entry = entriesById.get(result.id());
      if (entry == null) {
        entry = new Entry(origin, result);
        entriesById.put(result.id(), entry);
        entries.add(entry);
      } else {
        entry.earlier.add(entry.last);
        entry.last = result;
      }
    }
  }

  private void count(Entry entry) {
    TestResult result = entry.last;
    checks = checks.plus(result.outcome().counts());
    if (entry.flaky()) {
      flaky++;
    } else if (result.status() == Status.FAILED) {
      // A container too, or a class whose set-up fails would leave no trace in the totals.
      failed++;
    } else if (!result.container()) {
      if (result.status() == Status.PASSED) {
        passed++;
      } else {
        skipped++;
      }
    }
  }
}
