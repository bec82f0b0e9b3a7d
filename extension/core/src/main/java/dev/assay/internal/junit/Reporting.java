package dev.assay.internal.junit;

import dev.assay.internal.ledger.Ledger;
import dev.assay.internal.ledger.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * Makes sure that JUnit sees each failure of one ledger once. JUnit shows the first error and only
 * suppresses later ones under it, so the failures so far must go with the first exception.
 */
final class Reporting {

  /** Adds the seed to an exception whose message cannot be changed. */
  private static final class Note extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Note(String text) {
      super(text, null, false, false);
    }
  }

  private final Ledger ledger;
  private final Run run;
  private final List<Throwable> exceptions = new ArrayList<>(0);

  /** The error that was handed to JUnit, and the failures that it shows. */
  private @Nullable Throwable handed;

  private @Nullable Verdict handedVerdict;

  /** The failures thrown from a callback, where no other extension can swallow them. */
  private @Nullable Verdict reported;

  Reporting(Ledger ledger, Run run) {
    this.ledger = ledger;
    this.run = run;
  }

  /** What the test threw, apart from its checks' failures. */
  List<Throwable> exceptions() {
    return exceptions;
  }

  Throwable instead(Throwable thrown, String seedNote) {
    if (thrown instanceof TestAbortedException) {
      return thrown; // A failure thrown at the end beats an abort.
    }
    Verdict verdict = Verdict.of(ledger);
    List<Throwable> besides = verdict.covers(thrown) ? List.of() : List.of(thrown);
    exceptions.addAll(besides);
    if (handed != null || !verdict.hasFailures()) {
      return thrown;
    }
    Throwable error = verdict.error(besides, seedNote, run.colorsMessages());
    handed = error;
    handedVerdict = verdict;
    return error == null ? thrown : error;
  }

  /** The error for whatever {@code known} does not show; null if there is nothing. */
  @Nullable Throwable unseen(
      @Nullable Throwable known, List<Throwable> fromCleanUp, String seedNote) {
    Verdict all = Verdict.of(ledger);
    // Another extension's exception handler may have swallowed what was handed over.
    boolean arrived = known != null && handed != null && holds(known, handed);
    Verdict seen = (reported == null && arrived) ? handedVerdict : reported;
    Verdict verdict = seen == null ? all : all.since(seen);
    reported = all;
    List<Throwable> besides = new ArrayList<>();
    for (Throwable thrown : fromCleanUp) {
      if (!all.covers(thrown)) {
        besides.add(thrown);
      }
    }
    exceptions.addAll(besides);
    if (verdict.hasFailures() || besides.size() > 1) {
      return verdict.error(besides, seedNote, run.colorsMessages());
    }
    Throwable unseen = besides.isEmpty() ? null : besides.get(0);
    Throwable shown = known == null || known instanceof TestAbortedException ? unseen : known;
    if (shown != null && seen == null && !seedNote.isEmpty()) {
      shown.addSuppressed(new Note(seedNote));
    }
    return unseen;
  }

  private static boolean holds(Throwable known, Throwable error) {
    return known == error || List.of(known.getSuppressed()).contains(error);
  }
}
