package dev.assay;

import static dev.assay.internal.conditions.ReasonedCondition.pure;
import static dev.assay.internal.conditions.ReasonedCondition.withEffects;

import dev.assay.internal.conditions.EffectRules;
import dev.assay.internal.conditions.ErrorRules;
import dev.assay.internal.conditions.ValueRules;
import dev.assay.internal.conditions.Verdict;
import dev.assay.internal.explain.Numbers;
import dev.assay.internal.explain.Times;
import dev.assay.internal.explain.Values;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Predicate;
import org.assertj.core.api.Condition;
import org.jspecify.annotations.Nullable;

/**
 * The conditions that AssertJ lacks. Each says why it failed.
 *
 * <pre>{@code
 * check.so(forecast, Should.beWithinSmape(100, 5));
 * check.assertThat(error).is(anyOf(Should.wrap(IOException.class), Should.beErrorLike("timeout")));
 * }</pre>
 *
 * <p>They work wherever AssertJ takes a {@link Condition}, compose with its {@code not}, {@code
 * allOf} and {@code anyOf}, and can be reused and shared between threads. A null value fails a
 * condition unless its method says otherwise. A bad argument throws {@link
 * IllegalArgumentException} at once. An interrupted wait throws {@link IllegalStateException} and
 * keeps the thread's interrupt flag.
 */
public final class Should {
  private Should() {}

  /**
   * Holds for null, a number that is 0, the character 0, false, empty text, and a record whose
   * components all are zero values. An empty collection is not one.
   */
  public static Condition<Object> beZeroValue() {
    return pure(() -> "a zero value", ValueRules::zeroValue);
  }

  /**
   * Holds for a number of the same value whatever its type, and for a time with a zone or offset
   * that is the same instant. Other values, including null, must be equal; arrays by content.
   *
   * <p>Numbers are never rounded: NaN is equivalent to nothing, and {@code 0.1f} is not {@code
   * 0.1}. Both are equivalent to the {@code BigDecimal} 0.1, which they print as.
   */
  public static Condition<Object> beEquivalentTo(@Nullable Object expected) {
    return pure(
        () -> "equivalent to " + Values.show(expected),
        actual -> ValueRules.equivalent(actual, expected));
  }

  /**
   * Holds if the symmetric mean absolute percentage error, {@code 100 * |a - e| / (|a| + |e|)}, is
   * at most {@code percent}. Two zeros give 0. NaN and the infinities never hold.
   *
   * @param expected a finite number
   * @param percent more than 0 and less than 100
   */
  public static Condition<Number> beWithinSmape(Number expected, double percent) {
    BigDecimal reference = Numbers.decimal(expected);
    if (reference == null) {
      throw new IllegalArgumentException(
          "The expected value must be a finite number, but is " + expected + ".");
    }
    if (!(percent > 0 && percent < 100)) {
      throw new IllegalArgumentException(
          "The percentage must be more than 0 and less than 100, but is " + percent + ".");
    }
    return pure(
        () ->
            "within a SMAPE of "
                + Numbers.show(BigDecimal.valueOf(percent))
                + "% from "
                + Values.show(expected),
        actual -> ValueRules.withinSmape(actual, reference, percent));
  }

  /**
   * Holds for times that never go backwards; equal neighbours are allowed, a null element is not.
   *
   * <p>Times with a zone or offset, {@code Instant}, {@code Date}, {@code Calendar} and {@code
   * FileTime} can be mixed and are compared as instants. Local times must all be of one type.
   * Testing anything else throws {@link IllegalArgumentException}.
   */
  public static Condition<Iterable<?>> beChronological() {
    return withEffects(
        () -> "in chronological order",
        ValueRules::chronological,
        times -> times != null && !(times instanceof Collection));
  }

  /**
   * Holds for a throwable whose message contains the text.
   *
   * @param text not empty, because every message would contain that
   */
  public static Condition<Throwable> beErrorLike(String text) {
    requireText(text, "text");
    return pure(() -> "an error like " + Values.show(text), error -> ErrorRules.like(error, text));
  }

  /**
   * Holds for a throwable of any type whose message contains that of {@code other}.
   *
   * @param other has a message that is not empty
   */
  public static Condition<Throwable> beErrorLike(Throwable other) {
    return beErrorLike(messageOf(other));
  }

  /** Holds if the throwable or any of its causes is an instance of the type. Cycles are safe. */
  public static Condition<Throwable> wrap(Class<? extends Throwable> type) {
    require(type, "type");
    return pure(
        () -> "an error that wraps " + type.getName(),
        error -> ErrorRules.wraps(error, type::isInstance));
  }

  /**
   * Holds if the throwable or any of its causes has exactly the class and the message of {@code
   * cause}. Cycles are safe.
   */
  public static Condition<Throwable> wrap(Throwable cause) {
    require(cause, "cause");
    Predicate<Throwable> alike =
        link ->
            link.getClass() == cause.getClass()
                && Objects.equals(link.getMessage(), cause.getMessage());
    return pure(
        () -> "an error that wraps " + ErrorRules.show(cause),
        error -> ErrorRules.wraps(error, alike));
  }

  /**
   * Holds if a suppressed error, or a part of a {@code MultipleFailuresError}, has a message that
   * contains the text. Parts of parts count; the throwable itself and its causes do not.
   *
   * @param text not empty
   */
  public static Condition<Throwable> containError(String text) {
    requireText(text, "text");
    return pure(
        () -> "an error that contains one like " + Values.show(text),
        error -> ErrorRules.contains(error, text));
  }

  /**
   * The same as {@link #containError(String)} with the message of {@code other}.
   *
   * @param other has a message that is not empty
   */
  public static Condition<Throwable> containError(Throwable other) {
    return containError(messageOf(other));
  }

  /**
   * Holds for true, 0, empty text and null. A {@code Runnable}, {@code Callable} or {@code
   * BooleanSupplier} is run once, and must neither throw nor return false.
   */
  public static Condition<Object> beOk() {
    return withEffects(() -> "ok", EffectRules::ok, EffectRules::isTask);
  }

  /**
   * Holds if a {@code BlockingQueue} yields an equal element in time; arrays are compared by
   * content. Takes that element and all before it from the queue.
   *
   * <p>The condition accepts a {@code Collection}, because that is how {@code assertThat(queue)}
   * sees a queue. Testing any other collection throws {@link IllegalArgumentException}.
   *
   * @param timeout zero looks only at what is there already
   */
  public static Condition<Collection<?>> receive(Object expected, Duration timeout) {
    require(expected, "expected element");
    requireTimeout(timeout);
    return withEffects(
        () -> "a queue that yields " + Values.show(expected) + " within " + Times.show(timeout),
        queue ->
            EffectRules.<Object>receives(
                queue, element -> Objects.deepEquals(element, expected), timeout),
        queue -> true);
  }

  /** The same as {@link #receive(Object, Duration)}, for an element that meets the condition. */
  public static <T> Condition<Collection<? extends T>> receive(
      Condition<? super T> condition, Duration timeout) {
    require(condition, "condition");
    requireTimeout(timeout);
    return withEffects(
        () ->
            "a queue that yields, within "
                + Times.show(timeout)
                + ", an element that is "
                + condition,
        queue -> EffectRules.<T>receives(queue, condition::matches, timeout),
        queue -> true);
  }

  /**
   * Holds if a {@code CountDownLatch} opens, or a {@code Future} gives a result, in time. A future
   * that fails or is cancelled does not hold, so that its error is not lost. Testing any other
   * value throws {@link IllegalArgumentException}.
   */
  public static Condition<Object> complete(Duration timeout) {
    requireTimeout(timeout);
    return withEffects(
        () -> "complete within " + Times.show(timeout),
        value -> EffectRules.completes(value, timeout),
        value -> true);
  }

  /**
   * Holds if the predicate does. It is also given nulls, and what it throws is not caught.
   *
   * @param description plain text that completes "Expecting the value to be"
   */
  public static <T> Condition<T> satisfy(String description, Predicate<? super T> predicate) {
    requireText(description, "description");
    require(predicate, "predicate");
    return withEffects(
        () -> description,
        value ->
            predicate.test(value)
                ? Verdict.HELD
                : Verdict.failed(() -> Values.show(value) + " is not"),
        value -> true);
  }

  private static String messageOf(Throwable error) {
    require(error, "error");
    return requireText(error.getMessage(), "message of the " + Values.typeOf(error));
  }

  private static void requireTimeout(Duration timeout) {
    require(timeout, "timeout");
    if (timeout.isNegative()) {
      throw new IllegalArgumentException(
          "The timeout must not be negative, but is " + timeout + ".");
    }
  }

  private static String requireText(@Nullable String text, String name) {
    if (text == null || text.isEmpty()) {
      throw new IllegalArgumentException("The " + name + " must not be null or empty.");
    }
    return text;
  }

  private static void require(@Nullable Object argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException("The " + name + " must not be null.");
    }
  }
}
