package dev.assay.internal.forms;

import dev.assay.internal.equality.DeepEquality;
import dev.assay.internal.explain.SafeRepresentation;
import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Call;
import dev.assay.internal.ledger.View;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.BooleanAssert;
import org.assertj.core.api.Condition;
import org.assertj.core.api.ObjectAssert;
import org.assertj.core.presentation.Representation;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** The checks on a value that are one call, each evaluated by AssertJ where it can. */
public enum ShortForm {
  EQUAL("equal", "isEqualTo"),
  NOT_EQUAL("notEqual", "isNotEqualTo"),
  DEEP_EQUAL("deepEqual", "deepEqual"),
  NOT_DEEP_EQUAL("notDeepEqual", "notDeepEqual"),
  IS_TRUE("isTrue", "isTrue"),
  IS_FALSE("isFalse", "isFalse"),
  IS_NULL("isNull", "isNull"),
  NOT_NULL("notNull", "isNotNull"),
  SO("so", "is");

  private final String checkName;
  private final String explainAs;

  ShortForm(String checkName, String explainAs) {
    this.checkName = checkName;
    this.explainAs = explainAs;
  }

  /** Makes the check, and returns whether it held. */
  public boolean check(
      View view, @Nullable Object actual, @Nullable Object argument, Message message) {
    if (view.mode().skips()) {
      view.skip();
      return false;
    }
    Call call = view.begin(view.startChain(), Call.Lambdas.THROW);
    try {
      evaluate(actual, argument);
    } catch (AssertionError error) {
      @Nullable Object[] arguments = {argument};
      call.failed(new FailedCheck(checkName, error, explainAs, arguments, actual, message.text()));
      return false;
    } catch (Throwable other) {
      call.abandoned(other);
      throw other;
    }
    return call.passedWhole();
  }

  @SuppressWarnings("unchecked") // Check.so ties the condition's type to the actual's.
  private void evaluate(@Nullable Object actual, @Nullable Object argument) {
    switch (this) {
      case EQUAL -> on(actual).isEqualTo(argument);
      case NOT_EQUAL -> on(actual).isNotEqualTo(argument);
      case DEEP_EQUAL -> requireDeepEquality(true, actual, argument);
      case NOT_DEEP_EQUAL -> requireDeepEquality(false, actual, argument);
      case IS_TRUE -> new BooleanAssert((Boolean) actual).isTrue();
      case IS_FALSE -> new BooleanAssert((Boolean) actual).isFalse();
      case IS_NULL -> on(actual).isNull();
      case NOT_NULL -> on(actual).isNotNull();
      case SO -> on(actual).is((Condition<Object>) argument);
    }
  }

  private static void requireDeepEquality(
      boolean wanted, @Nullable Object actual, @Nullable Object expected) {
    if (DeepEquality.holds(actual, expected) == wanted) {
      return;
    }
    Representation values = on(actual).info.representation();
    String actualText = values.toStringOf(actual);
    if (!wanted) {
      throw new AssertionError(
          "Expecting values that differ in some field, but both are:\n  " + actualText);
    }
    String expectedText = values.toStringOf(expected);
    throw new AssertionFailedError(
        "Expecting values that are equal field by field\nexpected: %s\n but was: %s"
            .formatted(expectedText, actualText),
        expectedText,
        actualText);
  }

  private static AbstractAssert<?, Object> on(@Nullable Object actual) {
    ObjectAssert<Object> assertion = new ObjectAssert<>(actual);
    assertion.info.useRepresentation(SafeRepresentation.of(assertion.info.representation()));
    return assertion;
  }
}
