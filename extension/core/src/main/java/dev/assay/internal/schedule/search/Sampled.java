package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Ready;
import dev.assay.internal.schedule.strategy.Dice;
import dev.assay.internal.schedule.strategy.Picker;

/** The choices of one schedule that a strategy makes. */
final class Sampled extends Injecting {

  private final Picker picker;
  private final Dice dice;
  private final int fairAfter;
  private int steps;

  /**
   * Makes the chooser of one schedule.
   *
   * @param fairAfter the step from which a random walk takes over, because a strategy may starve an
   *     event for ever and so turn a correct retry loop into an endless one
   */
  Sampled(Picker picker, Dice dice, Faults faults, int fairAfter) {
    super(faults);
    this.picker = picker;
    this.dice = dice;
    this.fairAfter = fairAfter;
  }

  @Override
  public long priority(Event event) {
    return steps < fairAfter ? picker.priority(event) : 0;
  }

  @Override
  public Event pick(Ready ready) {
    return steps++ < fairAfter ? picker.pick(ready) : ready.get(dice.below(ready.size()));
  }

  @Override
  boolean flip(double chance) {
    return dice.fraction() < chance;
  }
}
