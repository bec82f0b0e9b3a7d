package dev.assay.internal.explain;

/** Cuts text to a size. */
public final class Bounded {
  private Bounded() {}

  /** Returns the text if it fits {@code maxBytes} of UTF-8, or else its ends and what was cut. */
  public static String text(String text, int maxBytes) {
    int half = Math.max(0, maxBytes - 40) / 6;
    return text.length() <= maxBytes / 3
        ? text
        : text.substring(0, half) + " ... " + text.substring(text.length() - half);
  }
}
