package dev.assay.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a message to a size. A long message is a few headings, such as {@code but was:}, each
 * followed by a huge value. So every section keeps its start and its end, and loses its middle.
 */
public final class Bounded {
  private static final int MAX_SECTIONS = 12;
  private static final int MIN_SECTION_BYTES = 200;
  private static final int MAX_HEADING_LENGTH = 120;
  private static final int NOTE_BYTES = "\n... [2,000,000,000 characters cut] ...\n".length();

  private Bounded() {}

  /**
   * Returns the text itself if it takes at most {@code maxBytes} in UTF-8, or else as much as fits
   * with a note in place of each cut. No cut splits a surrogate pair.
   */
  public static String text(String text, int maxBytes) {
    if (text.length() <= maxBytes / 3
        || endOfHead(text, 0, text.length(), maxBytes) == text.length()) {
      return text;
    }
    if (maxBytes < NOTE_BYTES) {
      String dots = ".".repeat(Math.max(0, Math.min(3, maxBytes)));
      return text.substring(0, endOfHead(text, 0, text.length(), maxBytes - dots.length())) + dots;
    }
    List<Integer> bounds =
        sectionBounds(text, Math.min(MAX_SECTIONS, maxBytes / MIN_SECTION_BYTES));
    int share = fairShare(text, bounds, maxBytes);
    StringBuilder kept = new StringBuilder();
    for (int i = 1; i < bounds.size(); i++) {
      appendSection(kept, text, bounds.get(i - 1), bounds.get(i), share);
    }
    return kept.toString();
  }

  /** The start of each section, then the end of the text. */
  private static List<Integer> sectionBounds(String text, int maxSections) {
    List<Integer> bounds = new ArrayList<>(List.of(0));
    int start = text.indexOf('\n') + 1;
    while (start > 0 && start < text.length() && maxSections > 1) {
      int lineBreak = text.indexOf('\n', start);
      if (isHeading(text, start, lineBreak < 0 ? text.length() : lineBreak)) {
        if (bounds.size() == maxSections) {
          bounds.remove((maxSections + 1) / 2);
        }
        bounds.add(start);
      }
      start = lineBreak + 1;
    }
    int junitActual = text.indexOf("> but was: <");
    if (junitActual > 0 && bounds.size() < maxSections) {
      bounds.add(junitActual + 1);
      bounds.sort(null);
    }
    bounds.add(text.length());
    return bounds;
  }

  private static boolean isHeading(String text, int start, int end) {
    if (text.startsWith(" but was:", start) || text.startsWith("  actual  :", start)) {
      return true;
    }
    return end - start <= MAX_HEADING_LENGTH
        && Character.isLetter(text.charAt(start))
        && (text.startsWith(":", end - 1) || text.startsWith(":\r", end - 2));
  }

  /** The most bytes that each section can have, given that short ones leave theirs to the rest. */
  private static int fairShare(String text, List<Integer> bounds, int maxBytes) {
    long[] sizes = new long[bounds.size() - 1];
    for (int i = 0; i < sizes.length; i++) {
      for (int at = bounds.get(i); at < bounds.get(i + 1) && sizes[i] <= maxBytes; at++) {
        sizes[i] += bytes(text, at);
      }
    }
    Arrays.sort(sizes);
    long left = maxBytes;
    int whole = 0;
    while (whole < sizes.length - 1 && sizes[whole] <= left / (sizes.length - whole)) {
      left -= sizes[whole++];
    }
    return (int) (left / (sizes.length - whole));
  }

  private static void appendSection(StringBuilder kept, String text, int from, int to, int bytes) {
    if (endOfHead(text, from, to, bytes) == to) {
      kept.append(text, from, to);
      return;
    }
    int room = bytes - NOTE_BYTES;
    int headEnd = endOfHead(text, from, to, room - room / 3);
    int tailStart = startOfTail(text, headEnd, to, room / 3);
    int headBreak = text.lastIndexOf('\n', headEnd);
    int tailBreak = text.indexOf('\n', tailStart);
    boolean wholeLines =
        headBreak > (from + headEnd) / 2
            && tailBreak > headBreak
            && tailBreak < (tailStart + to) / 2;
    if (wholeLines) {
      headEnd = headBreak;
      tailStart = tailBreak + 1;
    }
    String edge = wholeLines ? "\n" : "";
    kept.append(text, from, headEnd)
        .append(
            edge + "... [" + Values.count(tailStart - headEnd, "character") + " cut] ..." + edge)
        .append(text, tailStart, to);
  }

  private static int endOfHead(String text, int from, int to, int maxBytes) {
    int end = from;
    for (long used = 0; end < to && used + bytes(text, end) <= maxBytes; end++) {
      used += bytes(text, end);
    }
    return Visible.boundary(text, end);
  }

  private static int startOfTail(String text, int from, int to, int maxBytes) {
    int start = to;
    for (long used = 0; start > from && used + bytes(text, start - 1) <= maxBytes; start--) {
      used += bytes(text, start - 1);
    }
    return Visible.boundary(text, start) == start ? start : start + 1;
  }

  /** Each half of a surrogate pair counts for half of the pair's four bytes. */
  private static int bytes(String text, int index) {
    char c = text.charAt(index);
    if (c < 0x80) {
      return 1;
    }
    return c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
  }
}
