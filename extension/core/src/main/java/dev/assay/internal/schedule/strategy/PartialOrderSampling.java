package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Ready;

/**
 * Gives each event a random priority, and draws again for those that lose a race for one receiver.
 * An unlucky event so waits through any amount of unrelated work, which a random walk seldom
 * allows.
 */
final class PartialOrderSampling implements Picker {

  private static final int MAX_RIVALS = 8;

  private Dice dice = new Dice(0);

  @Override
  public void begin(Dice scheduleDice, int expectedSteps) {
    dice = scheduleDice;
  }

  @Override
  public long priority(Event event) {
    return dice.next();
  }

  @Override
  public Event pick(Ready ready) {
    Event winner = ready.first();
    Event rival = winner.to().oldestPending();
    for (int i = 0; rival != null && i < MAX_RIVALS; i++, rival = rival.nextToSameNode()) {
      if (rival != winner && rival.isReady()) {
        ready.prioritise(rival, dice.next());
      }
    }
    return winner;
  }
}
