package dev.assay.internal.explain;

import dev.assay.internal.opaque.OpaqueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.assertj.core.groups.Tuple;
import org.jspecify.annotations.Nullable;

/** Finds the candidates that are most like a value which is not among them. */
final class Closest {
  private static final int MAX_SHOWN = 3;
  private static final int MAX_FIELD_DIFFERENCES = 3;

  private final List<?> candidates;
  private final IntPredicate taken;
  private final IntFunction<String> place;
  private final Budget budget;

  private record Resemblance(int distance, String how) {}

  /**
   * Prepares a search.
   *
   * @param taken whether the candidate at an index was itself asked for, and so is no slip
   * @param place says where the candidate at an index is, with a leading space; may be empty
   */
  Closest(List<?> candidates, IntPredicate taken, IntFunction<String> place, Budget budget) {
    this.candidates = candidates;
    this.taken = taken;
    this.place = place;
    this.budget = budget;
  }

  /** Returns one phrase for each of the closest candidates; none if nothing is close. */
  List<String> to(@Nullable Object sought) {
    if (sought == null) {
      return List.of();
    }
    return Gap.of(sought, sought) != null ? neighbours(sought) : mostAlike(sought);
  }

  private List<String> neighbours(Object sought) {
    int below = -1;
    int above = -1;
    Gap belowGap = null;
    Gap aboveGap = null;
    for (int i = 0; i < candidates.size() && budget.spend(Budget.COMPARISON); i++) {
      Object candidate = candidates.get(i);
      Gap gap = Gap.of(candidate, sought);
      if (gap == null || taken.test(i)) {
        continue;
      }
      if (gap.sign() == 0) {
        String remark = Likeness.remark(candidate, sought);
        return List.of(located(i) + (remark == null ? "" : ", " + remark));
      }
      if (gap.sign() < 0 && (belowGap == null || gap.amount().compareTo(belowGap.amount()) > 0)) {
        below = i;
        belowGap = gap;
      }
      if (gap.sign() > 0 && (aboveGap == null || gap.amount().compareTo(aboveGap.amount()) < 0)) {
        above = i;
        aboveGap = gap;
      }
    }
    List<String> phrases = new ArrayList<>();
    if (belowGap != null) {
      phrases.add(located(below) + ", " + belowGap.asMiss());
    }
    if (aboveGap != null) {
      phrases.add(located(above) + ", " + aboveGap.asMiss());
    }
    return phrases.isEmpty() ? mostAlike(sought) : phrases;
  }

  private List<String> mostAlike(Object sought) {
    List<String> phrases = new ArrayList<>();
    int least = EditDistance.FAR;
    for (int i = 0; i < candidates.size() && budget.spend(Budget.COMPARISON); i++) {
      Object candidate = candidates.get(i);
      int max = phrases.size() < MAX_SHOWN ? least : least - 1;
      Resemblance resemblance =
          candidate == null || max < 0 ? null : resemblance(candidate, sought, max);
      if (resemblance != null && resemblance.distance <= max && !taken.test(i)) {
        if (resemblance.distance < least) {
          phrases.clear();
          least = resemblance.distance;
        }
        phrases.add(located(i) + ", " + resemblance.how);
      }
    }
    return phrases;
  }

  private @Nullable Resemblance resemblance(Object candidate, Object sought, int max) {
    if (candidate instanceof String text && sought instanceof String soughtText) {
      return ofTexts(text, soughtText, max);
    }
    if (candidate.getClass() != sought.getClass()
        && !(candidate instanceof List && sought instanceof List)) {
      String remark =
          budget.spend(50 * Budget.COMPARISON) ? Likeness.remark(candidate, sought) : null;
      return remark == null ? null : new Resemblance(0, remark);
    }
    int parts = partsOf(sought);
    if (parts == 0) {
      return null;
    }
    // A candidate that shares nothing with the sought value is not close to it.
    int limit = Math.min(max, Math.min(MAX_FIELD_DIFFERENCES, Math.max(1, parts - 1)));
    Comparison comparison = Comparison.byEquals(candidate, sought, limit, budget);
    if (comparison.hasMore() || comparison.gaveUp()) {
      return null;
    }
    List<String> lines = new ArrayList<>();
    comparison.differences().forEach(difference -> lines.add(difference.line()));
    return lines.isEmpty()
        ? new Resemblance(
            0, String.join("", Equality.withoutDifferences(comparison, candidate, sought)))
        : new Resemblance(lines.size(), String.join("; ", lines));
  }

  private @Nullable Resemblance ofTexts(String text, String sought, int max) {
    if (text.equalsIgnoreCase(sought)) {
      return new Resemblance(0, "only the case differs");
    }
    if (text.strip().equals(sought.strip())) {
      return new Resemblance(0, "only the white space round it differs");
    }
    int distance =
        EditDistance.between(text, sought, Math.min(max, EditDistance.tolerated(sought)), budget);
    return distance == EditDistance.FAR
        ? null
        : new Resemblance(distance, EditDistance.describe(distance));
  }

  private static int partsOf(Object value) {
    if (value instanceof Tuple tuple) {
      return tuple.toList().size();
    }
    if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    if (OpaqueType.of(value.getClass()).isPresent()) {
      return MAX_FIELD_DIFFERENCES;
    }
    List<?> elements = Elements.of(value);
    return elements != null ? elements.size() : Shape.of(value).fields().size();
  }

  private String located(int index) {
    return Values.show(candidates.get(index)) + place.apply(index);
  }
}
