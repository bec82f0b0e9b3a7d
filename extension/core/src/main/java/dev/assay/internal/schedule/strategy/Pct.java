package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Ready;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Probabilistic concurrency testing. Each chain of events has a random priority, and the best ready
 * one runs. At {@code depth - 1} random steps, the chain that was about to run drops to the bottom.
 */
final class Pct implements Picker {

  private static final long BOTTOM = 1L << 62;

  private final int[] changePoints;
  private final Map<Long, Long> demoted = new HashMap<>();
  private long salt;
  private int step;
  private int changes;

  Pct(int depth) {
    changePoints = new int[depth - 1];
  }

  @Override
  public void begin(Dice dice, int expectedSteps) {
    salt = dice.next();
    step = 0;
    changes = 0;
    demoted.clear();
    for (int i = 0; i < changePoints.length; i++) {
      changePoints[i] = dice.below(expectedSteps);
    }
    Arrays.sort(changePoints);
  }

  @Override
  public long priority(Event event) {
    Long low = demoted.isEmpty() ? null : demoted.get(event.chain());
    return low != null ? low : Keys.scramble(event.chain() ^ salt) >>> 2;
  }

  @Override
  public Event pick(Ready ready) {
    while (changes < changePoints.length && changePoints[changes] == step) {
      Event best = ready.first();
      long low = BOTTOM + changes++;
      demoted.put(best.chain(), low);
      ready.prioritise(best, low);
    }
    step++;
    return ready.first();
  }
}
