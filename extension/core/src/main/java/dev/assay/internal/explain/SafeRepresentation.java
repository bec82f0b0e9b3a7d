package dev.assay.internal.explain;

import java.util.Collection;
import java.util.Map;
import org.assertj.core.presentation.Representation;
import org.jspecify.annotations.Nullable;

/**
 * Gives another representation's text, and a placeholder where a {@code toString} fails. Without
 * it, printing such a value would replace the assertion's failure with an unrelated exception.
 */
public final class SafeRepresentation implements Representation {
  /** Nearly every check has the same representation. Racing threads only make a spare wrapper. */
  private static @Nullable SafeRepresentation latest;

  private final Representation delegate;

  private SafeRepresentation(Representation delegate) {
    this.delegate = delegate;
  }

  /** Wraps the representation, unless it is wrapped already. */
  public static Representation of(Representation delegate) {
    if (delegate instanceof SafeRepresentation) {
      return delegate;
    }
    SafeRepresentation known = latest;
    if (known == null || known.delegate != delegate) {
      known = new SafeRepresentation(delegate);
      latest = known;
    }
    return known;
  }

  /**
   * An error's message, which is empty if there is none and a placeholder if asking for it fails.
   */
  public static String messageOf(Throwable error) {
    try {
      String message = error.getMessage();
      return message == null ? "" : message;
    } catch (RuntimeException | StackOverflowError e) {
      return "(getMessage threw " + e.getClass().getName() + ")";
    }
  }

  @Override
  public @Nullable String toStringOf(@Nullable Object value) {
    try {
      return delegate.toStringOf(value);
    } catch (Throwable e) {
      return placeholder(value, e);
    }
  }

  @Override
  public @Nullable String unambiguousToStringOf(@Nullable Object value) {
    try {
      return delegate.unambiguousToStringOf(value);
    } catch (Throwable e) {
      return placeholder(value, e)
          + " (@"
          + Integer.toHexString(System.identityHashCode(value))
          + ")";
    }
  }

  @Override
  public int getPriority() {
    return delegate.getPriority();
  }

  @Override
  public String toString() {
    return delegate.toString();
  }

  private static String placeholder(@Nullable Object value, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError error) {
      throw error;
    }
    // One bad element need not hide the others.
    return value == null
            || value instanceof Collection
            || value instanceof Map
            || value instanceof Object[]
        ? Values.show(value)
        : Values.unprintable(value, thrown);
  }
}
