package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCall;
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

  private @Nullable FailedCall firstFailure;

  /** Returns what the failed check throws, and remembers it unless it is caught on purpose. */
  AssertionError receive(FailedCall failure, boolean remember) {
    FailedCall thrown =
        explainsAtOnce
            ? new FailedCall(failure.name(), failure.explained(CallSite.here(), "", true))
            : failure;
    if (remember && firstFailure == null) {
      firstFailure = thrown;
    }
    return thrown.rawError();
  }

  @Nullable FailedCall takeFailure() {
    FailedCall failure = firstFailure;
    firstFailure = null;
    return failure;
  }
}
