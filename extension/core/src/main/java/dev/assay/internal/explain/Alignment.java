package dev.assay.internal.explain;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The stretches in which two lists differ, so that one added element does not make all the later
 * ones look wrong.
 *
 * @param complete false if the lists differ over too long a range to align all of it
 */
record Alignment(List<Run> runs, boolean complete) {
  /** Aligning takes quadratic time at worst, so it sees only this many elements of each list. */
  private static final int WINDOW = 300;

  /** Some elements of the actual list that stand in place of some of the expected one. */
  record Run(int actualStart, int actualCount, int expectedStart, int expectedCount) {}

  static Alignment of(
      List<?> actual, List<?> expected, BiPredicate<@Nullable Object, @Nullable Object> same) {
    if (actual.size() == expected.size()) {
      return new Alignment(List.of(new Run(0, actual.size(), 0, expected.size())), true);
    }
    int start = 0;
    int actualEnd = actual.size();
    int expectedEnd = expected.size();
    while (start < Math.min(actualEnd, expectedEnd)
        && same.test(actual.get(start), expected.get(start))) {
      start++;
    }
    while (start < Math.min(actualEnd, expectedEnd)
        && same.test(actual.get(actualEnd - 1), expected.get(expectedEnd - 1))) {
      actualEnd--;
      expectedEnd--;
    }
    List<Object> from =
        new ArrayList<>(expected.subList(start, Math.min(expectedEnd, start + WINDOW)));
    List<Object> to = new ArrayList<>(actual.subList(start, Math.min(actualEnd, start + WINDOW)));
    List<Run> runs = new ArrayList<>();
    for (AbstractDelta<Object> delta :
        DiffUtils.diff(from, to, (e, a) -> same.test(a, e)).getDeltas()) {
      runs.add(
          new Run(
              start + delta.getTarget().getPosition(),
              delta.getTarget().size(),
              start + delta.getSource().getPosition(),
              delta.getSource().size()));
    }
    boolean complete = Math.max(actualEnd, expectedEnd) - start <= WINDOW;
    if (!complete && runs.size() > 1) {
      // Earlier runs shift the windows against each other, which can make up a last one.
      runs.remove(runs.size() - 1);
    }
    return new Alignment(runs, complete);
  }
}
