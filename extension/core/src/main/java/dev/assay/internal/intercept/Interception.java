package dev.assay.internal.intercept;

import dev.assay.internal.ledger.View;
import dev.assay.internal.reflect.Peer;
import org.assertj.core.api.ThrowableTypeAssert;
import org.jspecify.annotations.Nullable;

/**
 * The whole of this package as the rest of Assay sees it. AssertJ's next major version reports to a
 * collector by itself, and will need only another implementation of this.
 */
public interface Interception {

  static Interception of(View view) {
    Peer.ASSERTJ.requireSupportedVersion();
    return new SubclassInterception(view);
  }

  /** Makes an assert object through its constructor that takes an {@code actualClass}. */
  <A> A create(Class<A> assertClass, Class<?> actualClass, @Nullable Object actual);

  /**
   * Returns a copy of the assert object that reports to the view.
   *
   * @throws IllegalArgumentException if its class cannot be extended
   */
  <A> A adopt(A assertion);

  /** The start of {@code assertThatExceptionOfType}. */
  <T extends Throwable> ThrowableTypeAssert<T> expecting(Class<T> throwableType);
}
