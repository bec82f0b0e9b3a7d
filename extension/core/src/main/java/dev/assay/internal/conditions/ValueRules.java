package dev.assay.internal.conditions;

import static dev.assay.internal.explain.Values.show;

import dev.assay.internal.explain.Equality;
import dev.assay.internal.explain.Numbers;
import dev.assay.internal.explain.Times;
import dev.assay.internal.explain.Values;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Judges plain values, numbers and times. */
public final class ValueRules {
  /** Rounds up, so that a value over the limit never prints as the limit. */
  private static final MathContext SHOWN_PERCENT = new MathContext(4, RoundingMode.UP);

  private record Component(@Nullable Component owner, String name, @Nullable Object value) {
    String path() {
      Deque<String> names = new ArrayDeque<>();
      for (Component c = this; c.owner != null && names.size() < 20; c = c.owner) {
        names.push(c.name);
      }
      return String.join(".", names);
    }
  }

  private ValueRules() {}

  public static Verdict zeroValue(@Nullable Object value) {
    Deque<Component> open = new ArrayDeque<>();
    open.push(new Component(null, "", value));
    while (!open.isEmpty()) {
      Component next = open.pop();
      if (next.value instanceof Record record) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        for (int i = components.length - 1; i >= 0; i--) {
          open.push(new Component(next, components[i].getName(), read(components[i], record)));
        }
      } else if (!isZero(next.value)) {
        return Verdict.failed(
            () ->
                next.owner == null
                    ? show(value) + " is not null, 0, false or empty text"
                    : next.path() + " is " + show(next.value));
      }
    }
    return Verdict.HELD;
  }

  public static Verdict equivalent(@Nullable Object actual, @Nullable Object expected) {
    if (actual instanceof Number a && expected instanceof Number e) {
      return equivalentNumbers(a, e);
    }
    Instant instant = Times.instant(actual);
    Instant expectedInstant = Times.instant(expected);
    if (instant != null && expectedInstant != null) {
      Duration gap = Duration.between(expectedInstant, instant);
      return gap.isZero()
          ? Verdict.held(() -> "both are the instant " + instant)
          : Verdict.failed(
              () ->
                  show(actual)
                      + " is "
                      + Times.show(gap)
                      + (gap.isNegative() ? " earlier" : " later"));
    }
    if (Objects.deepEquals(actual, expected)) {
      return Verdict.HELD;
    }
    return Verdict.failed(
        () -> {
          String how = Equality.inShort(actual, expected);
          return show(actual) + " is not equal to it" + (how == null ? "" : " (" + how + ")");
        });
  }

  public static Verdict withinSmape(@Nullable Number value, BigDecimal expected, double percent) {
    BigDecimal actual = Numbers.decimal(value);
    if (actual == null) {
      return Verdict.failed(() -> show(value) + " is not a finite number");
    }
    BigDecimal error = actual.subtract(expected, Numbers.PRECISION).abs().scaleByPowerOfTen(2);
    BigDecimal scale = actual.abs().add(expected.abs(), Numbers.PRECISION);
    return new Verdict(
        error.compareTo(scale.multiply(BigDecimal.valueOf(percent))) <= 0,
        () -> {
          BigDecimal smape = scale.signum() == 0 ? scale : error.divide(scale, SHOWN_PERCENT);
          return "the SMAPE of " + show(value) + " is " + Numbers.show(smape) + "%";
        });
  }

  public static Verdict chronological(@Nullable Iterable<?> times) {
    if (times == null) {
      return Verdict.failed(() -> "it is null");
    }
    Object previous = null;
    long index = 0;
    for (Object time : times) {
      long at = index++;
      if (time == null) {
        return Verdict.failed(() -> "the element at index " + at + " is null");
      }
      Object before = previous == null ? time : previous;
      Duration step = Times.between(before, time);
      if (step == null) {
        throw new IllegalArgumentException(
            "beChronological needs times of one kind, but the element at index %d is of type %s%s."
                .formatted(
                    at,
                    Values.typeOf(time),
                    at == 0 ? "" : " and follows " + Values.typeOf(before)));
      }
      if (step.isNegative()) {
        return Verdict.failed(
            () ->
                "%s at index %s is %s before %s at index %s"
                    .formatted(show(time), at, Times.show(step), show(before), at - 1));
      }
      previous = time;
    }
    return Verdict.HELD;
  }

  static boolean isZeroNumber(Number number) {
    BigDecimal decimal = Numbers.decimal(number);
    return decimal != null ? decimal.signum() == 0 : number.doubleValue() == 0;
  }

  private static boolean isZero(@Nullable Object value) {
    return value == null
        || (value instanceof Boolean truth && !truth)
        || (value instanceof Character character && character == 0)
        || (value instanceof CharSequence text && text.isEmpty())
        || (value instanceof Number number && isZeroNumber(number));
  }

  private static Verdict equivalentNumbers(Number actual, Number expected) {
    if (isNaN(actual) || isNaN(expected)) {
      return Verdict.failed(() -> "NaN is equivalent to nothing");
    }
    boolean binary = Numbers.isBinary(actual) && Numbers.isBinary(expected);
    if (Numbers.sameValue(actual, expected)
        || (binary ? actual.doubleValue() == expected.doubleValue() : actual.equals(expected))) {
      return Verdict.HELD;
    }
    return Verdict.failed(
        () -> {
          BigDecimal a = Numbers.decimal(actual);
          BigDecimal e = Numbers.decimal(expected);
          if (a == null || e == null) {
            return show(actual) + " is another number";
          }
          BigDecimal gap = a.subtract(e, Numbers.PRECISION);
          if (gap.signum() == 0) {
            return "the %s %s and the %s %s only print alike"
                .formatted(
                    Values.typeOf(actual), show(actual), Values.typeOf(expected), show(expected));
          }
          return show(actual)
              + " is "
              + Numbers.show(gap.abs())
              + (gap.signum() < 0 ? " less" : " more");
        });
  }

  private static boolean isNaN(Number number) {
    return Numbers.isBinary(number) && Double.isNaN(number.doubleValue());
  }

  private static @Nullable Object read(RecordComponent component, Record record) {
    try {
      Field field = record.getClass().getDeclaredField(component.getName());
      return field.trySetAccessible() ? field.get(record) : component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "beZeroValue cannot read %s of %s. Open its package to Assay."
              .formatted(component.getName(), record.getClass().getName()),
          e);
    }
  }
}
