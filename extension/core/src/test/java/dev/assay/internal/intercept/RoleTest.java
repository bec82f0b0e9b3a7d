package dev.assay.internal.intercept;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.ListAssert;
import org.assertj.core.api.StringAssert;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which methods of an assert class are intercepted, and as what. */
class RoleTest {

  interface Checked<SELF> {
    SELF isChecked();

    default SELF isCheckedTwice() {
      isChecked();
      return isChecked();
    }
  }

  interface Audited<SELF> extends Checked<SELF> {}

  abstract static class Base extends AbstractAssert<Own, String> {
    Base() {
      super("tea", Own.class);
    }

    public Own isChecked() {
      return myself;
    }
  }

  /** Its bridge for {@code Checked} calls the inherited method directly. */
  abstract static class Own extends Base implements Audited<Own> {
    abstract Own hasName(String name);

    abstract Own isolate();

    abstract Own firstNameIs(String name);

    abstract Own at(String path);

    abstract Own usingLocale();

    abstract Own withName(String name);

    abstract StringAssert name();

    abstract StringAssert isText();

    abstract Object content();

    abstract int length();

    protected abstract Own helper();

    protected abstract Own hasAllForProxy(String[] names);

    public final Own isFinal() {
      return isPrivate(create());
    }

    private Own isPrivate(Own other) {
      return other;
    }

    public static Own create() {
      return null;
    }
  }

  private static Class<?> assertClass(String name) throws ClassNotFoundException {
    return name.equals("Own") ? Own.class : Class.forName("org.assertj.core.api." + name);
  }

  private static List<Method> overridden(Class<?> type, String name) {
    return Overridable.methodsOf(type).stream().filter(m -> m.getName().equals(name)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          StringAssert, isNull, ASSERTION
          StringAssert, startsWith, ASSERTION
          StringAssert, satisfies, ASSERTION
          StringAssert, satisfiesAnyOfForProxy, ASSERTION
          StringAssert, satisfiesForProxy, REQUIREMENTS
          StringAssert, describedAs, CONFIGURATION
          StringAssert, usingComparator, CONFIGURATION
          StringAssert, withThreadDumpOnError, CONFIGURATION
          StringAssert, asString, NAVIGATION
          StringAssert, asInt, NAVIGATION
          StringAssert, actual, VALUE
          StringAssert, descriptionText, VALUE
          ListAssert, allSatisfy, REQUIREMENTS
          ListAssert, filteredOn, NAVIGATION
          CompletableFutureAssert, failsWithin, NAVIGATION
          WithThrowable, withThrowableOfType, GATE
          ThrowableAssert, hasBeenThrown, GATE
          ThrowableAssert, throwAssertionError, ASSERTION
          ThrowableTypeAssert, isThrownBy, GATE
          ThrowableAssertAlternative, withMessage, ASSERTION
          Own, hasName, ASSERTION
          Own, hasAllForProxy, ASSERTION
          Own, isChecked, ASSERTION
          Own, isCheckedTwice, ASSERTION
          Own, isolate, UNCLEAR
          Own, firstNameIs, UNCLEAR
          Own, withName, UNCLEAR
          Own, at, NAVIGATION
          Own, name, NAVIGATION
          Own, usingLocale, CONFIGURATION
          Own, isText, GATE
          Own, content, VALUE
          Own, length, VALUE
          """)
  void aMethodsRole(String type, String name, Role role) throws ClassNotFoundException {
    Class<?> assertClass = assertClass(type);

    assertThat(overridden(assertClass, name))
        .filteredOn(method -> !(type.equals("StringAssert") && method.isBridge()))
        .extracting(method -> Role.of(method, assertClass))
        .containsOnly(role);
  }

  @Test
  void whatIsNoCheckOrCannotBeOverriddenIsLeftAlone() {
    assertThat(Overridable.methodsOf(Own.class))
        .extracting(Method::getName)
        .doesNotContain("equals", "hashCode", "toString", "getWritableAssertionInfo")
        .doesNotContain("helper", "isFinal", "isPrivate", "create", "failWithMessage")
        .doesNotContain("withAssertionState", "throwAssertionError", "as");
    assertThat(overridden(ThrowableAssert.class, "failWithMessage")).isEmpty();
  }

  @Test
  void aBridgeIsOverriddenOnlyIfItWouldGetPastTheOverride() {
    assertThat(overridden(Own.class, "isChecked"))
        .extracting(Method::isBridge)
        .containsExactlyInAnyOrder(true, false);
    assertThat(overridden(ListAssert.class, "isEqualTo"))
        .extracting(Method::isBridge)
        .containsExactly(false);
  }
}
