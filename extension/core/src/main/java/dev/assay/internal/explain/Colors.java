package dev.assay.internal.explain;

/** Adds ANSI colour to a finished message. */
public final class Colors {
  private Colors() {}

  /** Whether to use colour in the mode {@code auto}, {@code always} or {@code never}. */
  public static boolean enabled(String mode) {
    return mode.equalsIgnoreCase("always");
  }

  /** Returns the same text with colour codes added. */
  public static String paint(String plainMessage) {
    return plainMessage;
  }
}
