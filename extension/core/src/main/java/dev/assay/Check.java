package dev.assay;

import static dev.assay.internal.forms.Arguments.required;
import static dev.assay.internal.forms.LambdaCheck.DEFAULT_INTERVAL;

import dev.assay.internal.forms.LambdaCheck;
import dev.assay.internal.forms.Message;
import dev.assay.internal.forms.ShortForm;
import dev.assay.internal.intercept.Interception;
import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Call;
import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Ledger;
import dev.assay.internal.ledger.Mode;
import dev.assay.internal.ledger.Recorded;
import dev.assay.internal.ledger.Section;
import dev.assay.internal.ledger.Standalone;
import dev.assay.internal.ledger.Verdict;
import dev.assay.internal.ledger.View;
import dev.assay.internal.reflect.Unchecked;
import dev.assay.internal.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Assert;
import org.assertj.core.api.Condition;
import org.assertj.core.api.StandardSoftAssertionsProvider;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableTypeAssert;
import org.jspecify.annotations.Nullable;

/**
 * All of AssertJ, reporting every failure. A failed check is recorded and the test goes on; when
 * the test ends, {@link AssayExtension} fails it with all of them.
 *
 * <pre>{@code
 * check.assertThat(order.items()).hasSize(2).extracting(Item::sku).contains("tea");
 * check.mustAll().notNull(order.customer());
 * check.todo("VAT rounding").equal(order.total(), new BigDecimal("11.90"));
 * }</pre>
 *
 * <p>The short forms take the actual value first and return whether it held, in TODO mode too; on a
 * {@link #skip} view they return false. Their optional message is a {@link String#format} pattern,
 * or plain text when there are no arguments.
 *
 * <p>A check inside another check's lambda throws to that check, so {@code anySatisfy} and {@link
 * #eventually} keep their meaning. Misuse, such as a negative timeout, throws {@link
 * IllegalArgumentException}. Any thread may make checks until the test ends; a later check throws
 * {@link IllegalStateException}.
 */
public class Check implements StandardSoftAssertionsProvider {

  private final View view;
  private final Interception interception;

  Check(Ledger ledger) {
    this(new View(ledger, Mode.PLAIN));
  }

  private Check(View view) {
    this.view = view;
    this.interception = Interception.of(view);
  }

  /** For subclasses: shares the origin's record of checks and its mode. */
  protected Check(Check origin) {
    this(required(origin, "origin").view);
  }

  /**
   * Returns a check for use outside JUnit. Nothing reports its failures by itself: end with {@link
   * #assertAll} or read {@link #failures}. Settings come from system properties.
   */
  public static Check standalone() {
    return new Check(Standalone.ledger(Settings.fromSystemProperties().todoFails()));
  }

  /** Returns a view in which the first failure stops the test. */
  public Check mustAll() {
    return in(view.mode().stopping());
  }

  /** Returns a {@linkplain #todo(String) TODO view} without a reason. */
  public Check todo() {
    return in(view.mode().todo(""));
  }

  /**
   * Returns a view for known failures. Each chain or short form on it must fail somewhere; it then
   * counts as one TODO and the test stays green. Once all of it passes, the test fails and asks for
   * the marker to be removed. An exception that is no assertion failure is never excused.
   */
  public Check todo(String reason) {
    return in(view.mode().todo(required(reason, "reason")));
  }

  /** Returns a view that evaluates nothing and counts its checks as skipped. */
  public Check skip(String reason) {
    required(reason, "reason");
    return in(view.mode().skipping());
  }

  private Check in(Mode mode) {
    return new Check(new View(view.source(), mode));
  }

  /** Checks that the values are equal by {@code equals}; arrays are compared by content. */
  public <T extends @Nullable Object> boolean equal(T actual, T expected) {
    return ShortForm.EQUAL.check(view, actual, expected, Message.NONE);
  }

  /**
   * Checks that the values are equal by {@code equals}; arrays are compared by content. A failure
   * shows the message.
   */
  public <T extends @Nullable Object> boolean equal(
      T actual, T expected, String format, @Nullable Object... args) {
    return ShortForm.EQUAL.check(view, actual, expected, new Message(format, args));
  }

  /** Checks that the values are not {@linkplain #equal equal}. */
  public <T extends @Nullable Object> boolean notEqual(T actual, T expected) {
    return ShortForm.NOT_EQUAL.check(view, actual, expected, Message.NONE);
  }

  /** Checks that the values are not {@linkplain #equal equal}. A failure shows the message. */
  public <T extends @Nullable Object> boolean notEqual(
      T actual, T expected, String format, @Nullable Object... args) {
    return ShortForm.NOT_EQUAL.check(view, actual, expected, new Message(format, args));
  }

  /** Checks that the values are equal field by field, at any depth and through cycles. */
  public <T extends @Nullable Object> boolean deepEqual(T actual, T expected) {
    return ShortForm.DEEP_EQUAL.check(view, actual, expected, Message.NONE);
  }

  /**
   * Checks that the values are equal field by field, at any depth and through cycles. A failure
   * shows the message.
   */
  public <T extends @Nullable Object> boolean deepEqual(
      T actual, T expected, String format, @Nullable Object... args) {
    return ShortForm.DEEP_EQUAL.check(view, actual, expected, new Message(format, args));
  }

  /** Checks that the values are not {@linkplain #deepEqual equal field by field}. */
  public <T extends @Nullable Object> boolean notDeepEqual(T actual, T expected) {
    return ShortForm.NOT_DEEP_EQUAL.check(view, actual, expected, Message.NONE);
  }

  /**
   * Checks that the values are not {@linkplain #deepEqual equal field by field}. A failure shows
   * the message.
   */
  public <T extends @Nullable Object> boolean notDeepEqual(
      T actual, T expected, String format, @Nullable Object... args) {
    return ShortForm.NOT_DEEP_EQUAL.check(view, actual, expected, new Message(format, args));
  }

  /** Checks that the value is true. */
  public boolean isTrue(boolean actual) {
    return ShortForm.IS_TRUE.check(view, actual, null, Message.NONE);
  }

  /** Checks that the value is true. A failure shows the message. */
  public boolean isTrue(boolean actual, String format, @Nullable Object... args) {
    return ShortForm.IS_TRUE.check(view, actual, null, new Message(format, args));
  }

  /** Checks that the value is false. */
  public boolean isFalse(boolean actual) {
    return ShortForm.IS_FALSE.check(view, actual, null, Message.NONE);
  }

  /** Checks that the value is false. A failure shows the message. */
  public boolean isFalse(boolean actual, String format, @Nullable Object... args) {
    return ShortForm.IS_FALSE.check(view, actual, null, new Message(format, args));
  }

  /** Checks that the value is null. */
  public boolean isNull(@Nullable Object actual) {
    return ShortForm.IS_NULL.check(view, actual, null, Message.NONE);
  }

  /** Checks that the value is null. A failure shows the message. */
  public boolean isNull(@Nullable Object actual, String format, @Nullable Object... args) {
    return ShortForm.IS_NULL.check(view, actual, null, new Message(format, args));
  }

  /** Checks that the value is not null. */
  public boolean notNull(@Nullable Object actual) {
    return ShortForm.NOT_NULL.check(view, actual, null, Message.NONE);
  }

  /** Checks that the value is not null. A failure shows the message. */
  public boolean notNull(@Nullable Object actual, String format, @Nullable Object... args) {
    return ShortForm.NOT_NULL.check(view, actual, null, new Message(format, args));
  }

  /** Checks that the value meets the condition, such as one of {@code Should}. */
  public <T extends @Nullable Object> boolean so(T actual, Condition<? super T> condition) {
    return ShortForm.SO.check(view, actual, required(condition, "condition"), Message.NONE);
  }

  /**
   * Checks that the value meets the condition, such as one of {@code Should}. A failure shows the
   * message.
   */
  public <T extends @Nullable Object> boolean so(
      T actual, Condition<? super T> condition, String format, @Nullable Object... args) {
    return ShortForm.SO.check(
        view, actual, required(condition, "condition"), new Message(format, args));
  }

  /** Makes one check of any assertion that throws, such as JUnit's, Truth's or Mockito's. */
  public boolean verify(ThrowingRunnable assertion) {
    return LambdaCheck.once(assertion).check(view, Message.NONE);
  }

  /**
   * Makes one check of any assertion that throws, such as JUnit's, Truth's or Mockito's. A failure
   * shows the message.
   */
  public boolean verify(ThrowingRunnable assertion, String format, @Nullable Object... args) {
    return LambdaCheck.once(assertion).check(view, new Message(format, args));
  }

  /** Tries the assertion every 10 ms until it holds or the time is up. */
  public boolean eventually(Duration timeout, ThrowingRunnable assertion) {
    return LambdaCheck.eventually(timeout, DEFAULT_INTERVAL, assertion).check(view, Message.NONE);
  }

  /**
   * Tries the assertion every 10 ms until it holds or the time is up. A failure shows the message.
   */
  public boolean eventually(
      Duration timeout, ThrowingRunnable assertion, String format, @Nullable Object... args) {
    return LambdaCheck.eventually(timeout, DEFAULT_INTERVAL, assertion)
        .check(view, new Message(format, args));
  }

  /** Tries the assertion at an interval until it holds or the time is up. */
  public boolean eventually(Duration timeout, Duration interval, ThrowingRunnable assertion) {
    return LambdaCheck.eventually(timeout, interval, assertion).check(view, Message.NONE);
  }

  /**
   * Tries the assertion at an interval until it holds or the time is up. A failure shows the
   * message.
   */
  public boolean eventually(
      Duration timeout,
      Duration interval,
      ThrowingRunnable assertion,
      String format,
      @Nullable Object... args) {
    return LambdaCheck.eventually(timeout, interval, assertion)
        .check(view, new Message(format, args));
  }

  /** Checks that the assertion holds every 10 ms for the whole period. */
  public boolean consistently(Duration period, ThrowingRunnable assertion) {
    return LambdaCheck.consistently(period, DEFAULT_INTERVAL, assertion).check(view, Message.NONE);
  }

  /**
   * Checks that the assertion holds every 10 ms for the whole period. A failure shows the message.
   */
  public boolean consistently(
      Duration period, ThrowingRunnable assertion, String format, @Nullable Object... args) {
    return LambdaCheck.consistently(period, DEFAULT_INTERVAL, assertion)
        .check(view, new Message(format, args));
  }

  /** Checks that the assertion holds at each interval for the whole period. */
  public boolean consistently(Duration period, Duration interval, ThrowingRunnable assertion) {
    return LambdaCheck.consistently(period, interval, assertion).check(view, Message.NONE);
  }

  /**
   * Checks that the assertion holds at each interval for the whole period. A failure shows the
   * message.
   */
  public boolean consistently(
      Duration period,
      Duration interval,
      ThrowingRunnable assertion,
      String format,
      @Nullable Object... args) {
    return LambdaCheck.consistently(period, interval, assertion)
        .check(view, new Message(format, args));
  }

  /**
   * Stops the test unless the argument is true. In {@code check.must(check.notNull(x))} the inner
   * check's failure is the only one. On a TODO view it counts a TODO and aborts the test, which
   * JUnit shows as skipped.
   */
  public void must(boolean held) {
    if (held || view.mode().skips()) {
      view.goOn();
    } else {
      view.stop();
    }
  }

  /** Records a failure without a message. Returns null, so that it can stand for any value. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // As on SoftAssertions.
  public <T> @Nullable T fail() {
    return fail("");
  }

  /** Records a failure whose message is plain text. Returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> @Nullable T fail(String message) {
    return fail(message, (Throwable) null);
  }

  /** Records a failure with a formatted message. Returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> @Nullable T fail(String format, @Nullable Object... args) {
    return fail(new Message(format, args).text());
  }

  /** Records a failure with a cause. Returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> @Nullable T fail(@Nullable Throwable cause) {
    return fail("", cause);
  }

  /** Records a failure with a message and a cause. Returns null. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> @Nullable T fail(String message, @Nullable Throwable cause) {
    record("fail", new AssertionError(message, cause));
    return null;
  }

  /** Records that the code before should have thrown. */
  public void shouldHaveThrown(Class<? extends Throwable> throwableClass) {
    String type = required(throwableClass, "class").getSimpleName();
    record("shouldHaveThrown", new AssertionError(type + " should have been thrown"));
  }

  /** The same as {@link #shouldHaveThrown}. */
  public void failBecauseExceptionWasNotThrown(Class<? extends Throwable> throwableClass) {
    shouldHaveThrown(throwableClass);
  }

  private void record(String name, AssertionError error) {
    if (view.mode().skips()) {
      view.skip();
    } else {
      view.begin(view.startChain(), Call.Lambdas.THROW).failed(new FailedCheck(name, error));
    }
  }

  /**
   * Makes any AssertJ assert report to this check. Use the returned object, not the argument.
   *
   * <pre>{@code check.on(assertThatJson(body)).isObject();}</pre>
   *
   * @throws IllegalArgumentException if the assert's class is final; use {@link #verify} then
   */
  public <A extends AbstractAssert<?, ?>> A on(A assertion) {
    return interception.adopt(required(assertion, "assertion"));
  }

  /**
   * Runs the body, and labels the checks that it makes on this thread with the name. Sections nest.
   * What the body throws passes through unchanged. A skip view does not run the body.
   */
  public void section(String name, ThrowingRunnable body) {
    required(body, "body");
    Section section = view.openSection(required(name, "name"));
    try (section) {
      if (view.mode().skips()) {
        view.skip();
      } else {
        body.run();
      }
    } catch (Exception e) {
      throw Unchecked.rethrow(e);
    }
  }

  /** Returns the test's counts so far, over all views. */
  public Stats stats() {
    Counts counts = view.ledger().counts();
    return new Stats(counts.passed(), counts.failed(), counts.todo(), counts.skipped());
  }

  /** Returns the test's first 1,000 failures so far; {@link #stats} counts them all. */
  public List<Failure> failures() {
    return view.ledger().failures().stream().map(Check::toFailure).toList();
  }

  /** Calls the listener after each later failure of the test, on the thread that failed. */
  public void onFailure(Consumer<Failure> listener) {
    required(listener, "listener");
    view.addListener(failure -> listener.accept(toFailure(failure)));
  }

  private static Failure toFailure(Recorded failure) {
    return new Failure(
        failure.time(), failure.site().line(), failure.name(), failure.section(), failure.error());
  }

  /** Throws the failures so far, if there are any. An injected check needs no such call. */
  @Override
  public void assertAll() {
    view.ledger().judgeTodos(false);
    AssertionError error = Verdict.of(view.ledger()).error(List.of(), "", false);
    if (error != null) {
      throw error;
    }
  }

  @Override
  public <SELF extends Assert<? extends SELF, ? extends ACTUAL>, ACTUAL> SELF proxy(
      Class<SELF> assertClass, Class<ACTUAL> actualClass, @Nullable ACTUAL actual) {
    return interception.create(assertClass, actualClass, actual);
  }

  @Override
  public AbstractThrowableAssert<?, ? extends Throwable> assertThatThrownBy(ThrowingCallable code) {
    return StandardSoftAssertionsProvider.super.assertThatThrownBy(unlessSkipped(code));
  }

  @Override
  public AbstractThrowableAssert<?, ? extends Throwable> assertThatThrownBy(
      ThrowingCallable code, String description, Object... args) {
    return StandardSoftAssertionsProvider.super.assertThatThrownBy(
        unlessSkipped(code), description, args);
  }

  @Override
  public AbstractThrowableAssert<?, ? extends Throwable> assertThatCode(ThrowingCallable code) {
    return StandardSoftAssertionsProvider.super.assertThatCode(unlessSkipped(code));
  }

  /** A null would throw when called, and pass for the expected exception. */
  private ThrowingCallable unlessSkipped(ThrowingCallable code) {
    required(code, "code");
    return view.mode().skips() ? () -> {} : code;
  }

  @Override
  public <T extends Throwable> ThrowableTypeAssert<T> assertThatExceptionOfType(Class<T> type) {
    return interception.expecting(required(type, "type"));
  }

  /** The same as {@link #verify}, under the name that {@code SoftAssertions} has for it. */
  @Override
  public void check(ThrowingRunnable assertion) {
    verify(assertion);
  }

  /** Records the error as one failed check, in this view's mode. */
  @Override
  public void collectAssertionError(AssertionError error) {
    record("collectAssertionError", required(error, "error"));
  }

  @Override
  public List<AssertionError> assertionErrorsCollected() {
    return view.ledger().failures().stream().map(Recorded::error).toList();
  }

  /** Records one passed check, in this view's mode. */
  @Override
  public void succeeded() {
    isTrue(true);
  }

  /** Returns false if the latest check recorded a failure. */
  @Override
  public boolean wasSuccess() {
    return view.latestHeld();
  }
}
