package dev.assay.harness;

import static java.util.Objects.requireNonNull;

/**
 * A way of choosing schedules. None wins everywhere, so by default an exploration rotates them all.
 *
 * @param depth for {@link Kind#PCT}, how many orderings a bug may depend on; otherwise 0
 */
public record Strategy(Kind kind, int depth) {

  /** The families of strategies. */
  public enum Kind {
    RANDOM_WALK,
    POS,
    PCT,
    NOVELTY
  }

  /** Checks the depth. */
  public Strategy {
    if (requireNonNull(kind, "kind") == Kind.PCT ? depth < 1 || depth > 1_000 : depth != 0) {
      throw new IllegalArgumentException(
          "The depth must be from 1 to 1000 for PCT, and otherwise 0, but is " + depth);
    }
  }

  /** Takes any ready message with equal chance. */
  public static Strategy randomWalk() {
    return new Strategy(Kind.RANDOM_WALK, 0);
  }

  /** Partial-order sampling: messages keep a random priority until they lose a race. */
  public static Strategy pos() {
    return new Strategy(Kind.POS, 0);
  }

  /** Probabilistic concurrency testing: fixed priorities that change {@code depth - 1} times. */
  public static Strategy pct(int depth) {
    return new Strategy(Kind.PCT, depth);
  }

  /** Learns which choices lead to states that earlier schedules seldom reached. */
  public static Strategy novelty() {
    return new Strategy(Kind.NOVELTY, 0);
  }

  @Override
  public String toString() {
    return switch (kind) {
      case RANDOM_WALK -> "random walk";
      case POS -> "POS";
      case PCT -> "PCT-" + depth;
      case NOVELTY -> "novelty";
    };
  }
}
