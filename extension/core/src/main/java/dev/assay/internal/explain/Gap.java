package dev.assay.internal.explain;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How far a number, time or duration lies above another one.
 *
 * @param amount negative if it lies below; in seconds for times and durations
 */
record Gap(BigDecimal amount, Kind kind) {

  enum Kind {
    NUMBER("small", "large"),
    TIME("early", "late"),
    DURATION("short", "long");

    private final String below;
    private final String above;

    Kind(String below, String above) {
      this.below = below;
      this.above = above;
    }
  }

  /** Returns null unless both values are finite and of one kind. */
  static @Nullable Gap of(@Nullable Object actual, @Nullable Object reference) {
    if (actual instanceof Number) {
      BigDecimal a = Numbers.decimal(actual);
      BigDecimal b = Numbers.decimal(reference);
      return a == null || b == null ? null : new Gap(Numbers.minus(a, b), Kind.NUMBER);
    }
    if (actual instanceof Duration a && reference instanceof Duration b) {
      return new Gap(seconds(a).subtract(seconds(b)), Kind.DURATION);
    }
    Duration between = Times.between(Times.parsedLike(actual, reference), actual);
    return between == null ? null : new Gap(seconds(between), Kind.TIME);
  }

  static BigDecimal seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toSeconds())
        .add(BigDecimal.valueOf(duration.toNanosPart(), 9));
  }

  int sign() {
    return amount.signum();
  }

  /** The part of this gap that a tolerance leaves uncovered, or null if it covers it all. */
  @Nullable Gap beyond(BigDecimal tolerance) {
    BigDecimal excess = amount.abs().subtract(tolerance, Numbers.PRECISION);
    return excess.signum() <= 0 ? null : new Gap(sign() < 0 ? excess.negate() : excess, kind);
  }

  /** Such as "too late by 5 min". */
  String asMiss() {
    BigDecimal size = amount.abs();
    String shown =
        kind == Kind.NUMBER
            ? Numbers.show(size)
            : Times.show(
                Duration.ofSeconds(
                    size.toBigInteger().longValueExact(),
                    size.remainder(BigDecimal.ONE).movePointRight(9).longValue()));
    return "too " + (sign() < 0 ? kind.below : kind.above) + " by " + shown;
  }
}
