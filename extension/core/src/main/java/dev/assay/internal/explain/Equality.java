package dev.assay.internal.explain;

import dev.assay.internal.opaque.ExplainedFailure;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Explains why two values are not equal. */
public final class Equality {
  private static final int MAX_DIFFERENCES = 15;
  private static final int MAX_DETAILS = 2;
  private static final int MAX_REORDERED = 10_000;

  private static final String GAVE_UP =
      "no difference found before the values became too large or deep to compare";

  private Equality() {}

  /** Returns on one line what sets two unequal values apart, or null if that is plain to see. */
  public static @Nullable String inShort(@Nullable Object actual, @Nullable Object expected) {
    List<Difference> differences =
        Comparison.byEquals(actual, expected, 1, new Budget()).differences();
    return differences.isEmpty() || differences.get(0).path().isEmpty()
        ? Likeness.remark(actual, expected)
        : differences.get(0).line();
  }

  static List<String> ofArgument(FailedCall call) {
    if (call.error() instanceof ExplainedFailure) {
      return List.of();
    }
    Object expected = call.argument(0);
    // AssertJ parses text that a BigDecimal is compared with.
    if (call.actual() instanceof BigDecimal && expected instanceof String) {
      return List.of();
    }
    return explain(call.actual(), expected, call.budget());
  }

  static List<String> identity(FailedCall call) {
    return !Elements.isUnreadStream(call.actual()) && Values.equal(call.actual(), call.argument(0))
        ? List.of("equal, but not the same object")
        : List.of();
  }

  static List<String> ofContent(FailedCall call) {
    if (call.actual() instanceof Optional<?> optional && optional.isPresent()) {
      return explain(optional.get(), call.argument(0), call.budget());
    }
    return call.actual() instanceof AtomicReference<?> reference
        ? explain(reference.get(), call.argument(0), call.budget())
        : ofError(call);
  }

  static List<String> ofMessage(FailedCall call) {
    String actual = call.actualText();
    String expected = call.expectedText();
    return actual == null || expected == null
        ? ofError(call)
        : explain(actual, expected, call.budget());
  }

  /** Explains any other assertion from the two values that its error carries. */
  static List<String> ofError(FailedCall call) {
    if (!(call.error() instanceof AssertionFailedError error)
        || error instanceof ExplainedFailure
        || !error.isActualDefined()
        || !error.isExpectedDefined()
        || !meansEquality(call)) {
      return List.of();
    }
    Object actual = error.getActual().getEphemeralValue();
    Object expected = error.getExpected().getEphemeralValue();
    if (actual instanceof String a && expected instanceof String e && holdsPrintedValues(call)) {
      if (isQuoted(a) && isQuoted(e)) {
        return explain(
            a.substring(1, a.length() - 1), e.substring(1, e.length() - 1), call.budget());
      }
      if (a.equals(e) || TextDifference.areShort(a, e)) {
        return List.of();
      }
      List<String> lines = new ArrayList<>(TextDifference.explain(a, e));
      lines.add(0, "comparing the values as printed:");
      return lines;
    }
    return explain(actual, expected, call.budget());
  }

  static List<String> fieldByField(FailedCall call) {
    ReportedPaths reported = ReportedPaths.in(call.message());
    Comparison comparison =
        Comparison.by(
            reported == null ? Rule.FIELDS : Rule.FIELDS_OF_ANY_TYPE,
            call.actual(),
            call.argument(0),
            MAX_DIFFERENCES,
            call.budget(),
            reported == null ? path -> true : reported);
    if (comparison.differences().isEmpty() && comparison.gaveUp() && reported == null) {
      // Trusting equals skips most of a huge value, and usually finds the same differences.
      comparison =
          Comparison.byEquals(call.actual(), call.argument(0), MAX_DIFFERENCES, new Budget());
      if (comparison.differences().isEmpty()) {
        return List.of(GAVE_UP);
      }
    }
    if (comparison.differences().isEmpty()) {
      return List.of();
    }
    return comparison.differsAsWhole()
        ? asWhole(call.actual(), call.argument(0))
        : listed(comparison);
  }

  static List<String> explain(@Nullable Object actual, @Nullable Object expected, Budget budget) {
    if (actual instanceof String || actual instanceof Number || actual instanceof Boolean) {
      return Values.equal(actual, expected) ? List.of() : asWhole(actual, expected);
    }
    if (Elements.isUnreadStream(actual)) {
      return List.of();
    }
    Comparison comparison = Comparison.byEquals(actual, expected, MAX_DIFFERENCES, budget);
    if (comparison.differences().isEmpty()) {
      return withoutDifferences(comparison, actual, expected);
    }
    if (comparison.differsAsWhole()) {
      return asWhole(actual, expected);
    }
    List<String> lines = listed(comparison);
    if (areReordered(actual, expected)) {
      lines.add(0, "the same elements in another order");
    }
    Comparison.WithoutEquals cause = comparison.withoutEquals();
    if (cause != null && cause.instance() == actual) {
      lines.add("also, " + noEquals(cause));
    }
    return lines;
  }

  /** Says why values are unequal although no part of them differs. */
  static List<String> withoutDifferences(
      Comparison comparison, @Nullable Object actual, @Nullable Object expected) {
    if (comparison.gaveUp()) {
      return List.of(GAVE_UP);
    }
    Comparison.WithoutEquals cause = comparison.withoutEquals();
    if (cause != null) {
      return List.of(
          (cause.instance() instanceof Collection ? "equal elements, but " : "equal fields, but ")
              + noEquals(cause));
    }
    return Values.equal(actual, expected)
        ? List.of()
        : List.of("equal fields, but equals does not return true");
  }

  private static String noEquals(Comparison.WithoutEquals cause) {
    return (cause.instance().getClass().isArray() ? "the array " : "the class ")
        + Values.typeOf(cause.instance())
        + (cause.path().isEmpty() ? "" : " at " + cause.path())
        + " has no equals; deepEqual compares without it";
  }

  private static List<String> asWhole(@Nullable Object actual, @Nullable Object expected) {
    if (actual instanceof Optional<?> a && expected instanceof Optional<?> e) {
      return a.isPresent() && e.isPresent() ? asWhole(a.get(), e.get()) : List.of();
    }
    if (actual instanceof String a && expected instanceof String e) {
      return TextDifference.explain(a, e);
    }
    if (actual instanceof CharSequence a
        && expected instanceof CharSequence e
        && CharSequence.compare(a, e) != 0) {
      return TextDifference.explain(a.toString(), e.toString());
    }
    if (actual instanceof AtomicReference<?> a
        && expected instanceof AtomicReference<?> e
        && !Values.equal(a.get(), e.get())) {
      return asWhole(a.get(), e.get());
    }
    ByteBuffer actualBytes = HexDump.bytesOf(actual);
    ByteBuffer expectedBytes = HexDump.bytesOf(expected);
    if (actualBytes != null && expectedBytes != null && !actualBytes.equals(expectedBytes)) {
      return HexDump.explain(actualBytes, expectedBytes);
    }
    String remark = Likeness.remark(actual, expected);
    return remark == null ? List.of() : List.of(remark);
  }

  private static List<String> listed(Comparison comparison) {
    List<String> lines = new ArrayList<>();
    lines.add("differences (actual ≠ expected):");
    int details = 0;
    for (Difference difference : comparison.differences()) {
      lines.add("  " + difference.line());
      if (!difference.detail().isEmpty() && details++ < MAX_DETAILS) {
        difference.detail().forEach(line -> lines.add("    " + line));
      }
    }
    if (comparison.hasMore()) {
      lines.add("  … and more; these are the first " + MAX_DIFFERENCES);
    } else if (comparison.gaveUp()) {
      lines.add("  … the rest is too large or deep to compare");
    }
    return lines;
  }

  private static boolean areReordered(@Nullable Object actual, @Nullable Object expected) {
    List<?> a = Elements.areIndexed(actual) ? Elements.of(actual) : null;
    List<?> e = a == null ? null : Elements.of(expected);
    if (a == null || e == null || a.size() != e.size() || a.size() > MAX_REORDERED) {
      return false;
    }
    try {
      Map<Object, Integer> surplus = new HashMap<>();
      for (int i = 0; i < a.size(); i++) {
        surplus.merge(a.get(i), 1, Integer::sum);
        surplus.merge(e.get(i), -1, Integer::sum);
      }
      return surplus.values().stream().allMatch(count -> count == 0);
    } catch (RuntimeException | StackOverflowError hashCodeFailed) {
      return false;
    }
  }

  /** AssertJ also attaches two values to assertions that are looser than equality, or negate it. */
  private static boolean meansEquality(FailedCall call) {
    String method = call.method();
    if (method.contains("Ignoring") || method.contains("Normalizing")) {
      return false;
    }
    // A lambda can hold any AssertJ assertion. All but the equality ones start with "Expecting".
    return method.equals("hasMessage")
        || method.equals("hasToString")
        || !(call.message().contains("\nExpecting ")
            || call.message().contains("\nActual and expected "));
  }

  /** Whether the error comes from AssertJ's {@code isEqualTo}, which keeps only printed values. */
  private static boolean holdsPrintedValues(FailedCall call) {
    return call.message().contains("\n but was: ");
  }

  private static boolean isQuoted(String text) {
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
  }
}
