package dev.assay.internal.forms;

import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Call;
import dev.assay.internal.ledger.View;
import dev.assay.internal.reflect.Unchecked;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.SoftAssertionsProvider.ThrowingRunnable;
import org.jspecify.annotations.Nullable;

/** The checks that run a throwing assertion once, until it holds, or for as long as it must. */
public final class LambdaCheck {

  public static final Duration DEFAULT_INTERVAL = Duration.ofMillis(10);

  private enum Goal {
    ONCE("verify"),
    EVENTUALLY("eventually"),
    CONSISTENTLY("consistently");

    final String checkName;

    Goal(String checkName) {
      this.checkName = checkName;
    }
  }

  private final Goal goal;
  private final Duration limit;
  private final Duration interval;
  private final ThrowingRunnable assertion;

  private LambdaCheck(Goal goal, Duration limit, Duration interval, ThrowingRunnable assertion) {
    this.goal = goal;
    this.limit = Arguments.required(limit, goal == Goal.EVENTUALLY ? "timeout" : "period");
    this.interval = Arguments.required(interval, "interval");
    this.assertion = Arguments.required(assertion, "assertion");
    if (limit.isNegative()) {
      throw new IllegalArgumentException(
          goal.checkName + " needs a time that is not negative, but got " + limit);
    }
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("The interval must be positive, but is " + interval);
    }
  }

  public static LambdaCheck once(ThrowingRunnable assertion) {
    return new LambdaCheck(Goal.ONCE, Duration.ZERO, DEFAULT_INTERVAL, assertion);
  }

  public static LambdaCheck eventually(
      Duration timeout, Duration interval, ThrowingRunnable assertion) {
    return new LambdaCheck(Goal.EVENTUALLY, timeout, interval, assertion);
  }

  public static LambdaCheck consistently(
      Duration period, Duration interval, ThrowingRunnable assertion) {
    return new LambdaCheck(Goal.CONSISTENTLY, period, interval, assertion);
  }

  /** Makes the check, and returns whether it held. */
  public boolean check(View view, Message message) {
    if (view.mode().skips()) {
      view.skip();
      return false;
    }
    Call call =
        view.begin(view.startChain(), goal == Goal.ONCE ? Call.Lambdas.THROW : Call.Lambdas.REPEAT);
    FailedCheck failure;
    try {
      failure = poll(call);
    } catch (Throwable other) {
      call.abandoned(other);
      throw Unchecked.rethrow(other);
    }
    if (failure == null) {
      return call.passedWhole();
    }
    call.failed(failure.within(goal.checkName, message.text()));
    return false;
  }

  /** The last attempt starts after the time is up, so a slow machine cannot cut the wait short. */
  private @Nullable FailedCheck poll(Call call) throws Exception {
    long start = System.nanoTime();
    for (int attempt = 1; ; attempt++) {
      long left = TimeUnit.NANOSECONDS.convert(limit) - (System.nanoTime() - start);
      FailedCheck failure = attempt(call);
      boolean decided = (failure == null) == (goal == Goal.EVENTUALLY);
      if (decided || left <= 0) {
        return failure == null ? null : failure.within(goal.checkName, heading(attempt));
      }
      left = TimeUnit.NANOSECONDS.convert(limit) - (System.nanoTime() - start);
      TimeUnit.NANOSECONDS.sleep(Math.min(left, TimeUnit.NANOSECONDS.convert(interval)));
    }
  }

  private @Nullable FailedCheck attempt(Call call) throws Exception {
    try {
      assertion.run();
    } catch (AssertionError error) {
      return call.takeFailure(error);
    }
    return call.takeFailure(null);
  }

  private String heading(int attempt) {
    return switch (goal) {
      case ONCE -> "";
      case EVENTUALLY ->
          "did not hold within %d ms; attempt %d, the last, failed with:"
              .formatted(TimeUnit.MILLISECONDS.convert(limit), attempt);
      case CONSISTENTLY ->
          "did not hold for %d ms; attempt %d failed with:"
              .formatted(TimeUnit.MILLISECONDS.convert(limit), attempt);
    };
  }
}
