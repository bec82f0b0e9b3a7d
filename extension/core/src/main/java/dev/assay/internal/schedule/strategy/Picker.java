package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Ready;

/**
 * A strategy at work. One object serves many schedules of an exploration and may learn from them,
 * in memory that does not grow. A step must not cost time in proportion to the number of actors.
 */
public interface Picker {

  /** Starts a schedule, whose only source of chance is the dice. */
  void begin(Dice dice, int expectedSteps);

  /** Ranks an event that has become ready; {@link Ready#first} has the lowest number. */
  default long priority(Event event) {
    return 0;
  }

  /** Chooses the next event, even if there is only one. */
  Event pick(Ready ready);

  /** Ends a schedule. */
  default void end() {}
}
