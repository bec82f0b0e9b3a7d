package dev.assay.internal.schedule;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first failure of a run, which stands even if the code under test catches it. */
public final class Verdict {

  private static final int MAX_LATER_FAILURES = 5;

  private final Recorder recorder;
  private final @Nullable History history;
  private final Set<Throwable> shown = new HashSet<>();
  private @Nullable Throwable failure;
  private @Nullable RecordedTrace traceAtFailure;
  private boolean repeatable = true;

  Verdict(Recorder recorder, @Nullable History history) {
    this.recorder = recorder;
    this.history = history;
  }

  public @Nullable Throwable failure() {
    return failure;
  }

  /** False if the failure came from real threads or real time, so that a repeat is of no use. */
  public boolean isRepeatable() {
    return repeatable;
  }

  boolean isExplored() {
    return history != null;
  }

  /** The steps up to the failure, or so far. */
  public RecordedTrace trace() {
    if (traceAtFailure != null) {
      return traceAtFailure;
    }
    return recorder.keepsText || history == null ? recorder.trace() : Recorder.outline(history);
  }

  /** Makes an error for the caller to throw, without failing the run. */
  public SimulationFailure error(String headline, @Nullable Throwable cause) {
    return new SimulationFailure(headline, cause, history == null ? trace() : null);
  }

  /** Like {@link #error}, but always with the trace. */
  public SimulationFailure traced(String headline, @Nullable Throwable cause) {
    return new SimulationFailure(headline, cause, trace());
  }

  /** Like {@link #error}, with both values so that an IDE can compare them. */
  public SimulationFailure mismatch(String subject, String expected, String actual) {
    String headline = subject + "\n  expected: " + expected + "\n  actual  : " + actual;
    return new SimulationFailure(headline, expected, actual, history == null ? trace() : null);
  }

  /** Fails the run, and returns the error in case the caller must stop at once. */
  public SimulationFailure fail(String headline) {
    SimulationFailure error = error(headline, null);
    if (failure == null) {
      record(error);
    }
    return error;
  }

  /** Fails the run because of what user code threw. */
  public void fail(String headline, Throwable cause) {
    if (failure == null) {
      record(
          error(
              headline + "\n" + SimulationFailure.describe(cause).indent(2).stripTrailing(),
              cause));
    } else if (!(cause instanceof SimulationFailure)) {
      record(cause);
    }
  }

  /** Takes note that the test itself was given this error, and so is the one to judge it. */
  public void shownToTheTest(Throwable error) {
    shown.addAll(SimulationFailure.partsOf(error));
  }

  /** Fails the run for what a future holds, unless the test has seen it. */
  public void failUnlessShown(String headline, Throwable cause) {
    if (!shown.contains(cause)) {
      fail(headline, cause);
    }
  }

  /** Fails the run with this very error. A later one is kept as suppressed by the first. */
  public void record(Throwable error) {
    if (failure == null) {
      traceAtFailure = recorder.keepsText ? recorder.trace() : null;
      failure = error;
    } else if (failure.getSuppressed().length < MAX_LATER_FAILURES
        && !SimulationFailure.contains(failure, error)
        && !SimulationFailure.contains(error, failure)) {
      failure.addSuppressed(error);
    }
  }

  /** Takes over what another thread found. It explains whatever else went wrong, so it leads. */
  void adopt(Guard.Trouble trouble) {
    Throwable earlier = failure;
    if (repeatable) {
      failure = null;
    }
    record(error(trouble.getMessage() == null ? "" : trouble.getMessage(), trouble));
    if (earlier != null) {
      record(earlier);
    }
    repeatable = false;
  }

  public void throwIfFailed() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new AssertionError(SimulationFailure.describe(failure), failure);
    }
  }
}
