package dev.assay.internal.intercept;

import dev.assay.internal.ledger.Todo;
import dev.assay.internal.ledger.View;
import org.assertj.core.api.AssertJProxySetup;
import org.assertj.core.api.ThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.assertj.core.api.ThrowableTypeAssert;
import org.jspecify.annotations.Nullable;

/** Intercepts by giving each assert class a generated subclass. */
final class SubclassInterception implements Interception {

  private final View view;

  /** Without a TODO a chain of AssertJ's own asserts has no state, so one serves them all. */
  private final Chain shared;

  SubclassInterception(View view) {
    this.view = view;
    this.shared = new Chain(view, null);
  }

  @Override
  public <A> A create(Class<A> assertClass, Class<?> actualClass, @Nullable Object actual) {
    Subclass subclass = Subclass.of(assertClass);
    Intercepted created = subclass.construct(actualClass, actual);
    Todo todo = view.startChain();
    boolean stateless = todo == null && subclass.belongsToAssertJ;
    return assertClass.cast((stateless ? shared : new Chain(view, todo)).attach(created));
  }

  @Override
  @SuppressWarnings("unchecked") // The copy's class extends the original's.
  public <A> A adopt(A assertion) {
    if (assertion instanceof AssertJProxySetup) {
      // Its failures would go to that collector, and be counted here as passed.
      throw new IllegalArgumentException(
          "This assert already reports to a SoftAssertions. Pass a plain one to check.on(..).");
    }
    Subclass subclass = Subclass.of(assertion);
    if (subclass.isTiedTo(assertion)) {
      throw new IllegalArgumentException(
          assertion.getClass().getName()
              + " has a field that captures the assert itself, so a copy would not behave like it."
              + " Use check.verify(() -> ...) for it instead.");
    }
    Intercepted copy = subclass.copy(assertion);
    return (A) new Chain(view, view.startChain()).attach(copy);
  }

  @Override
  public <T extends Throwable> ThrowableTypeAssert<T> expecting(Class<T> throwableType) {
    return new ThrowableTypeAssert<>(throwableType) {
      // The code runs outside the check. Inside, a failing check in the code would throw, and that
      // could be taken for the expected exception.
      @Override
      public ThrowableAssertAlternative<T> isThrownBy(ThrowingCallable code) {
        if (code == null) {
          throw new IllegalArgumentException("The code must not be null");
        }
        Throwable thrown = view.mode().skips() ? null : ThrowableAssert.catchThrowable(code);
        return adopt(new ThrowableTypeAssert<T>(throwableType).describedAs(description))
            .isThrownBy(
                () -> {
                  if (thrown != null) {
                    throw thrown;
                  }
                });
      }
    };
  }
}
