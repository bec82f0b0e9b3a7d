package dev.assay.internal.explain;

import dev.assay.internal.opaque.OpaqueType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.assertj.core.groups.Tuple;
import org.jspecify.annotations.Nullable;

/** Walks two object graphs side by side and collects the paths at which they differ. */
final class Comparison {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_PAIRED = 100;
  private static final int DESCENT = 20 * Budget.COMPARISON;

  /** A class whose instances are equal only to themselves, and where it was met. */
  record WithoutEquals(String path, Object instance) {}

  private record Pair(Object actual, Object expected) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && pair.actual == actual && pair.expected == expected;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(actual) + System.identityHashCode(expected);
    }
  }

  private final Budget budget;
  private final int limit;
  private final Rule rule;
  private final Predicate<String> relevant;
  private final List<Difference> found = new ArrayList<>();
  private final Set<Pair> visited = new HashSet<>();
  private @Nullable WithoutEquals withoutEquals;
  private boolean more;
  private boolean differsAsWhole;
  private boolean skipped;
  private boolean halted;
  private boolean equalsOverflows;
  private int depth;

  private Comparison(Budget budget, int limit, Rule rule, Predicate<String> relevant) {
    this.budget = budget;
    this.limit = limit;
    this.rule = rule;
    this.relevant = relevant;
  }

  /** Finds why {@code equals} is false. */
  static Comparison byEquals(
      @Nullable Object actual, @Nullable Object expected, int limit, Budget budget) {
    return by(Rule.EQUALS, actual, expected, limit, budget, path -> true);
  }

  /** Collects at most {@code limit} differences, at the relevant paths only. */
  static Comparison by(
      Rule rule,
      @Nullable Object actual,
      @Nullable Object expected,
      int limit,
      Budget budget,
      Predicate<String> relevant) {
    Comparison comparison = new Comparison(budget, limit, rule, relevant);
    comparison.compare("", actual, expected);
    return comparison;
  }

  /** Whether the only difference is the pair itself, which the message shows already. */
  boolean differsAsWhole() {
    return differsAsWhole;
  }

  List<Difference> differences() {
    return found;
  }

  /** Whether there are more differences than the limit. */
  boolean hasMore() {
    return more;
  }

  /** Whether some part was too large or too deep to look at. */
  boolean gaveUp() {
    return skipped || halted;
  }

  @Nullable WithoutEquals withoutEquals() {
    return withoutEquals;
  }

  private void compare(String path, @Nullable Object actual, @Nullable Object expected) {
    if (!proceed(Budget.COMPARISON) || isSettled(actual, expected)) {
      noteArray(path, actual, expected);
      return;
    }
    if (actual == null || expected == null || actual instanceof String) {
      whole(path, actual, expected);
    } else if (depth >= MAX_DEPTH) {
      skipped = true;
    } else if (proceed(DESCENT)) {
      depth++;
      if (!takeApart(path, actual, expected)) {
        whole(path, actual, expected);
      }
      depth--;
    }
  }

  /** Returns false if the values have no parts that correspond. */
  private boolean takeApart(String path, Object actual, Object expected) {
    OpaqueType opaque = OpaqueType.of(actual.getClass()).orElse(null);
    if (opaque != null) {
      return opaque.covers(expected.getClass()) && opaque(path, opaque, actual, expected);
    }
    if (actual instanceof Optional<?> a && expected instanceof Optional<?> e) {
      if (a.isPresent() && e.isPresent()) {
        compare(path, a.get(), e.get());
      }
      return a.isPresent() && e.isPresent();
    }
    if (rule.acceptsAsPrinted(actual, expected)) {
      return true;
    }
    if (actual instanceof Tuple a && expected instanceof Tuple e) {
      return sequences(path, a.toList(), e.toList());
    }
    if (actual instanceof Map<?, ?> a && expected instanceof Map<?, ?> e) {
      return isRevisit(a, e) || maps(path, a, e);
    }
    if (actual instanceof Set<?> a && expected instanceof Set<?> e) {
      return isRevisit(a, e) || sets(path, a, e);
    }
    if (actual instanceof Map.Entry<?, ?> a && expected instanceof Map.Entry<?, ?> e) {
      compare(child(path, "key"), a.getKey(), e.getKey());
      compare(child(path, "value"), a.getValue(), e.getValue());
      return true;
    }
    boolean sameType = actual.getClass() == expected.getClass();
    if (rule != Rule.EQUALS && sameType && holders(path, actual, expected)) {
      return true;
    }
    if (actual instanceof Collection || actual.getClass().isArray()) {
      boolean correspond =
          (actual instanceof List && expected instanceof List)
              || (actual instanceof Object[] && expected instanceof Object[])
              || (rule != Rule.EQUALS && actual instanceof Queue && expected instanceof Queue)
              || (sameType && !(actual instanceof byte[]));
      return correspond && (isRevisit(actual, expected) || sequences(path, actual, expected));
    }
    return (sameType || rule == Rule.FIELDS_OF_ANY_TYPE)
        && !Shape.of(actual).fields().isEmpty()
        && !Shape.of(expected).fields().isEmpty()
        && (isRevisit(actual, expected) || fields(path, actual, expected));
  }

  private boolean holders(String path, Object actual, Object expected) {
    if (actual instanceof AtomicReference<?> a && expected instanceof AtomicReference<?> e) {
      if (!isRevisit(a, e)) {
        compare(path, a.get(), e.get());
      }
      return true;
    }
    if (actual instanceof Throwable a && expected instanceof Throwable e) {
      if (!isRevisit(a, e)) {
        compare(child(path, "message"), a.getMessage(), e.getMessage());
        compare(child(path, "cause"), a.getCause(), e.getCause());
        compare(child(path, "suppressed"), a.getSuppressed(), e.getSuppressed());
      }
      return true;
    }
    return false;
  }

  private boolean opaque(String path, OpaqueType type, Object actual, Object expected) {
    List<OpaqueType.Difference> differences = type.differences(actual, expected, limit + 1);
    for (OpaqueType.Difference difference : differences) {
      add(child(path, difference.path()), difference.actual() + " ≠ " + difference.expected());
    }
    return !differences.isEmpty();
  }

  private boolean fields(String path, Object actual, Object expected) {
    noteIfWithoutEquals(path, actual);
    boolean sameType = actual.getClass() == expected.getClass();
    for (Field field : Shape.of(actual).fields()) {
      Field other = sameType ? field : Shape.of(expected).field(field.getName());
      if (other != null) {
        compare(
            child(path, field.getName()), Shape.read(field, actual), Shape.read(other, expected));
      }
    }
    return true;
  }

  private boolean maps(String path, Map<?, ?> actual, Map<?, ?> expected) {
    if (!proceed((long) expected.size() * Budget.COMPARISON)) {
      return true;
    }
    // A copy, because get reorders an access-ordered map and fills a lazy one.
    Map<?, ?> unmatched = new LinkedHashMap<>(expected);
    if (unmatched.size() != expected.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : actual.entrySet()) {
      if (!proceed(Budget.COMPARISON)) {
        return true;
      }
      Object key = entry.getKey();
      if (!unmatched.containsKey(key)) {
        key = twin(path, key, unmatched.keySet());
        if (key == null) {
          add(keyed(path, entry.getKey()), "unexpected " + Values.show(entry.getValue()));
          continue;
        }
      }
      Object value = unmatched.remove(key);
      if (!isSettled(entry.getValue(), value)) {
        compare(keyed(path, entry.getKey()), entry.getValue(), value);
      }
    }
    for (Map.Entry<?, ?> entry : unmatched.entrySet()) {
      if (!proceed(Budget.COMPARISON)) {
        break;
      }
      add(keyed(path, entry.getKey()), "missing " + Values.show(entry.getValue()));
    }
    return true;
  }

  private boolean sets(String path, Set<?> actual, Set<?> expected) {
    absent(path, "unexpected ", actual, expected);
    absent(path, "missing ", expected, actual);
    return true;
  }

  private void absent(String path, String label, Set<?> elements, Set<?> others) {
    for (Object element : elements) {
      if (!proceed(Budget.COMPARISON)) {
        return;
      }
      boolean trustsEquals = !rule.looksInside(element) || others.size() > MAX_PAIRED;
      if (!(trustsEquals && contains(others, element)) && twin(path, element, others) == null) {
        add(path, label + Values.show(element));
      }
    }
  }

  /** Returns one of the others in which no part differs, whatever {@code equals} says. */
  private @Nullable Object twin(String path, @Nullable Object element, Set<?> others) {
    if (element == null || !Rule.hasParts(element)) {
      return null;
    }
    if (others.size() > MAX_PAIRED) {
      // Without the search, only a class that has an equals is known to be absent.
      halted |= !Shape.of(element).hasEquals();
      return null;
    }
    for (Object other : others) {
      Comparison inner = new Comparison(budget, 0, rule, anyPath -> true);
      inner.visited.addAll(visited);
      inner.depth = depth;
      inner.compare(path, element, other);
      halted |= inner.gaveUp();
      if (!proceed(visited.size())) {
        return null;
      }
      if (!inner.more) {
        withoutEquals = withoutEquals == null ? inner.withoutEquals : withoutEquals;
        return other;
      }
    }
    return null;
  }

  private boolean sequences(String path, Object actualValue, Object expectedValue) {
    List<?> actual = Elements.of(actualValue);
    List<?> expected = Elements.of(expectedValue);
    if (actual == null || expected == null) {
      return false;
    }
    if (actualValue instanceof Collection) {
      noteIfWithoutEquals(path, actualValue);
    }
    if (actual.size() != expected.size()) {
      add(path, TextDifference.lengths(actual.size(), expected.size(), "element"));
    }
    Alignment alignment =
        Alignment.of(actual, expected, (a, e) -> proceed(Budget.COMPARISON) && same(a, e));
    alignment.runs().forEach(run -> pairOff(path, actual, expected, run));
    skipped |= !alignment.complete();
    return true;
  }

  /** Pairs the elements of a run from its start; what is left over is unexpected or missing. */
  private void pairOff(String path, List<?> actual, List<?> expected, Alignment.Run run) {
    int length = Math.max(run.actualCount(), run.expectedCount());
    for (int i = 0; i < length && proceed(Budget.COMPARISON); i++) {
      int a = run.actualStart() + i;
      int e = run.expectedStart() + i;
      if (i >= run.expectedCount()) {
        add(path + "[" + a + "]", "unexpected " + Values.show(actual.get(a)));
      } else if (i >= run.actualCount()) {
        add(path + "[" + e + "]", "missing " + Values.show(expected.get(e)));
      } else if (!isSettled(actual.get(a), expected.get(e))) {
        compare(path + "[" + a + "]", actual.get(a), expected.get(e));
      }
    }
  }

  private boolean isSettled(@Nullable Object actual, @Nullable Object expected) {
    return rule.looksInside(actual) ? actual == expected : same(actual, expected);
  }

  private boolean same(@Nullable Object actual, @Nullable Object expected) {
    if (actual == expected) {
      return true;
    }
    if (Elements.isUnreadStream(actual) || (equalsOverflows && Rule.hasParts(actual))) {
      return false;
    }
    try {
      return Objects.deepEquals(actual, expected);
    } catch (StackOverflowError cycle) {
      // Each further attempt on this graph would fill the stack again.
      equalsOverflows = true;
      return false;
    } catch (RuntimeException e) {
      return false;
    }
  }

  private static boolean contains(Set<?> set, @Nullable Object element) {
    try {
      return set.contains(element);
    } catch (ClassCastException | NullPointerException cannotHoldIt) {
      return false;
    }
  }

  private boolean isRevisit(Object actual, Object expected) {
    return !visited.add(new Pair(actual, expected));
  }

  private boolean proceed(long steps) {
    halted |= !more && !budget.spend(steps);
    return !more && !halted;
  }

  private void noteIfWithoutEquals(String path, Object value) {
    if (!Shape.of(value).hasEquals()
        && (withoutEquals == null || withoutEquals.instance.getClass().isArray())) {
      withoutEquals = new WithoutEquals(path, value);
    }
  }

  /** Arrays of equal content make the records that hold them unequal. */
  private void noteArray(String path, @Nullable Object actual, @Nullable Object expected) {
    if (actual != null && actual != expected && depth > 0 && actual.getClass().isArray()) {
      withoutEquals = withoutEquals == null ? new WithoutEquals(path, actual) : withoutEquals;
    }
  }

  private void whole(String path, @Nullable Object actual, @Nullable Object expected) {
    if (accepts(path)) {
      found.add(Difference.of(path, actual, expected));
      differsAsWhole = path.isEmpty();
    }
  }

  private void add(String path, String summary) {
    if (accepts(path)) {
      found.add(new Difference(path, summary));
    }
  }

  private boolean accepts(String path) {
    if (!proceed(DESCENT) || !relevant.test(path)) {
      return false;
    }
    more = found.size() == limit;
    return !more;
  }

  private static String keyed(String path, @Nullable Object key) {
    return path + "[" + Values.show(key) + "]";
  }

  private static String child(String path, String name) {
    return path.isEmpty() || name.isEmpty() || name.startsWith("[")
        ? path + name
        : path + "." + name;
  }
}
