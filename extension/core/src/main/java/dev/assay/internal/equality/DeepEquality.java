package dev.assay.internal.equality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The verdict of {@code deepEqual}. AssertJ's recursive comparison is not used for it, because that
 * takes quadratic time, and by default passes objects of different classes.
 */
public final class DeepEquality {

  /** Two objects by identity. */
  private static final class Pair {
    final Object left;
    final Object right;

    Pair(Object left, Object right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && pair.left == left && pair.right == right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }

  /** Pairs that are equal unless something else differs, which is what ends a cycle. */
  private final Set<Pair> assumed = new HashSet<>();

  private DeepEquality() {}

  public static boolean holds(@Nullable Object actual, @Nullable Object expected) {
    return new DeepEquality().compare(actual, expected, new ArrayList<>());
  }

  /** Iterative, so that a long linked list does not overflow the stack. */
  private boolean compare(@Nullable Object left, @Nullable Object right, List<Pair> newlyAssumed) {
    Deque<Pair> pending = new ArrayDeque<>();
    boolean equal = compareOrQueue(left, right, pending);
    while (equal && !pending.isEmpty()) {
      Pair pair = pending.pop();
      if (assumed.add(pair)) {
        newlyAssumed.add(pair);
        equal = compareParts(pair, pending, newlyAssumed);
      }
    }
    return equal;
  }

  private static boolean compareOrQueue(
      @Nullable Object left, @Nullable Object right, Deque<Pair> pending) {
    if (left == right || left == null || right == null) {
      return left == right;
    }
    if (Parts.isValue(left) || Parts.isValue(right)) {
      return Objects.deepEquals(left, right) && Objects.deepEquals(right, left);
    }
    pending.push(new Pair(left, right));
    return true;
  }

  private boolean compareParts(Pair pair, Deque<Pair> pending, List<Pair> newlyAssumed) {
    Parts left = Parts.of(pair.left);
    Parts right = Parts.of(pair.right);
    if (left.kind() != right.kind()
        || left.ordered().size() != right.ordered().size()
        || left.unordered().size() != right.unordered().size()
        || (left.needsEquals() && !pair.left.equals(pair.right))) {
      return false;
    }
    Iterator<?> rights = right.ordered().iterator();
    for (Object part : left.ordered()) {
      if (!compareOrQueue(part, rights.next(), pending)) {
        return false;
      }
    }
    return left.unordered().isEmpty()
        || match(left.unordered(), right.unordered(), pending, newlyAssumed);
  }

  /** Pairs off the elements. Equality is transitive, so the first match is as good as any. */
  private boolean match(
      List<?> lefts, List<?> rights, Deque<Pair> pending, List<Pair> newlyAssumed) {
    Map<Integer, List<@Nullable Object>> candidates = new HashMap<>();
    for (Object right : rights) {
      candidates.computeIfAbsent(Parts.shallowHash(right), hash -> new ArrayList<>(1)).add(right);
    }
    for (Object left : lefts) {
      List<@Nullable Object> alike = candidates.getOrDefault(Parts.shallowHash(left), List.of());
      // With one candidate there is nothing to try out, and so no need to recurse.
      boolean matched =
          alike.size() == 1
              ? compareOrQueue(left, alike.remove(0), pending)
              : takeMatch(left, alike, newlyAssumed);
      if (!matched) {
        return false;
      }
    }
    return true;
  }

  private boolean takeMatch(
      @Nullable Object left, List<@Nullable Object> candidates, List<Pair> newlyAssumed) {
    for (int i = 0; i < candidates.size(); i++) {
      List<Pair> attempt = new ArrayList<>();
      if (compare(left, candidates.get(i), attempt)) {
        newlyAssumed.addAll(attempt);
        candidates.remove(i);
        return true;
      }
      // What a failed attempt assumed may be false, and must not pass a later comparison.
      attempt.forEach(assumed::remove);
    }
    return false;
  }
}
