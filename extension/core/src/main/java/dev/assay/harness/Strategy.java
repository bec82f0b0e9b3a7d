package dev.assay.harness;

import dev.assay.internal.schedule.plan.StrategyChoice;
import org.jspecify.annotations.Nullable;

/** A way of choosing schedules. None wins everywhere, so by default an exploration rotates them. */
public final class Strategy {

  final StrategyChoice choice;

  private Strategy(StrategyChoice choice) {
    this.choice = choice;
  }

  /** Takes any ready message with equal chance. */
  public static Strategy randomWalk() {
    return new Strategy(StrategyChoice.RANDOM_WALK);
  }

  /** Partial-order sampling: messages keep a random priority until they lose a race. */
  public static Strategy pos() {
    return new Strategy(StrategyChoice.POS);
  }

  /**
   * Probabilistic concurrency testing: fixed priorities that change {@code depth - 1} times.
   *
   * @param depth how many orderings a bug may depend on, from 1 to 1,000
   */
  public static Strategy pct(int depth) {
    if (depth < 1 || depth > 1_000) {
      throw new IllegalArgumentException("The depth must be from 1 to 1000, but is " + depth);
    }
    return new Strategy(StrategyChoice.pct(depth));
  }

  /** Learns which choices lead to states that earlier schedules seldom reached. */
  public static Strategy novelty() {
    return new Strategy(StrategyChoice.NOVELTY);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Strategy strategy && choice.equals(strategy.choice);
  }

  @Override
  public int hashCode() {
    return choice.hashCode();
  }

  @Override
  public String toString() {
    return choice.toString();
  }
}
