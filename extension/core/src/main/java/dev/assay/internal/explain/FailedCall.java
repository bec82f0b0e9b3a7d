package dev.assay.internal.explain;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An assertion that failed, and the work that may still be spent on explaining it. */
@SuppressWarnings(
    "ArrayRecordComponent") // Never compared, and copying would cost on every failure.
record FailedCall(
    String method,
    @Nullable Object[] arguments,
    @Nullable Object actual,
    AssertionError error,
    Budget budget) {

  @Nullable Object argument(int index) {
    return index < arguments.length ? arguments[index] : null;
  }

  String message() {
    return Objects.requireNonNullElse(error.getMessage(), "");
  }

  /**
   * Whether the user chose a comparator, which makes differences by {@code equals} beside the
   * point. AssertJ also names the time-line order that it uses for times by default.
   */
  boolean usedComparator() {
    String message = message();
    int at = message.lastIndexOf("when comparing ");
    return at >= 0 && message.indexOf(".timeLineOrder()", at) < 0;
  }

  /** The text that was checked: the value itself, or the message of a throwable. */
  @Nullable String actualText() {
    if (actual instanceof Throwable thrown && method.startsWith("hasMessage")) {
      return thrown.getMessage();
    }
    return actual instanceof CharSequence text ? text.toString() : null;
  }

  /** The text argument, or null if there is none or it is a format with arguments. */
  @Nullable String expectedText() {
    return arguments.length == 1 && arguments[0] instanceof CharSequence text
        ? text.toString()
        : null;
  }

  /** The values sought, whether they came as varargs, a collection, a map or one by one. */
  List<?> sought() {
    if (method.equals("containsEntry")) {
      return List.of(Elements.entry(argument(0), argument(1)));
    }
    if (arguments.length != 1) {
      return List.of();
    }
    Object argument = arguments[0];
    if (method.equals("containsKey")
        || method.equals("containsValue")
        || argument instanceof CharSequence) {
      return Collections.singletonList(argument);
    }
    List<?> elements = Elements.of(argument instanceof Map<?, ?> map ? map.entrySet() : argument);
    return elements == null ? List.of() : elements;
  }
}
