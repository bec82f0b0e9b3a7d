package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.plan.StrategyChoice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The strategies of an exploration, which take turns by schedule. */
public final class Rotation {

  private static final List<StrategyChoice> DEFAULT =
      List.of(
          StrategyChoice.RANDOM_WALK,
          StrategyChoice.POS,
          StrategyChoice.pct(3),
          StrategyChoice.NOVELTY,
          StrategyChoice.pct(2),
          StrategyChoice.POS,
          StrategyChoice.pct(10),
          StrategyChoice.NOVELTY,
          StrategyChoice.pct(30));

  private final List<StrategyChoice> strategies;
  private final List<Picker> pickers = new ArrayList<>();

  /** Rotates the named strategies, or the default ones if there are none. */
  public Rotation(List<StrategyChoice> named) {
    strategies = named.isEmpty() ? DEFAULT : named;
    Map<StrategyChoice, Picker> shared = new HashMap<>();
    for (StrategyChoice strategy : strategies) {
      pickers.add(shared.computeIfAbsent(strategy, Rotation::create));
    }
  }

  public StrategyChoice strategy(long turn) {
    return strategies.get((int) (turn % strategies.size()));
  }

  public Picker picker(long turn) {
    return pickers.get((int) (turn % pickers.size()));
  }

  private static Picker create(StrategyChoice strategy) {
    return switch (strategy.kind()) {
      case RANDOM_WALK -> new RandomWalk();
      case POS -> new PartialOrderSampling();
      case PCT -> new Pct(strategy.depth());
      case NOVELTY -> new Novelty();
    };
  }
}
