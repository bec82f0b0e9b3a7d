package dev.assay.internal.intercept;

import org.jspecify.annotations.Nullable;

/** Implemented by the generated subclasses. The names cannot clash with an assert's own. */
public interface Intercepted {

  void assay$attach(Chain chain);

  /** Calls the constructor that takes one {@code actualClass}; null if there is none to call. */
  @Nullable Intercepted assay$construct(Class<?> actualClass, @Nullable Object actual);
}
