package dev.assay.internal.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out what to add to AssertJ's message from the failed method and its values.
 *
 * <p>Every explanation states facts that it has checked on the values themselves, and never infers
 * them from the failure. So it stays true even if the assertion used a rule that is unknown here.
 */
public final class Explainer {
  private static final int MAX_BYTES = 5_900;

  private Explainer() {}

  /**
   * Returns unindented lines joined by {@code \n}, or empty text if there is nothing to add. Never
   * throws, and reads no iterator, stream or other value that reading could use up.
   *
   * @param method the assertion that failed, or {@code deepEqual} for a recursive comparison
   * @param arguments its arguments, with varargs as one array
   */
  public static String explain(
      String method, @Nullable Object[] arguments, @Nullable Object actual, AssertionError error) {
    try {
      List<String> lines = linesFor(new FailedCall(method, arguments, actual, error, new Budget()));
      return lines.isEmpty() ? "" : Bounded.text(String.join("\n", lines), MAX_BYTES);
    } catch (Throwable e) {
      // The user's equals, hashCode and iterators ran here. The failure matters more than its hint.
      return "";
    }
  }

  private static List<String> linesFor(FailedCall call) {
    if (call.method().equals("deepEqual")) {
      return Equality.fieldByField(call);
    }
    if (Misses.SIZE_METHODS.contains(call.method())) {
      return Misses.size(call);
    }
    if (call.usedComparator()) {
      return List.of();
    }
    return switch (call.method()) {
      case "isEqualTo" ->
          call.arguments().length == 1 ? Equality.ofArgument(call) : withTolerance(call);
      case "isSameAs" -> Equality.identity(call);
      case "hasValue" -> Equality.ofContent(call);
      case "hasMessage" -> Equality.ofMessage(call);
      case "contains",
          "containsAll",
          "containsAllEntriesOf",
          "containsAnyElementsOf",
          "containsAnyOf",
          "containsEntry",
          "containsExactly",
          "containsExactlyElementsOf",
          "containsExactlyEntriesOf",
          "containsExactlyInAnyOrder",
          "containsExactlyInAnyOrderElementsOf",
          "containsExactlyInAnyOrderEntriesOf",
          "containsOnly",
          "containsOnlyElementsOf",
          "containsSequence",
          "containsSubsequence",
          "hasMessageContaining",
          "hasMessageContainingAll",
          "hasSameElementsAs" ->
          Missing.content(call);
      case "containsKey", "containsKeys", "containsOnlyKeys" -> Missing.keys(call);
      case "containsValue", "containsValues" -> Missing.values(call);
      case "isIn" -> Missing.option(call);
      case "containsOnlyOnce", "containsOnlyOnceElementsOf" -> Occurrences.notOnce(call);
      case "doesNotContain", "doesNotContainAnyElementsOf" -> Occurrences.unwanted(call);
      case "doesNotHaveDuplicates" -> Occurrences.duplicates(call);
      case "startsWith", "hasMessageStartingWith" -> Ends.PREFIX.explain(call);
      case "endsWith", "hasMessageEndingWith" -> Ends.SUFFIX.explain(call);
      case "isGreaterThan", "isAfter" -> Misses.lowerBound(call, true);
      case "isGreaterThanOrEqualTo", "isAfterOrEqualTo" -> Misses.lowerBound(call, false);
      case "isLessThan", "isBefore" -> Misses.upperBound(call, true);
      case "isLessThanOrEqualTo", "isBeforeOrEqualTo" -> Misses.upperBound(call, false);
      case "isBetween", "isStrictlyBetween" -> Misses.range(call);
      case "isCloseTo" -> Misses.tolerance(call);
      case "are", "have" -> Occurrences.rejected(call);
      default -> Equality.ofError(call);
    };
  }

  /** The second argument of {@code isEqualTo} is an offset, or else the arguments of a format. */
  private static List<String> withTolerance(FailedCall call) {
    return call.actual() instanceof Number ? Misses.tolerance(call) : Equality.ofError(call);
  }
}
