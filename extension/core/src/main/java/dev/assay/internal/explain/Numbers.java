package dev.assay.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Arithmetic across number types, free of overflow and of binary rounding. */
public final class Numbers {
  /** Wide enough for any sensible number, and keeps 1E+999999999 − 1 from filling the heap. */
  public static final MathContext PRECISION = new MathContext(200);

  private static final MathContext SHOWN = new MathContext(20);

  private Numbers() {}

  /** Returns the decimal that the number prints as, or null for NaN, infinity and the unknown. */
  public static @Nullable BigDecimal decimal(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof Integer || value instanceof Long) {
      return BigDecimal.valueOf(((Number) value).longValue());
    }
    try {
      return value instanceof Number ? new BigDecimal(value.toString()) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /**
   * Whether two finite numbers have the same value. A {@code double} or {@code float} fraction also
   * has the value of the {@code BigDecimal} that it prints as, so 0.1 is the decimal 0.1.
   */
  public static boolean sameValue(Number first, Number second) {
    BigDecimal a = exact(first);
    BigDecimal b = exact(second);
    return a != null
        && b != null
        && (a.compareTo(b) == 0 || printsAs(first, second) || printsAs(second, first));
  }

  static BigDecimal minus(BigDecimal a, BigDecimal b) {
    // Rounding is slow, and only needed when the scales differ.
    return a.scale() == b.scale() ? a.subtract(b) : a.subtract(b, PRECISION);
  }

  /** Returns the number without trailing zeros, and with an exponent only if it is extreme. */
  public static String show(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
    return shown.scale() < 0 && shown.scale() > -20 ? shown.toPlainString() : shown.toString();
  }

  /** Whether the value is a {@code Double} or a {@code Float}. */
  public static boolean isBinary(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }

  private static @Nullable BigDecimal exact(Number number) {
    return isBinary(number) && Double.isFinite(number.doubleValue())
        ? new BigDecimal(number.doubleValue())
        : decimal(number);
  }

  private static boolean printsAs(Number binary, Number other) {
    BigDecimal printed = decimal(binary);
    return isBinary(binary)
        && binary.doubleValue() != Math.rint(binary.doubleValue())
        && printed != null
        && other instanceof BigDecimal decimal
        && printed.compareTo(decimal) == 0;
  }
}
