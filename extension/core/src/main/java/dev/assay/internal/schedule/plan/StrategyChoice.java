package dev.assay.internal.schedule.plan;

/**
 * A strategy that an exploration names.
 *
 * @param depth for PCT, how many orderings a bug may depend on; otherwise 0
 */
public record StrategyChoice(Kind kind, int depth) {

  public static final StrategyChoice RANDOM_WALK = new StrategyChoice(Kind.RANDOM_WALK, 0);
  public static final StrategyChoice POS = new StrategyChoice(Kind.POS, 0);
  public static final StrategyChoice NOVELTY = new StrategyChoice(Kind.NOVELTY, 0);

  /** The families of strategies. */
  public enum Kind {
    RANDOM_WALK,
    POS,
    PCT,
    NOVELTY
  }

  public static StrategyChoice pct(int depth) {
    return new StrategyChoice(Kind.PCT, depth);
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
