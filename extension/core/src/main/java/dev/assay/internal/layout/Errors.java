package dev.assay.internal.layout;

import dev.assay.internal.explain.Colors;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Makes errors that differ from another only in their message. */
public final class Errors {

  private Errors() {}

  /** A lone failure as JUnit gets it: the same object unless there is something to add. */
  public static AssertionError lone(AssertionError failure, String footer, boolean colored) {
    if (footer.isEmpty() && !colored) {
      return failure;
    }
    String text = Lines.join(Lines.messageOf(failure), footer);
    AssertionError copy =
        like(failure, colored ? Colors.paint(text) : text, true, failure.getCause());
    copy.setStackTrace(failure.getStackTrace());
    for (Throwable suppressed : failure.getSuppressed()) {
      copy.addSuppressed(suppressed);
    }
    return copy;
  }

  /** An IDE can only offer a diff when the error carries both values. */
  static AssertionError like(
      Throwable original, String message, boolean keepValues, @Nullable Throwable cause) {
    return keepValues
            && original instanceof AssertionFailedError values
            && values.isExpectedDefined()
            && values.isActualDefined()
        ? new AssertionFailedError(message, values.getExpected(), values.getActual(), cause)
        : new AssertionFailedError(message, cause);
  }
}
