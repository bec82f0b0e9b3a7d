package dev.assay.internal.explain;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.assertj.core.data.TemporalUnitOffset;
import org.jspecify.annotations.Nullable;

/** Says by how much a number, time or size missed its bound. */
final class Misses {
  static final Set<String> SIZE_METHODS =
      Set.of(
          "hasSameSizeAs",
          "hasSize",
          "hasSizeBetween",
          "hasSizeGreaterThan",
          "hasSizeGreaterThanOrEqualTo",
          "hasSizeLessThan",
          "hasSizeLessThanOrEqualTo");

  private Misses() {}

  static List<String> lowerBound(FailedCall call, boolean strict) {
    return bound(call, -1, strict);
  }

  static List<String> upperBound(FailedCall call, boolean strict) {
    return bound(call, 1, strict);
  }

  static List<String> range(FailedCall call) {
    Gap low = Gap.of(call.actual(), call.argument(0));
    Gap high = Gap.of(call.actual(), call.argument(1));
    if (low != null && low.sign() < 0) {
      return List.of(low.asMiss());
    }
    if (high != null && high.sign() > 0) {
      return List.of(high.asMiss());
    }
    boolean open = call.method().equals("isStrictlyBetween");
    if (low != null && low.sign() == 0 && (open || Boolean.FALSE.equals(call.argument(2)))) {
      return List.of("equal to the lower bound, which is excluded");
    }
    // AssertJ's range of dates leaves out its end unless the fourth argument says otherwise.
    boolean endsOpen = call.actual() instanceof Date && !Boolean.TRUE.equals(call.argument(3));
    return high != null && high.sign() == 0 && (open || endsOpen)
        ? List.of("equal to the upper bound, which is excluded")
        : List.of();
  }

  static List<String> tolerance(FailedCall call) {
    Gap gap = Gap.of(call.actual(), call.argument(0));
    BigDecimal tolerance = toleranceOf(call);
    Gap excess = gap == null || tolerance == null ? null : gap.beyond(tolerance);
    return excess == null ? List.of() : List.of(excess.asMiss() + ", even with the tolerance");
  }

  static List<String> size(FailedCall call) {
    long size = sizeOf(call.actual());
    long first =
        call.method().equals("hasSameSizeAs") ? sizeOf(call.argument(0)) : whole(call.argument(0));
    if (size < 0 || first < 0) {
      return List.of();
    }
    long allowed =
        switch (call.method()) {
          case "hasSize", "hasSameSizeAs" -> first;
          case "hasSizeGreaterThan" -> Math.max(size, first + 1);
          case "hasSizeGreaterThanOrEqualTo" -> Math.max(size, first);
          case "hasSizeLessThan" -> Math.min(size, first - 1);
          case "hasSizeLessThanOrEqualTo" -> Math.min(size, first);
          case "hasSizeBetween" -> Math.min(Math.max(size, first), whole(call.argument(1)));
          default -> size;
        };
    if (allowed == size || allowed < 0) {
      return List.of();
    }
    long by = Math.abs(size - allowed);
    String amount =
        call.actual() instanceof Map
            ? Values.number(by) + (by == 1 ? " entry" : " entries")
            : Values.count(by, call.actual() instanceof CharSequence ? "character" : "element");
    return List.of(amount + (size < allowed ? " too few" : " too many"));
  }

  private static List<String> bound(FailedCall call, int wrongSide, boolean strict) {
    Gap gap = Gap.of(call.actual(), call.argument(0));
    if (gap != null && gap.sign() == wrongSide) {
      return List.of(gap.asMiss());
    }
    return gap != null && gap.sign() == 0 && strict
        ? List.of("equal to the bound, which is excluded")
        : List.of();
  }

  /** In the unit of a {@link Gap}, or null if it has no fixed length, as with months. */
  private static @Nullable BigDecimal toleranceOf(FailedCall call) {
    Object tolerance = call.argument(1);
    if (tolerance instanceof Offset<?> offset) {
      return Numbers.decimal(offset.value);
    }
    if (tolerance instanceof Percentage percentage) {
      BigDecimal expected = Numbers.decimal(call.argument(0));
      return expected == null
          ? null
          : expected.abs().multiply(BigDecimal.valueOf(percentage.value)).scaleByPowerOfTen(-2);
    }
    if (tolerance instanceof Duration duration) {
      return Gap.seconds(duration);
    }
    if (tolerance instanceof Long millis && call.actual() instanceof Date) {
      return BigDecimal.valueOf(millis, 3);
    }
    return tolerance instanceof TemporalUnitOffset offset ? secondsOf(offset) : null;
  }

  private static @Nullable BigDecimal secondsOf(TemporalUnitOffset offset) {
    // The amount has no accessor in AssertJ 3.25.
    Field amount = Shape.of(offset).field("value");
    return amount != null
            && Shape.read(amount, offset) instanceof Long units
            && offset.getUnit() instanceof ChronoUnit unit
            && unit.compareTo(ChronoUnit.WEEKS) <= 0
        ? Gap.seconds(unit.getDuration()).multiply(BigDecimal.valueOf(units))
        : null;
  }

  private static long whole(@Nullable Object value) {
    return value instanceof Integer number ? number : -1;
  }

  private static long sizeOf(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    } else if (value instanceof Collection<?> collection && !Elements.isUnreadStream(value)) {
      return collection.size();
    }
    return value != null && value.getClass().isArray() ? Array.getLength(value) : -1;
  }
}
