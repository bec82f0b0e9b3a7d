package dev.assay.internal.conditions;

import dev.assay.internal.explain.Reasoned;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.assertj.core.api.Condition;
import org.assertj.core.description.Description;
import org.assertj.core.description.TextDescription;
import org.jspecify.annotations.Nullable;

/**
 * A condition whose description ends with the reason for its verdict.
 *
 * <p>AssertJ asks for the description after the test and without the value, so the verdict has to
 * be kept in between. It is kept by the thread, and only until a condition tests another value, so
 * a shared or reused condition never shows the reason from another check.
 */
public final class ReasonedCondition<T> extends Condition<T> implements Reasoned {
  private static final int MAX_KEPT = 64;
  private static final ThreadLocal<@Nullable Kept> KEPT = new ThreadLocal<>();

  /** The verdicts on one value, newest first. */
  private record Kept(
      @Nullable Object value, Object condition, Verdict verdict, @Nullable Kept older, int count) {}

  private static final class LazyDescription extends Description {
    private final Supplier<String> text;

    LazyDescription(Supplier<String> text) {
      this.text = text;
    }

    @Override
    public String value() {
      return text.get();
    }
  }

  private final Function<T, Verdict> judge;
  private final Predicate<T> hasEffects;

  private ReasonedCondition(
      Supplier<String> description, Function<T, Verdict> judge, Predicate<T> hasEffects) {
    super(new LazyDescription(description));
    this.judge = judge;
    this.hasEffects = hasEffects;
  }

  /** Returns a condition that can test a value any number of times. It is also given nulls. */
  public static <T> Condition<T> pure(Supplier<String> description, Function<T, Verdict> judge) {
    return new ReasonedCondition<>(description, judge, value -> false);
  }

  /** Returns a condition that waits, consumes or runs user code, and so tests a value only once. */
  public static <T> Condition<T> withEffects(
      Supplier<String> description, Function<T, Verdict> judge, Predicate<T> hasEffects) {
    return new ReasonedCondition<>(description, judge, hasEffects);
  }

  @Override
  public boolean matches(T value) {
    Kept before = KEPT.get();
    Verdict earlier = hasEffects.test(value) ? verdictOn(value) : null;
    // To mark the parts of a failed allOf or anyOf, AssertJ tests them all again.
    if (earlier != null && isCalledFrom(ReasonedCondition::marksParts)) {
      return earlier.held();
    }
    Verdict verdict = judge.apply(value);
    Kept older = before != null && before.value == value && before.count < MAX_KEPT ? before : null;
    KEPT.set(new Kept(value, this, verdict, older, older == null ? 1 : older.count + 1));
    return verdict.held();
  }

  @Override
  public Description description() {
    Description plain = super.description();
    return new LazyDescription(
        () -> {
          Kept kept = KEPT.get();
          return worded(plain.value(), kept == null ? null : verdictOn(kept.value));
        });
  }

  @Override
  public Description conditionDescriptionWithStatus(T value) {
    return hasEffects.test(value) && verdictOn(value) == null
        ? new TextDescription("[ ] " + worded(super.description().value(), null) + " (not tested)")
        : super.conditionDescriptionWithStatus(value);
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // Only called with elements that AssertJ has passed to matches.
  public @Nullable String whyNot(@Nullable Object value) {
    if (hasEffects.test((T) value)) {
      return null;
    }
    Verdict verdict = judge.apply((T) value);
    return verdict.held() ? null : verdict.reason().get();
  }

  private @Nullable Verdict verdictOn(@Nullable Object value) {
    for (Kept kept = KEPT.get(); kept != null && kept.value == value; kept = kept.older) {
      if (kept.condition == this) {
        return kept.verdict;
      }
    }
    return null;
  }

  private static String worded(String description, @Nullable Verdict verdict) {
    String reason = verdict == null ? "" : verdict.reason().get();
    String text = description;
    if (verdict != null && !reason.isEmpty()) {
      text += verdict.held() ? " (" + reason + ")" : ", but " + reason;
    }
    // AssertJ pastes the description of an allOf or anyOf into a format string.
    return text.contains("%") && isCalledFrom(ReasonedCondition::buildsFormat)
        ? text.replace("%", "%%")
        : text;
  }

  private static boolean marksParts(StackWalker.StackFrame frame) {
    return frame.getMethodName().equals("conditionDescriptionWithStatus");
  }

  private static boolean buildsFormat(StackWalker.StackFrame frame) {
    return frame.getMethodName().equals("<init>")
        && (frame.getClassName().equals("org.assertj.core.error.ShouldBe")
            || frame.getClassName().equals("org.assertj.core.error.ShouldHave"));
  }

  private static boolean isCalledFrom(Predicate<StackWalker.StackFrame> caller) {
    return StackWalker.getInstance().walk(frames -> frames.anyMatch(caller));
  }
}
