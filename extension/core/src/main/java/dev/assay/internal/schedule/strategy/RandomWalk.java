package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Ready;

/** Takes any ready event with equal chance. */
final class RandomWalk implements Picker {

  private Dice dice = new Dice(0);

  @Override
  public void begin(Dice scheduleDice, int expectedSteps) {
    dice = scheduleDice;
  }

  @Override
  public Event pick(Ready ready) {
    return ready.get(dice.below(ready.size()));
  }
}
