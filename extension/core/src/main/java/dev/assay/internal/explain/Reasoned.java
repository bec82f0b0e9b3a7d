package dev.assay.internal.explain;

import org.jspecify.annotations.Nullable;

/** A condition that can say why it rejects a value. */
public interface Reasoned {
  /** Returns the reason, or null if the value is accepted or cannot be tested without effects. */
  @Nullable String whyNot(@Nullable Object value);
}
