package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Ready;
import java.util.Arrays;

/**
 * Q-learning with a penalty for each visit to a state, so that choices drift towards states that
 * earlier schedules seldom reached. A state is what the harness can see without the user's help:
 * the kinds of events that are ready, and the kind that each node took last. The tables have a
 * fixed size, and states that share a slot share what was learnt.
 */
final class Novelty implements Picker {

  private static final int SLOTS = 1 << 15;
  private static final int MAX_CANDIDATES = 6;
  private static final int MAX_REMEMBERED_STEPS = 4_096;
  private static final float LEARNING_RATE = 0.3f;
  private static final float DISCOUNT = 0.7f;

  private final float[] values = new float[SLOTS];
  private final int[] visits = new int[SLOTS];
  private final int[] takenSlots = new int[MAX_REMEMBERED_STEPS];
  private final int[] stateSlots = new int[MAX_REMEMBERED_STEPS];
  private final float[] bestValues = new float[MAX_REMEMBERED_STEPS];
  private final Event[] candidates = new Event[MAX_CANDIDATES];
  private final int[] candidateSlots = new int[MAX_CANDIDATES];
  private final double[] weights = new double[MAX_CANDIDATES];
  private long[] lastTaken = new long[16];
  private Dice dice = new Dice(0);
  private long state;
  private int steps;

  @Override
  public void begin(Dice scheduleDice, int expectedSteps) {
    dice = scheduleDice;
    state = 0;
    steps = 0;
    Arrays.fill(lastTaken, 0);
  }

  @Override
  public long priority(Event event) {
    state += event.kind() == Event.Kind.CLOCK ? 0 : action(event);
    return 0;
  }

  @Override
  public Event pick(Ready ready) {
    int count = Math.min(ready.size(), MAX_CANDIDATES);
    float best = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      candidates[i] = ready.get(count == ready.size() ? i : dice.below(ready.size()));
      candidateSlots[i] = slot(state + 31 * candidates[i].chain());
      best = Math.max(best, values[candidateSlots[i]]);
    }
    int chosen = count == 1 ? 0 : draw(count, best);
    if (steps < MAX_REMEMBERED_STEPS) {
      stateSlots[steps] = slot(state);
      takenSlots[steps] = candidateSlots[chosen];
      bestValues[steps++] = best;
    }
    take(candidates[chosen]);
    return candidates[chosen];
  }

  /** Favours high values. The weights use only arithmetic that is exact on every JVM. */
  private int draw(int count, float best) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      double odds = 1 / (1.0 + best - values[candidateSlots[i]]);
      total += odds * odds * odds;
      weights[i] = total;
    }
    double point = dice.fraction() * total;
    int chosen = 0;
    while (chosen < count - 1 && weights[chosen] <= point) {
      chosen++;
    }
    return chosen;
  }

  private void take(Event event) {
    int node = event.to().id();
    if (node >= lastTaken.length) {
      lastTaken = Arrays.copyOf(lastTaken, 2 * node);
    }
    long action = action(event);
    long taken = Keys.scramble(action);
    state += taken - lastTaken[node] - (event.kind() == Event.Kind.CLOCK ? 0 : action);
    lastTaken[node] = taken;
  }

  @Override
  public void end() {
    int reached = slot(state);
    float future = 0;
    for (int i = steps - 1; i >= 0; i--) {
      float reward = -(float) ++visits[reached];
      int taken = takenSlots[i];
      values[taken] += LEARNING_RATE * (reward + DISCOUNT * future - values[taken]);
      future = Math.max(bestValues[i], values[taken]);
      reached = stateSlots[i];
    }
  }

  private static long action(Event event) {
    return Keys.of(event.chain(), Keys.ofType(event.payload()));
  }

  private static int slot(long hash) {
    return (int) Keys.scramble(hash) & (SLOTS - 1);
  }
}
