package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Ready;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Goes back to where an earlier schedule saw something rare, and explores from there. So it gets
 * deep into a run one discovery at a time, where a search from the start needs luck at every step.
 * Half the schedules start afresh, so that early discoveries do not hem it in.
 *
 * <p>A sight is one event following another at the same receiver, which the harness can see without
 * the user's help. The tables have a fixed size, and sights that share a slot count as one.
 */
final class Novelty implements Picker {

  private static final int SLOTS = 1 << 15;
  private static final int MAX_STEPS = 2_048;
  private static final int MAX_PLACES = 128;
  private static final int MAX_STEPS_SHORT = 2;
  private static final int RIVALS = 8;

  /** The step of an earlier schedule at which a sight was first seen. */
  private record Place(Route route, int step, int sight) {}

  private final int[] timesSeen = new int[SLOTS];
  private final Place[] places = new Place[MAX_PLACES];
  private final long[] keys = new long[MAX_STEPS];
  private final long[] faultSeeds = new long[MAX_STEPS + 1];
  private final int[] sights = new int[MAX_STEPS];
  private final Picker[] explorers = {
    new PartialOrderSampling(), new PartialOrderSampling(), new RandomWalk()
  };
  private Picker onwards = explorers[0];
  private long[] lastTaken = new long[16];
  private Dice dice = new Dice(0);
  private Dice faultDice = new Dice(0);
  private @Nullable Route route;
  private int placeCount;
  private int retraced;
  private int steps;

  @Override
  public void begin(Dice scheduleDice, int expectedSteps) {
    faultDice = scheduleDice;
    dice = new Dice(scheduleDice.next());
    onwards = explorers[dice.below(explorers.length)];
    onwards.begin(dice, expectedSteps);
    steps = 0;
    retraced = 0;
    route = null;
    Arrays.fill(lastTaken, 0);
    if (placeCount > 0 && dice.below(2) == 0) {
      Place place = places[rarest(1)];
      route = place.route();
      // Stopping just short lets the rare event come later still.
      retraced = Math.max(0, place.step() + 1 - dice.below(MAX_STEPS_SHORT + 1));
    }
    seedFaults();
  }

  @Override
  public long priority(Event event) {
    int step = route == null || steps >= retraced ? -1 : route.stepOf(event.key());
    return step >= 0 && step < retraced ? step - (long) MAX_STEPS : onwards.priority(event);
  }

  @Override
  public Event pick(Ready ready) {
    Event event = steps < retraced ? ready.first() : onwards.pick(ready);
    int node = event.to().id();
    if (node >= lastTaken.length) {
      lastTaken = Arrays.copyOf(lastTaken, 2 * node);
    }
    if (steps < MAX_STEPS) {
      keys[steps] = event.key();
      sights[steps++] = (int) Keys.of(lastTaken[node], event.key()) & (SLOTS - 1);
      seedFaults();
    }
    lastTaken[node] = event.key();
    return event;
  }

  @Override
  public void end() {
    Route taken = null;
    for (int step = 0; step < steps; step++) {
      if (timesSeen[sights[step]]++ == 0) {
        taken =
            taken == null
                ? new Route(Arrays.copyOf(keys, steps), Arrays.copyOf(faultSeeds, steps))
                : taken;
        int index = placeCount < MAX_PLACES ? placeCount++ : rarest(-1);
        places[index] = new Place(taken, step, sights[step]);
      }
    }
  }

  /** The schedule's dice also decide its faults, and the way back leads through the same ones. */
  private void seedFaults() {
    faultSeeds[steps] = route != null && steps < retraced ? route.faultSeed(steps) : dice.next();
    faultDice.restart(faultSeeds[steps]);
  }

  /** Returns the best of a few places: the least seen, or with a sign of -1 the most. */
  private int rarest(int sign) {
    int best = dice.below(placeCount);
    for (int i = 1; i < RIVALS; i++) {
      int rival = dice.below(placeCount);
      if (sign * timesSeen[places[rival].sight()] < sign * timesSeen[places[best].sight()]) {
        best = rival;
      }
    }
    return best;
  }
}
