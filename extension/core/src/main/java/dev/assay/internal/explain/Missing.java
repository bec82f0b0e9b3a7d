package dev.assay.internal.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Explains a missing element, key, value, entry or substring by what comes closest to it. */
final class Missing {
  private static final int MAX_EXPLAINED = 5;

  /** With more sought values than this, hashing beats a scan for each. */
  private static final int MAX_SCANS = 16;

  private final List<?> sought;
  private final Budget budget;
  private final List<String> lines = new ArrayList<>();
  private int explained;

  private Missing(List<?> sought, Budget budget) {
    this.sought = sought;
    this.budget = budget;
  }

  static List<String> content(FailedCall call) {
    if (call.actual() instanceof Optional) {
      return Equality.ofContent(call);
    }
    Missing missing = new Missing(call.sought(), call.budget());
    String text = call.actualText();
    if (text != null) {
      return missing.substrings(text);
    }
    if (call.actual() instanceof Map<?, ?> map) {
      return missing.entries(map);
    }
    if (call.actual() instanceof byte[] bytes
        && call.argument(0) instanceof byte[] expected
        && call.method().equals("containsExactly")) {
      return Equality.explain(bytes, expected, call.budget());
    }
    boolean indexed = Elements.areIndexed(call.actual());
    return missing.among(
        Elements.of(call.actual()), "", index -> indexed ? " at index " + index : "");
  }

  static List<String> keys(FailedCall call) {
    return call.actual() instanceof Map<?, ?> map
        ? new Missing(call.sought(), call.budget())
            .among(Elements.of(map.keySet()), " key", index -> "")
        : List.of();
  }

  static List<String> values(FailedCall call) {
    List<?> keys = call.actual() instanceof Map<?, ?> map ? Elements.of(map.keySet()) : null;
    return keys != null && call.actual() instanceof Map<?, ?> map
        ? new Missing(call.sought(), call.budget())
            .among(
                Elements.of(map.values()),
                " value",
                index -> " at key " + Values.show(keys.get(index)))
        : List.of();
  }

  /** Here the actual value is what is missing, from the options given. */
  static List<String> option(FailedCall call) {
    Object actual = call.actual();
    // Closest words its remarks with the candidate as the actual value, so only text is safe.
    return actual instanceof String
        ? new Missing(List.of(actual), call.budget()).among(call.sought(), " option", index -> "")
        : List.of();
  }

  private List<String> among(@Nullable List<?> candidates, String noun, IntFunction<String> place) {
    if (candidates == null) {
      return List.of();
    }
    Predicate<@Nullable Object> isSought = membership(sought);
    Predicate<@Nullable Object> isPresent = membership(candidates);
    Closest closest =
        new Closest(candidates, index -> isSought.test(candidates.get(index)), place, budget);
    for (Object value : sought) {
      if (isDone()) {
        break;
      }
      if (!isPresent.test(value)
          && (sought.size() <= MAX_SCANS || indexOf(value, candidates) < 0)) {
        add(noun, value, closest.to(value));
      }
    }
    return finished();
  }

  private List<String> entries(Map<?, ?> map) {
    List<?> keys = Elements.of(map.keySet());
    List<?> values = Elements.of(map.values());
    if (keys == null || values == null) {
      return List.of();
    }
    Closest closest = new Closest(keys, index -> false, index -> "", budget);
    for (Object value : sought) {
      if (isDone() || !(value instanceof Map.Entry<?, ?> entry)) {
        break;
      }
      int index = indexOf(entry.getKey(), keys);
      if (index < 0) {
        // A sorted map may hold the key by its own comparator.
        if (!(map instanceof SortedMap<?, ?> sorted && sorted.comparator() != null)) {
          add(" key", entry.getKey(), closest.to(entry.getKey()));
        }
      } else if (!Values.equal(values.get(index), entry.getValue())) {
        List<String> why = Equality.explain(values.get(index), entry.getValue(), budget);
        explained++;
        if (!why.isEmpty()) {
          lines.add("the value at key " + Values.show(entry.getKey()) + ":");
        }
        why.forEach(line -> lines.add("  " + line));
      }
    }
    return finished();
  }

  private List<String> substrings(String text) {
    for (Object value : sought) {
      if (isDone()) {
        break;
      }
      if (value instanceof CharSequence part && !text.contains(part)) {
        String nearest = nearestPart(text, part.toString());
        add("", value, nearest == null ? List.of() : List.of(nearest));
      }
    }
    return finished();
  }

  private @Nullable String nearestPart(String text, String part) {
    for (int at = 0; at + part.length() <= text.length() && budget.spend(1); at++) {
      if (text.regionMatches(true, at, part, 0, Math.min(part.length(), 4))
          && budget.spend(part.length())
          && text.regionMatches(true, at, part, 0, part.length())) {
        return located(text, at, at + part.length()) + ", only the case differs";
      }
    }
    EditDistance.Match match = EditDistance.nearestPart(text, part, budget);
    return match == null
        ? null
        : located(text, match.start(), match.end())
            + ", "
            + EditDistance.describe(match.distance());
  }

  private static String located(String text, int start, int end) {
    return Values.show(text.substring(Visible.boundary(text, start), Visible.boundary(text, end)))
        + " at index "
        + start
        + (text.indexOf('\n') < 0
            ? ""
            : " (line " + Values.number(LineDiff.lineBreaksBefore(text, start) + 1) + ")");
  }

  private void add(String noun, @Nullable Object value, List<String> phrases) {
    explained++;
    String label = "closest" + noun + (sought.size() == 1 ? "" : " to " + Values.show(value));
    phrases.forEach(phrase -> lines.add(label + ": " + phrase));
  }

  private boolean isDone() {
    return explained == MAX_EXPLAINED || budget.exhausted();
  }

  private List<String> finished() {
    if (budget.exhausted()) {
      lines.add("… the search for close matches stopped early: there is too much to compare");
    }
    return lines;
  }

  /** With many sought values this goes by hash codes, and so misses arrays of equal content. */
  private Predicate<@Nullable Object> membership(List<?> values) {
    if (sought.size() > MAX_SCANS && budget.spend(values.size() * 4L)) {
      return new HashSet<@Nullable Object>(values)::contains;
    }
    return value -> indexOf(value, values) >= 0;
  }

  private int indexOf(@Nullable Object value, List<?> values) {
    for (int i = 0; i < values.size() && budget.spend(2); i++) {
      if (Values.equal(values.get(i), value)) {
        return i;
      }
    }
    return -1;
  }
}
