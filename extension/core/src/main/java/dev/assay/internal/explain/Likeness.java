package dev.assay.internal.explain;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Remarks on two unequal values that a reader could take for equal. */
final class Likeness {
  private static final int MAX_NORMALIZED = 100_000;

  private Likeness() {}

  /** Returns what sets the values apart, or null if that is plain to see. */
  static @Nullable String remark(@Nullable Object actual, @Nullable Object expected) {
    if (actual == null || expected == null) {
      return "null".equals(actual == null ? expected : actual) ? "one is the text \"null\"" : null;
    }
    if (actual instanceof String a && expected instanceof String e) {
      return ofTexts(a, e);
    }
    if (actual instanceof Number a && expected instanceof Number e) {
      String remark = ofNumbers(a, e);
      if (remark != null) {
        return remark;
      }
    }
    Gap gap = actual instanceof Number ? null : Gap.of(actual, expected);
    if (gap != null && gap.sign() != 0) {
      return gap.asMiss();
    }
    boolean sameType = actual.getClass() == expected.getClass();
    if (gap != null && sameType && actual instanceof Temporal && Times.instant(actual) != null) {
      return "the same instant, in another zone";
    }
    String printed = unquoted(actual);
    // Where the text was cut, the difference may be in what is left out.
    if (gap == null && (!printed.equals(unquoted(expected)) || printed.contains("…"))) {
      return null;
    }
    if (!sameType) {
      return types(actual, expected);
    }
    return Shape.of(actual).hasEquals()
        ? null
        : "they print alike, but the class " + Values.typeOf(actual) + " has no equals";
  }

  /** Names both types, as fully as it takes to tell them apart. */
  static String types(Object actual, Object expected) {
    String a = Values.typeOf(actual);
    String e = Values.typeOf(expected);
    if (a.equals(e)) {
      a = actual.getClass().getTypeName();
      e = expected.getClass().getTypeName();
    }
    return a.equals(e)
        ? "both types are named " + a + ", but they come from different class loaders"
        : "the types differ: actual is " + a + ", expected is " + e;
  }

  static @Nullable String ofTexts(String actual, String expected) {
    if (actual.equalsIgnoreCase(expected)) {
      return "only the case differs";
    }
    if (actual.length() > MAX_NORMALIZED || expected.length() > MAX_NORMALIZED) {
      return null;
    }
    if (withoutBlanks(actual).equals(withoutBlanks(expected))) {
      return "only white space or invisible characters differ";
    }
    return !(isAscii(actual) && isAscii(expected)) && composed(actual).equals(composed(expected))
        ? "only the Unicode normalization differs"
        : null;
  }

  private static @Nullable String ofNumbers(Number actual, Number expected) {
    if (actual.getClass() != expected.getClass()) {
      return Numbers.sameValue(actual, expected) ? types(actual, expected) : null;
    }
    if (actual instanceof BigDecimal a && expected instanceof BigDecimal e) {
      return a.compareTo(e) == 0
          ? "the same number at another scale, which isEqualByComparingTo accepts"
          : null;
    }
    if (!Numbers.isBinary(actual)) {
      return null;
    }
    double a = actual.doubleValue();
    double e = expected.doubleValue();
    double ulp = expected instanceof Float single ? Math.ulp(single) : Math.ulp(e);
    return a != e && Double.isFinite(e) && Math.abs(a - e) <= 16 * ulp
        ? "as close as a rounding error, which isCloseTo accepts"
        : null;
  }

  private static String unquoted(Object value) {
    String shown = Values.show(value);
    return value instanceof CharSequence || value instanceof Character
        ? shown.substring(1, shown.length() - 1)
        : shown;
  }

  private static String withoutBlanks(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' '
          && (c < 0x7f || !(Character.isSpaceChar(c) || Character.isIdentifierIgnorable(c)))) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
