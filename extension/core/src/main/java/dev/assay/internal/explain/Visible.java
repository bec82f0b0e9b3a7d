package dev.assay.internal.explain;

import java.util.HexFormat;

/** Rewrites text so that every character can be seen, using Java's escapes. */
final class Visible {
  private Visible() {}

  static String escape(String text) {
    StringBuilder visible = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      switch (point) {
        case '\n' -> visible.append("\\n");
        case '\r' -> visible.append("\\r");
        case '\t' -> visible.append("\\t");
        case '\\' -> visible.append("\\\\");
        default -> {
          if (isInvisible(point)) {
            for (char unit : Character.toChars(point)) {
              visible.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(unit));
            }
          } else {
            visible.appendCodePoint(point);
          }
        }
      }
    }
    return visible.toString();
  }

  /** Escapes the text, leaving out the middle if it is longer than {@code width}. */
  static String clipped(String text, int width) {
    if (text.length() <= width) {
      return escape(text);
    }
    return escape(text.substring(0, boundary(text, width * 2 / 3)))
        + "…"
        + escape(text.substring(boundary(text, text.length() - width / 3)));
  }

  /** Escapes a range, which may reach past the text, and marks each side that was left out. */
  static String excerpt(String text, int from, int to) {
    int start = boundary(text, from);
    int end = boundary(text, to);
    return (start > 0 ? "…" : "")
        + escape(text.substring(start, end))
        + (end < text.length() ? "…" : "");
  }

  /** The nearest index at or before this one that is in the text and splits no surrogate pair. */
  static int boundary(String text, int index) {
    if (index <= 0 || index >= text.length()) {
      return index <= 0 ? 0 : text.length();
    }
    return Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index))
        ? index - 1
        : index;
  }

  static boolean isInvisible(int point) {
    if (point < 0x7f) {
      return point < ' ';
    }
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.PRIVATE_USE,
          Character.SPACE_SEPARATOR,
          Character.SURROGATE ->
          true;
      // Accents that merge with the letter before them, variation selectors, and non-characters.
      default ->
          (point >= 0x300 && point <= 0x36f)
              || (point >= 0xfe00 && point <= 0xfe0f)
              || point == 0xfffe
              || point == 0xffff;
    };
  }
}
