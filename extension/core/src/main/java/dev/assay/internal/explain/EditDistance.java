package dev.assay.internal.explain;

import org.jspecify.annotations.Nullable;

/** Counts the characters to insert, delete or replace to turn one text into another. */
final class EditDistance {
  static final int FAR = Integer.MAX_VALUE;

  private static final int MAX_LENGTH = 500;

  /** A part of a text and its distance from what was sought. */
  record Match(int start, int end, int distance) {}

  private EditDistance() {}

  /** The greatest distance at which a text still looks like a slip for this one. */
  static int tolerated(String sought) {
    return Math.min(10, (sought.length() + 1) / 3 + (sought.length() == 4 ? 1 : 0));
  }

  /** Returns the distance, or {@link #FAR} if it is above {@code max}. */
  static int between(String first, String second, int max, Budget budget) {
    if (Math.abs(first.length() - second.length()) > max) {
      return FAR;
    }
    int start = TextDifference.commonPrefix(first, second);
    int shared = start + TextDifference.commonSuffix(first, second, start);
    int rows = first.length() - shared;
    int columns = second.length() - shared;
    if (!budget.spend(shared) || rows > MAX_LENGTH) {
      return FAR;
    }
    int[] costs = new int[columns + 1];
    for (int j = 0; j <= columns; j++) {
      costs[j] = j;
    }
    for (int i = 1; i <= rows; i++) {
      int diagonal = costs[0];
      costs[0] = i;
      int least = i;
      for (int j = 1; j <= columns; j++) {
        int replace = first.charAt(start + i - 1) == second.charAt(start + j - 1) ? 0 : 1;
        int cost = Math.min(diagonal + replace, Math.min(costs[j], costs[j - 1]) + 1);
        diagonal = costs[j];
        costs[j] = cost;
        least = Math.min(least, cost);
      }
      if (least > max || !budget.spend(columns)) {
        return FAR;
      }
    }
    return costs[columns] > max ? FAR : costs[columns];
  }

  /** Returns the first of the parts of {@code text} that are nearest to {@code sought}. */
  static @Nullable Match nearestPart(String text, String sought, Budget budget) {
    int length = sought.length();
    if (length > MAX_LENGTH) {
      return null;
    }
    // Row i: the cheapest way to match i sought characters ending here, and where that starts.
    int[] costs = new int[length + 1];
    int[] starts = new int[length + 1];
    for (int i = 0; i <= length; i++) {
      costs[i] = i;
    }
    Match best = null;
    int max = tolerated(sought);
    for (int end = 1; end <= text.length() && budget.spend(length); end++) {
      char character = text.charAt(end - 1);
      int diagonal = 0;
      int diagonalStart = end - 1;
      starts[0] = end;
      for (int i = 1; i <= length; i++) {
        int cost = diagonal + (sought.charAt(i - 1) == character ? 0 : 1);
        int start = diagonalStart;
        diagonal = costs[i];
        diagonalStart = starts[i];
        if (diagonal + 1 < cost) {
          cost = diagonal + 1;
          start = diagonalStart;
        }
        if (costs[i - 1] + 1 < cost) {
          cost = costs[i - 1] + 1;
          start = starts[i - 1];
        }
        costs[i] = cost;
        starts[i] = start;
      }
      int distance = costs[length];
      // Of two equally near parts with one start, the one as long as the sought text reads better.
      boolean better =
          best == null
              ? distance <= max
              : distance < best.distance
                  || (distance == best.distance
                      && starts[length] == best.start
                      && end - best.start <= length);
      if (better) {
        best = new Match(starts[length], end, distance);
      }
    }
    return best;
  }

  static String describe(int distance) {
    return distance == 1 ? "1 character differs" : distance + " characters differ";
  }
}
