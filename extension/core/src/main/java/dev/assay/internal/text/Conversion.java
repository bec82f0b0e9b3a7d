package dev.assay.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How text becomes a value of one type.
 *
 * @param wanted what the text must be, to follow "must be" in a message
 * @param parser throws a runtime exception for any other text
 */
public record Conversion<T>(String wanted, Function<String, ? extends T> parser) {

  public static final Conversion<Boolean> BOOLEAN =
      new Conversion<>("true, false, yes, no, on, off, 1 or 0", Conversion::toBoolean);
  public static final Conversion<Integer> INT =
      new Conversion<>("a whole number that fits an int", Integer::parseInt);
  public static final Conversion<Double> DOUBLE =
      new Conversion<>("a number such as 0.75 or 1e-3", Conversion::toDouble);
  public static final Conversion<Duration> DURATION =
      new Conversion<>("a duration such as 1h30m, 250ms or PT90M", Conversion::toDuration);
  public static final Conversion<Instant> TIME =
      new Conversion<>("a time with an offset, such as 2030-01-31T09:00:00Z", Conversion::toTime);

  /** Narrower than {@link Double#parseDouble}, which would read "1d" as 1 and accept "NaN". */
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private static final Pattern DURATION_PART =
      Pattern.compile(" *+(\\d{1,20}+(?:\\.\\d{1,20}+)?+) *+(ns|us|\u00b5s|\u03bcs|ms|s|m|h|d)");

  private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

  public static <T> Conversion<T> by(Function<String, ? extends T> parser) {
    return new Conversion<>("text that the given parser accepts", parser);
  }

  private static boolean toBoolean(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException("Not a boolean");
    };
  }

  private static double toDouble(String text) {
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new NumberFormatException("Not a finite decimal number");
    }
    return value;
  }

  private static Duration toDuration(String text) {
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
  private static Instant toTime(String text) {
    return ZonedDateTime.parse(text.replace(' ', 'T')).toInstant();
  }
}
