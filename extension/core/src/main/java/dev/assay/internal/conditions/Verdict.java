package dev.assay.internal.conditions;

import java.util.function.Supplier;

/**
 * Whether a condition held, and why.
 *
 * @param reason worded only if someone reads it; empty if there is nothing to say
 */
public record Verdict(boolean held, Supplier<String> reason) {
  /** The verdict of a condition whose description says it all. */
  public static final Verdict HELD = new Verdict(true, () -> "");

  static Verdict held(Supplier<String> reason) {
    return new Verdict(true, reason);
  }

  /** Returns the verdict of a condition that did not hold. */
  public static Verdict failed(Supplier<String> reason) {
    return new Verdict(false, reason);
  }
}
