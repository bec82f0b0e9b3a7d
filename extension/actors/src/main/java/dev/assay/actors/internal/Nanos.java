package dev.assay.actors.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;

/** Durations as nanoseconds, where anything beyond 292 years means "never". */
public final class Nanos {

  private static final long[] UNITS = {
    86_400_000_000_000L, 3_600_000_000_000L, 60_000_000_000L, 1_000_000_000L, 1_000_000L, 1_000L, 1L
  };
  private static final String[] SYMBOLS = {"d", "h", "min", "s", "ms", "us", "ns"};

  private Nanos() {}

  public static long positive(String what, Duration duration) {
    if (requireNonNull(duration, what).isNegative() || duration.isZero()) {
      throw new IllegalArgumentException("The " + what + " must be positive, but is " + duration);
    }
    return TimeUnit.NANOSECONDS.convert(duration);
  }

  public static long notNegative(String what, Duration duration) {
    if (requireNonNull(duration, what).isNegative()) {
      throw new IllegalArgumentException(
          "The " + what + " must not be negative, but is " + duration);
    }
    return TimeUnit.NANOSECONDS.convert(duration);
  }

  /** Adds two spans that are not negative, without overflow. */
  public static long plus(long first, long second) {
    long sum = first + second;
    return sum < 0 ? Long.MAX_VALUE : sum;
  }

  /** Returns text such as {@code 1min 30s}. */
  public static String format(long nanos) {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("0s");
    long rest = nanos;
    for (int i = 0; i < UNITS.length; i++) {
      if (rest >= UNITS[i]) {
        text.add(rest / UNITS[i] + SYMBOLS[i]);
        rest %= UNITS[i];
      }
    }
    return text.toString();
  }
}
