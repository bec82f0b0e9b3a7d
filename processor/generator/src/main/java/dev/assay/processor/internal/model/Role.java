package dev.assay.processor.internal.model;

/** What a generated method does for its property. Earlier roles win a clash of names. */
public enum Role {
  /** {@code hasX(value)}, with its overload for elements or an optional's content. */
  HAS(1),
  IS_TRUE(0),
  NAVIGATE(0),
  IS_FALSE(0),
  HAS_NONE(0),
  SATISFYING(1),
  CLOSE_TO(2),
  HAS_ONLY(1),
  HAS_EXACTLY(1),
  DOES_NOT_HAVE(1),
  HAS_ENTRY(2),
  /** {@code withX(..)} on the expectation builder. */
  WITH(1),
  /** {@code withoutX()} on the expectation builder. */
  WITHOUT(0);

  private final int arity;

  Role(int arity) {
    this.arity = arity;
  }

  int arity() {
    return arity;
  }
}
