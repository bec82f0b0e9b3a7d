package dev.assay.internal.ledger;

import dev.assay.internal.layout.ChecksFailedError;
import dev.assay.internal.layout.Errors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;

/** A ledger's failures at one moment, and the one error that shows them. */
public final class Verdict {

  private final List<AssertionError> failures;
  private final long failed;
  private final long made;

  private Verdict(List<AssertionError> failures, long failed, long made) {
    this.failures = failures;
    this.failed = failed;
    this.made = made;
  }

  public static Verdict of(Ledger ledger) {
    synchronized (ledger) {
      Counts counts = ledger.counts();
      if (counts.failed() == 0) {
        return new Verdict(List.of(), 0, counts.total());
      }
      List<AssertionError> failures = new ArrayList<>();
      for (Recorded failure : ledger.failures()) {
        failures.add(failure.error());
      }
      return new Verdict(failures, counts.failed(), counts.total());
    }
  }

  public boolean hasFailures() {
    return failed > 0;
  }

  /** The failures that came after an earlier verdict of the same ledger. */
  public Verdict since(Verdict earlier) {
    int shown = Math.min(earlier.failures.size(), failures.size());
    return new Verdict(failures.subList(shown, failures.size()), failed - earlier.failed, made);
  }

  /** Whether the error only repeats these failures, as a stop or {@code assertAll} throws them. */
  public boolean covers(Throwable error) {
    if (error instanceof MultipleFailuresError several
        && several.hasFailures()
        && several.getFailures().stream().allMatch(this::covers)) {
      return true;
    }
    // An exception that a check recorded away from the test's thread is that failure's cause.
    boolean exception = !(error instanceof AssertionError);
    return failures.stream()
        .anyMatch(failure -> failure == error || (exception && failure.getCause() == error));
  }

  /** The error for these failures and further exceptions; null if there is neither. */
  public @Nullable AssertionError error(
      List<Throwable> exceptions, String footer, boolean colored) {
    if (failed == 0 && exceptions.isEmpty()) {
      return null;
    }
    if (failed == 1 && failures.size() == 1 && exceptions.isEmpty()) {
      return Errors.lone(failures.get(0), footer, colored);
    }
    return ChecksFailedError.of(failures, failed, made, exceptions, footer, colored);
  }
}
