package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the checks in a call's lambdas have left for that call. */
final class Inside {

  final Map<List<Object>, Todo> todos = new HashMap<>();

  /** Whether one of them recorded a failure, so that the call itself did not pass. */
  boolean recordedFailure;

  /** The recorded failure with which one of them stopped the test. */
  @Nullable AssertionError stop;

  /** The view of the latest one that did not throw. */
  @Nullable View checkedOn;

  /** Whether their errors leave Assay's checks for good, and so must be explained at once. */
  boolean explainsAtOnce;

  private @Nullable FailedCheck firstFailure;

  /** Returns what the failed check throws, and remembers it in case that is swallowed. */
  AssertionError receive(FailedCheck failure) {
    FailedCheck thrown =
        explainsAtOnce
            ? new FailedCheck(failure.name(), failure.explained(CallSite.here(), "", true))
            : failure;
    if (firstFailure == null) {
      firstFailure = thrown;
    }
    return thrown.rawError();
  }

  @Nullable FailedCheck takeFailure() {
    FailedCheck failure = firstFailure;
    firstFailure = null;
    return failure;
  }
}
