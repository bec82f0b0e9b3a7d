package dev.assay.internal.intercept;

import org.jspecify.annotations.Nullable;

/** Implemented by the generated subclasses. The names cannot clash with an assert's own. */
public interface Intercepted {

  /** Null while the constructor runs, and in a copy that belongs to no chain. */
  @Nullable Chain assay$chain();

  void assay$attach(Chain chain);
}
