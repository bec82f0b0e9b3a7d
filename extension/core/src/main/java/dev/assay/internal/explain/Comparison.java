package dev.assay.internal.explain;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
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
import java.util.Set;
import java.util.function.Predicate;
import org.assertj.core.groups.Tuple;
import org.jspecify.annotations.Nullable;

/** Walks two object graphs side by side and collects the paths at which they differ. */
final class Comparison {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_ALIGNED = 300;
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
  private final boolean ignoresTypes;
  private final Predicate<String> relevant;
  private final List<Difference> found = new ArrayList<>();
  private final Set<Pair> visited = new HashSet<>();
  private @Nullable WithoutEquals withoutEquals;
  private boolean more;
  private boolean gaveUp;
  private boolean equalsOverflows;
  private int depth;

  private Comparison(Budget budget, int limit, boolean ignoresTypes, Predicate<String> relevant) {
    this.budget = budget;
    this.limit = limit;
    this.ignoresTypes = ignoresTypes;
    this.relevant = relevant;
  }

  /** Finds why {@code equals} is false. */
  static Comparison byEquals(
      @Nullable Object actual, @Nullable Object expected, int limit, Budget budget) {
    Comparison comparison = new Comparison(budget, limit, false, path -> true);
    comparison.compare("", actual, expected);
    return comparison;
  }

  /** Compares fields of the same name whatever their owners' types, at the relevant paths. */
  static Comparison byFields(
      @Nullable Object actual,
      @Nullable Object expected,
      int limit,
      Budget budget,
      Predicate<String> relevant) {
    Comparison comparison = new Comparison(budget, limit, true, relevant);
    comparison.compare("", actual, expected);
    return comparison;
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
    return gaveUp;
  }

  @Nullable WithoutEquals withoutEquals() {
    return withoutEquals;
  }

  private void compare(String path, @Nullable Object actual, @Nullable Object expected) {
    if (!proceed(Budget.COMPARISON) || same(actual, expected)) {
      noteArray(path, actual, expected);
      return;
    }
    if (actual == null || expected == null || actual instanceof String) {
      whole(path, actual, expected);
    } else if (depth >= MAX_DEPTH) {
      gaveUp = true;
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
    if (actual instanceof Tuple a && expected instanceof Tuple e) {
      return sequences(path, a.toList(), e.toList());
    }
    if (actual instanceof Map<?, ?> a && expected instanceof Map<?, ?> e) {
      return isRevisit(a, e) || maps(path, a, e);
    }
    if (actual instanceof Set<?> a && expected instanceof Set<?> e) {
      return isRevisit(a, e) || sets(path, a, e);
    }
    boolean sameType = actual.getClass() == expected.getClass();
    if (actual instanceof Collection || actual.getClass().isArray()) {
      boolean correspond =
          (actual instanceof List && expected instanceof List)
              || (actual instanceof Object[] && expected instanceof Object[])
              || (sameType && !(actual instanceof byte[]));
      return correspond && (isRevisit(actual, expected) || sequences(path, actual, expected));
    }
    return (sameType || ignoresTypes)
        && !Shape.of(actual).fields().isEmpty()
        && !Shape.of(expected).fields().isEmpty()
        && (isRevisit(actual, expected) || fields(path, actual, expected));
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
      if (!unmatched.containsKey(entry.getKey())) {
        add(keyed(path, entry.getKey()), "unexpected " + Values.show(entry.getValue()));
        continue;
      }
      Object value = unmatched.remove(entry.getKey());
      if (!same(entry.getValue(), value)) {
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
      if (!contains(others, element) && !hasTwin(path, element, others)) {
        add(path, label + Values.show(element));
      }
    }
  }

  /** Whether the set has an element that {@code equals} rejects although its fields are equal. */
  private boolean hasTwin(String path, @Nullable Object element, Set<?> others) {
    if (element == null || Shape.of(element).fields().isEmpty() || others.size() > MAX_ALIGNED) {
      return false;
    }
    for (Object other : others) {
      Comparison inner = new Comparison(budget, 0, ignoresTypes, anyPath -> true);
      inner.visited.addAll(visited);
      inner.depth = depth;
      inner.compare(path, element, other);
      if (!proceed(visited.size()) || inner.gaveUp) {
        gaveUp = true;
        return true;
      }
      if (!inner.more) {
        withoutEquals = withoutEquals == null ? inner.withoutEquals : withoutEquals;
        return true;
      }
    }
    return false;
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
    if (actual.size() == expected.size()) {
      run(path, actual, 0, actual.size(), expected, 0, expected.size());
      return true;
    }
    add(path, TextDifference.lengths(actual.size(), expected.size(), "element"));
    int start = 0;
    int actualEnd = actual.size();
    int expectedEnd = expected.size();
    while (start < Math.min(actualEnd, expectedEnd)
        && proceed(Budget.COMPARISON)
        && same(actual.get(start), expected.get(start))) {
      start++;
    }
    while (start < Math.min(actualEnd, expectedEnd)
        && proceed(Budget.COMPARISON)
        && same(actual.get(actualEnd - 1), expected.get(expectedEnd - 1))) {
      actualEnd--;
      expectedEnd--;
    }
    if (Math.max(actualEnd, expectedEnd) - start > MAX_ALIGNED) {
      run(path, actual, start, actualEnd - start, expected, start, expectedEnd - start);
      return true;
    }
    List<Object> from = new ArrayList<>(expected.subList(start, expectedEnd));
    List<Object> to = new ArrayList<>(actual.subList(start, actualEnd));
    for (AbstractDelta<Object> delta :
        DiffUtils.diff(from, to, (e, a) -> proceed(Budget.COMPARISON) && same(a, e)).getDeltas()) {
      run(
          path,
          actual,
          start + delta.getTarget().getPosition(),
          delta.getTarget().size(),
          expected,
          start + delta.getSource().getPosition(),
          delta.getSource().size());
    }
    return true;
  }

  /** Pairs two runs of elements from their starts; what is left over is unexpected or missing. */
  private void run(
      String path,
      List<?> actual,
      int actualStart,
      int actualCount,
      List<?> expected,
      int expectedStart,
      int expectedCount) {
    for (int i = 0; i < Math.max(actualCount, expectedCount) && proceed(Budget.COMPARISON); i++) {
      int a = actualStart + i;
      int e = expectedStart + i;
      if (i >= expectedCount) {
        add(path + "[" + a + "]", "unexpected " + Values.show(actual.get(a)));
      } else if (i >= actualCount) {
        add(path + "[" + e + "]", "missing " + Values.show(expected.get(e)));
      } else if (!same(actual.get(a), expected.get(e))) {
        compare(path + "[" + a + "]", actual.get(a), expected.get(e));
      }
    }
  }

  private boolean same(@Nullable Object actual, @Nullable Object expected) {
    if (actual == expected) {
      return true;
    }
    if (Elements.isUnreadStream(actual) || (equalsOverflows && hasParts(actual))) {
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

  private static boolean hasParts(@Nullable Object value) {
    return value instanceof List
        || value instanceof Map
        || value instanceof Object[]
        || (value != null && !Shape.of(value).fields().isEmpty());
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
    if (!more && !budget.spend(steps)) {
      gaveUp = true;
      return false;
    }
    return !more;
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
