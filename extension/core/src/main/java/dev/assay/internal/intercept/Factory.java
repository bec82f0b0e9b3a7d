package dev.assay.internal.intercept;

import org.jspecify.annotations.Nullable;

/** Calls a generated subclass's constructors, at less cost than reflection. Also generated. */
public interface Factory {

  /** Returns null if there is no constructor that takes just an {@code actualClass}. */
  @Nullable Intercepted make(Class<?> actualClass, @Nullable Object actual);
}
