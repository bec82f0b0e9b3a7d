package dev.assay.internal.intercept;

/** Implemented by the generated subclasses. The name cannot clash with an assert's own. */
public interface Intercepted {

  void assay$attach(Chain chain);
}
