package dev.assay.internal.opaque;

import org.opentest4j.AssertionFailedError;

/**
 * A failure whose message already says where the values differ. A check adds no comparison of its
 * own, which would repeat that, or show what the message has masked.
 */
public final class ExplainedFailure extends AssertionFailedError {
  private static final long serialVersionUID = 1;

  private ExplainedFailure(AssertionFailedError failure) {
    super(failure.getMessage(), failure.getExpected(), failure.getActual());
    setStackTrace(failure.getStackTrace());
  }

  /** Marks a failure that carries both values, and returns any other as it is. */
  public static AssertionError of(AssertionError failure) {
    return failure instanceof AssertionFailedError values
            && values.isExpectedDefined()
            && values.isActualDefined()
        ? new ExplainedFailure(values)
        : failure;
  }
}
