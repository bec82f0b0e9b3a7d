package dev.assay.internal.intercept;

import static org.assertj.core.error.ShouldNotBeNull.shouldNotBeNull;

import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.reflect.Access;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.RecursiveComparisonAssert;
import org.jspecify.annotations.Nullable;

/** An intercepted call that failed or was passed over. A passing call never pays for one. */
final class Invocation {

  private static final Field ACTUAL = actualField();

  private final Object self;
  private final Method method;
  private final @Nullable Object[] arguments;

  Invocation(Object self, int methodIndex, @Nullable Object[] arguments) {
    this.self = self;
    this.method = Subclass.of(self).methods.get(methodIndex);
    this.arguments = arguments;
  }

  Object self() {
    return self;
  }

  Method method() {
    return method;
  }

  @Nullable Object[] arguments() {
    return arguments;
  }

  /** The failure that the throw stands for, or null if it is no assertion failure. */
  @Nullable FailedCheck failure(Throwable thrown, Role role) {
    String name = name();
    if (thrown instanceof AssertionError) {
      boolean recursive = self instanceof RecursiveComparisonAssert<?> && name.equals("isEqualTo");
      return new FailedCheck(name, thrown, recursive ? "deepEqual" : name, arguments, actual(), "");
    }
    // Some of AssertJ's navigation methods trip over a null instead of failing.
    if (role == Role.NAVIGATION
        && (thrown instanceof NullPointerException || thrown instanceof IllegalArgumentException)
        && isOnNull()) {
      return new FailedCheck(name, notNullFailure((AbstractAssert<?, ?>) self));
    }
    return null;
  }

  /** A description is the user's code, and must not keep the check from ending. */
  private static Throwable notNullFailure(AbstractAssert<?, ?> assertion) {
    try {
      return new AssertionError(shouldNotBeNull().create(assertion.info.description()));
    } catch (RuntimeException | Error e) {
      return new AssertionError("Expecting actual not to be null", e);
    }
  }

  private String name() {
    String name = Role.nameOf(method);
    return switch (name) {
      case "hasBeenThrown" -> "assertThatThrownBy";
      case "throwAssertionError" -> "doesNotThrowAnyExceptionExcept";
      default -> name;
    };
  }

  private @Nullable Object actual() {
    return self instanceof AbstractAssert<?, ?> ? Access.valueOf(ACTUAL, self) : null;
  }

  boolean isOnNull() {
    return self instanceof AbstractAssert<?, ?> && actual() == null;
  }

  /** AssertJ 3.25 has no accessor for it. */
  private static Field actualField() {
    for (Field field : Access.fieldsOf(AbstractAssert.class)) {
      if (field.getName().equals("actual")) {
        return field;
      }
    }
    throw new IllegalStateException("This version of AssertJ has no AbstractAssert.actual");
  }
}
