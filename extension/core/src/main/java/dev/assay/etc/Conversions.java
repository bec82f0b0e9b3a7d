package dev.assay.etc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads typed values. Each method throws a runtime exception for text that is not one. */
final class Conversions {

  /** Narrower than {@link Double#parseDouble}, which would read "1d" as 1 and accept "NaN". */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private static final Pattern DURATION_PART =
      Pattern.compile(" *+(\\d{1,20}+(?:\\.\\d{1,20}+)?+) *+(ns|us|\u00b5s|\u03bcs|ms|s|m|h|d)");

  private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

  private Conversions() {}

  static boolean toBoolean(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException("Not a boolean");
    };
  }

  static double toDouble(String text) {
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new NumberFormatException("Not a finite decimal number");
    }
    return value;
  }

  static Duration toDuration(String text) {
    boolean negative = text.startsWith("-");
    String unsigned = text.substring(negative || text.startsWith("+") ? 1 : 0);
    if (unsigned.startsWith("P") || unsigned.startsWith("p")) {
      return Duration.parse(text);
    }
    if (unsigned.equals("0")) {
      return Duration.ZERO;
    }
    BigDecimal nanos = BigDecimal.ZERO;
    Matcher part = DURATION_PART.matcher(unsigned);
    int position = 0;
    do {
      if (!part.region(position, unsigned.length()).lookingAt()) {
        throw new IllegalArgumentException("Expected a number and one of ns, us, ms, s, m, h, d");
      }
      BigDecimal unit = BigDecimal.valueOf(unit(part.group(2)).toNanos());
      nanos = nanos.add(new BigDecimal(part.group(1)).multiply(unit));
      position = part.end();
    } while (position < unsigned.length());
    BigInteger[] split = nanos.toBigInteger().divideAndRemainder(NANOS_PER_SECOND);
    Duration duration = Duration.ofSeconds(split[0].longValueExact(), split[1].longValue());
    return negative ? duration.negated() : duration;
  }

  private static Duration unit(String symbol) {
    return switch (symbol) {
      case "d" -> Duration.ofDays(1);
      case "h" -> Duration.ofHours(1);
      case "m" -> Duration.ofMinutes(1);
      case "s" -> Duration.ofSeconds(1);
      case "ms" -> Duration.ofMillis(1);
      case "ns" -> Duration.ofNanos(1);
      default -> Duration.ofNanos(1000);
    };
  }

  /** RFC 3339 allows a space between date and time. */
  static Instant toTime(String text) {
    return ZonedDateTime.parse(text.replace(' ', 'T')).toInstant();
  }
}
