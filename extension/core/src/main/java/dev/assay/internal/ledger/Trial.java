package dev.assay.internal.ledger;

import dev.assay.internal.layout.FailedCheck;
import org.jspecify.annotations.Nullable;

/**
 * Code that is run many times as one check, such as a scenario under exploration. While a trial is
 * open, checks on its thread count nothing and throw their failures.
 */
public final class Trial implements AutoCloseable {

  private final Call call;
  private boolean failed;

  private Trial() {
    // A trial belongs to no ledger until a check in it shows which.
    call = new View(Standalone.ledger(false), Mode.PLAIN).begin(null, Call.Lambdas.REPEAT);
    call.inside().explainsAtOnce = true;
  }

  /** Opens a trial on this thread, which must also close it. Trials nest. */
  public static Trial open() {
    return new Trial();
  }

  /**
   * Returns and forgets the first failure that a check threw since the last call. A future or a
   * catch block may have swallowed the throw itself.
   */
  public @Nullable AssertionError takeFailure() {
    FailedCheck failure = call.takeFailure(null);
    failed |= failure != null;
    return failure == null ? null : failure.rawError();
  }

  /** Says that a run failed for another reason than a check, so the trial is no passed check. */
  public void markFailed() {
    failed = true;
  }

  /** Counts one passed check if checks were made and no run failed. */
  @Override
  public void close() {
    View checkedOn = call.inside().checkedOn;
    takeFailure();
    call.ended();
    if (checkedOn != null && !failed) {
      checkedOn.begin(null, Call.Lambdas.THROW).passed(true);
    }
  }
}
