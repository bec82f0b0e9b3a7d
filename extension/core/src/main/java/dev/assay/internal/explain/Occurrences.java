package dev.assay.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Says at which indexes the offending values are. */
final class Occurrences {
  private static final int MAX_VALUES = 10;
  private static final int MAX_INDEXES = 10;
  private static final String STOPPED = "… the search stopped early: there is too much to compare";

  private final List<String> firstIndexes = new ArrayList<>();
  private int count;

  private Occurrences() {}

  static List<String> duplicates(FailedCall call) {
    List<?> elements = Elements.of(call.actual());
    if (elements == null) {
      return List.of();
    }
    Map<Object, Integer> firstSeen = new HashMap<>();
    TreeMap<Integer, Occurrences> repeated = new TreeMap<>();
    boolean more = false;
    for (int i = 0; i < elements.size() && call.budget().spend(2 * Budget.COMPARISON); i++) {
      Integer first = firstSeen.putIfAbsent(byContent(elements.get(i)), i);
      if (first == null) {
        continue;
      }
      if (!repeated.containsKey(first) && repeated.size() < MAX_VALUES) {
        repeated.put(first, new Occurrences().add(first));
      }
      Occurrences occurrences = repeated.get(first);
      if (occurrences == null) {
        more = true;
      } else {
        occurrences.add(i);
      }
    }
    List<String> lines = new ArrayList<>();
    repeated.forEach((first, occurrences) -> lines.add(occurrences.of(elements.get(first))));
    if (more) {
      lines.add("… and more; these are the first " + MAX_VALUES);
    }
    return finished(lines, call);
  }

  static List<String> unwanted(FailedCall call) {
    return atLeast(1, call);
  }

  static List<String> notOnce(FailedCall call) {
    List<String> lines = new ArrayList<>(atLeast(2, call));
    if (!call.budget().exhausted()) {
      lines.addAll(Missing.content(call));
    }
    return lines;
  }

  /** A condition describes only the last element that it tested, so ask it about each. */
  static List<String> rejected(FailedCall call) {
    List<?> elements = Elements.of(call.actual());
    if (elements == null || !(call.argument(0) instanceof Reasoned condition)) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < elements.size() && call.budget().spend(10 * Budget.COMPARISON); i++) {
      String reason = condition.whyNot(elements.get(i));
      if (reason != null && lines.size() == MAX_VALUES) {
        lines.add("… and more; these are the first " + MAX_VALUES);
        break;
      }
      if (reason != null) {
        lines.add(Elements.areIndexed(call.actual()) ? "[" + i + "]: " + reason : reason);
      }
    }
    return finished(lines, call);
  }

  private static List<String> atLeast(int times, FailedCall call) {
    String text = call.actualText();
    List<?> elements = Elements.areIndexed(call.actual()) ? Elements.of(call.actual()) : null;
    List<String> lines = new ArrayList<>();
    for (Object value : call.sought()) {
      Occurrences occurrences = new Occurrences();
      if (text != null && value instanceof CharSequence part && !part.isEmpty()) {
        int at = text.indexOf(part.toString());
        while (at >= 0 && call.budget().spend(part.length())) {
          occurrences.add(at);
          at = text.indexOf(part.toString(), at + 1);
        }
      } else if (elements != null) {
        for (int i = 0; i < elements.size() && call.budget().spend(Budget.COMPARISON); i++) {
          if (Values.equal(elements.get(i), value)) {
            occurrences.add(i);
          }
        }
      }
      if (occurrences.count >= times) {
        lines.add(occurrences.of(value));
      }
      if (lines.size() == MAX_VALUES || call.budget().exhausted()) {
        break;
      }
    }
    return finished(lines, call);
  }

  private static List<String> finished(List<String> lines, FailedCall call) {
    if (call.budget().exhausted()) {
      lines.add(STOPPED);
    }
    return lines;
  }

  /** AssertJ takes arrays of equal content for duplicates. */
  private static @Nullable Object byContent(@Nullable Object element) {
    return element != null && element.getClass().isArray()
        ? Elements.entry(element.getClass(), Elements.of(element))
        : element;
  }

  private Occurrences add(int index) {
    if (count++ < MAX_INDEXES) {
      firstIndexes.add(Integer.toString(index));
    }
    return this;
  }

  private String of(@Nullable Object value) {
    return Values.show(value)
        + (count == 1 ? " is at index " : " is at indexes ")
        + String.join(", ", firstIndexes)
        + (count > MAX_INDEXES ? " and " + Values.number(count - MAX_INDEXES) + " more" : "");
  }
}
