package dev.assay.internal.schedule.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an exploration was asked to do. Only a copy that is not yet shared is ever changed. */
public final class Plan {
  public int schedules;
  public boolean exhaustive;
  public @Nullable Long seed;
  public @Nullable Long timeLimitNanos;
  public @Nullable Integer maxSteps;

  /** None stands for the default rotation. */
  public List<StrategyChoice> strategies = List.of();

  public boolean perPair;
  public boolean racingTimers;
  public List<FaultRule> faults = List.of();

  public Plan copy() {
    Plan copy = new Plan();
    copy.schedules = schedules;
    copy.exhaustive = exhaustive;
    copy.seed = seed;
    copy.timeLimitNanos = timeLimitNanos;
    copy.maxSteps = maxSteps;
    copy.strategies = strategies;
    copy.perPair = perPair;
    copy.racingTimers = racingTimers;
    copy.faults = faults;
    return copy;
  }
}
