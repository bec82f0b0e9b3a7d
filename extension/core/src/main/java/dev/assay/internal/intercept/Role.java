package dev.assay.internal.intercept;

import dev.assay.internal.ledger.Call;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.Assert;
import org.assertj.core.api.Condition;
import org.assertj.core.api.WithThrowable;

/**
 * What a method of an assert class is for. It is told by name and signature, and decides only how
 * the call is counted and how the chain goes on: a failure is reported in every role.
 */
enum Role {
  /** Counts, and the chain goes on after a failure. */
  ASSERTION(true, Call.Lambdas.THROW),
  /** An assertion whose lambdas must all hold. */
  REQUIREMENTS(true, Call.Lambdas.RECORD),
  /** An assertion that the rest of the chain depends on, such as {@code isThrownBy}. */
  GATE(true, Call.Lambdas.THROW),
  /** Leads to another value. Counts only when it fails, and then the chain is broken. */
  NAVIGATION(false, Call.Lambdas.THROW),
  /**
   * An assertion if it returns the same object, else navigation, such as a node's {@code next()}.
   */
  UNCLEAR(true, Call.Lambdas.THROW),
  /** A description, comparator or the like. */
  CONFIGURATION(false, Call.Lambdas.THROW),
  /** Returns something that is no assert, so after a failure there is nothing to go on with. */
  VALUE(false, Call.Lambdas.THROW);

  private static final List<String> ASSERTING =
      List.of(
          "is",
          "are",
          "was",
          "has",
          "have",
          "does",
          "do",
          "can",
          "cannot",
          "contains",
          "exists",
          "matches",
          "should",
          "will",
          "not",
          "succeeded",
          "failed",
          "passes",
          "fails");
  private static final List<String> GATING = List.of("is", "has");
  private static final List<String> CONFIGURING = List.of("using", "ignoring", "comparingOnly");
  private static final Set<String> CONFIGURATIONS =
      Set.of(
          "as",
          "describedAs",
          "overridingErrorMessage",
          "withFailMessage",
          "withRepresentation",
          "inBinary",
          "inHexadecimal",
          "inUnicode");

  /** Navigation methods, AssertJ's and JsonUnit's, whose return type does not give them away. */
  private static final List<String> NAVIGATING =
      List.of(
          "extracting",
          "filteredOn",
          "elements",
          "map",
          "flatMap",
          "flatExtracting",
          "cause",
          "rootCause",
          "get",
          "having",
          "first",
          "last",
          "element",
          "singleElement",
          "asInstanceOf",
          "asList",
          "asString",
          "succeedsWithin",
          "toAssert",
          "at",
          "node",
          "inPath",
          "returnTo",
          "usingRecursiveComparison",
          "usingRecursiveAssertion");

  final boolean counts;
  final Call.Lambdas lambdas;

  Role(boolean counts, Call.Lambdas lambdas) {
    this.counts = counts;
    this.lambdas = lambdas;
  }

  /** Whether a call that held is a check. What it returned says more than its name did. */
  boolean countsWhenPassed(boolean returnedItself) {
    return (this == NAVIGATION || this == UNCLEAR) ? returnedItself : counts;
  }

  static Role of(Method method, Class<?> assertClass) {
    String name = nameOf(method);
    Class<?> returned = method.getReturnType();
    boolean assertJ = isAssertJ(method.getDeclaringClass());
    if (returned == void.class) {
      return ASSERTION;
    }
    // Object is the erasure of a value's type, and also of a self type that has no bound.
    if (returned == Object.class
        ? !startsWithWord(name, ASSERTING)
        : !continuesChain(returned, assertClass)) {
      return VALUE;
    }
    if (name.equals("hasBeenThrown") || name.equals("withThrowableOfType")) {
      return GATE;
    }
    if (!returned.isAssignableFrom(assertClass)) {
      return startsWithWord(name, GATING) ? GATE : NAVIGATION;
    }
    if (assertJ ? startsWithWord(name, NAVIGATING) : NAVIGATING.contains(name)) {
      return NAVIGATION;
    }
    if (configures(method, name, assertJ)) {
      return CONFIGURATION;
    }
    if (!assertJ && !startsWithWord(name, ASSERTING)) {
      return UNCLEAR;
    }
    boolean requirements =
        (name.equals("satisfies") || name.equals("allSatisfy"))
            && method.getParameterCount() == 1
            && method.getParameterTypes()[0] != Condition.class;
    return requirements ? REQUIREMENTS : ASSERTION;
  }

  private static boolean configures(Method method, String name, boolean assertJ) {
    if (CONFIGURATIONS.contains(name) || startsWithWord(name, CONFIGURING)) {
      return true;
    }
    // After isThrownBy, withMessage and its like are assertions.
    return assertJ
        && name.startsWith("with")
        && !method.getDeclaringClass().getName().endsWith("ThrowableAssertAlternative");
  }

  static boolean continuesChain(Class<?> returned, Class<?> assertClass) {
    return Assert.class.isAssignableFrom(returned)
        || returned.isAssignableFrom(assertClass)
        || returned == WithThrowable.class;
  }

  static boolean isAssertJ(Class<?> type) {
    return type.getName().startsWith("org.assertj.core.");
  }

  /** The name that the user called. */
  static String nameOf(Method method) {
    String name = method.getName();
    return name.endsWith("ForProxy") ? name.substring(0, name.length() - 8) : name;
  }

  private static boolean startsWithWord(String name, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (name.startsWith(word)
          && (name.length() == word.length()
              || !Character.isLowerCase(name.charAt(word.length())))) {
        return true;
      }
    }
    return false;
  }
}
