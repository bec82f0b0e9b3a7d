package dev.assay.internal.explain;

import org.jspecify.annotations.Nullable;

/** Works out what to add to AssertJ's message from the failed method and its values. */
public final class Explainer {
  private Explainer() {}

  /** Returns unindented lines joined by {@code \n}, or empty text if there is nothing to add. */
  public static String explain(
      String method, @Nullable Object[] arguments, @Nullable Object actual, AssertionError error) {
    return "";
  }
}
