package dev.assay.internal.explain;

import org.assertj.core.presentation.Representation;
import org.jspecify.annotations.Nullable;

/** Gives another representation's text, and a placeholder where a {@code toString} fails. */
public final class SafeRepresentation implements Representation {
  private final Representation delegate;

  private SafeRepresentation(Representation delegate) {
    this.delegate = delegate;
  }

  /** Wraps the representation, unless it is wrapped already. */
  public static Representation of(Representation delegate) {
    return delegate instanceof SafeRepresentation ? delegate : new SafeRepresentation(delegate);
  }

  @Override
  public @Nullable String toStringOf(@Nullable Object value) {
    try {
      return delegate.toStringOf(value);
    } catch (RuntimeException | StackOverflowError e) {
      return "<toString() threw " + e.getClass().getSimpleName() + ">";
    }
  }

  @Override
  public @Nullable String unambiguousToStringOf(@Nullable Object value) {
    try {
      return delegate.unambiguousToStringOf(value);
    } catch (RuntimeException | StackOverflowError e) {
      return "<toString() threw " + e.getClass().getSimpleName() + ">";
    }
  }
}
