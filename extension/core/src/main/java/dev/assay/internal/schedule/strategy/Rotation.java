package dev.assay.internal.schedule.strategy;

import dev.assay.harness.Strategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The strategies of an exploration, which take turns by schedule. */
public final class Rotation {

  private static final List<Strategy> DEFAULT =
      List.of(
          Strategy.randomWalk(),
          Strategy.pos(),
          Strategy.pct(3),
          Strategy.novelty(),
          Strategy.pct(2),
          Strategy.pos(),
          Strategy.pct(10),
          Strategy.novelty(),
          Strategy.pct(30));

  private final List<Strategy> strategies;
  private final List<Picker> pickers = new ArrayList<>();

  /** Rotates the named strategies, or the default ones if there are none. */
  public Rotation(List<Strategy> named) {
    strategies = named.isEmpty() ? DEFAULT : named;
    Map<String, Picker> shared = new HashMap<>();
    for (Strategy strategy : strategies) {
      pickers.add(shared.computeIfAbsent(strategy.toString(), name -> create(strategy)));
    }
  }

  public Strategy strategy(long turn) {
    return strategies.get((int) (turn % strategies.size()));
  }

  public Picker picker(long turn) {
    return pickers.get((int) (turn % pickers.size()));
  }

  private static Picker create(Strategy strategy) {
    return switch (strategy.kind()) {
      case RANDOM_WALK -> new RandomWalk();
      case POS -> new PartialOrderSampling();
      case PCT -> new Pct(strategy.depth());
      case NOVELTY -> new Novelty();
    };
  }
}
