package dev.assay.internal.schedule.strategy;

/**
 * What it takes to retrace one schedule. Its events are in a hash table without boxing, for speed.
 */
final class Route {

  private final long[] keys;
  private final long[] faultSeeds;
  private final int[] stepsPlusOne;

  Route(long[] keys, long[] faultSeeds) {
    this.faultSeeds = faultSeeds;
    this.keys = keys;
    stepsPlusOne = new int[4 * Integer.highestOneBit(keys.length + 1)];
    for (int step = 0; step < keys.length; step++) {
      stepsPlusOne[slotOf(keys[step])] = step + 1;
    }
  }

  /** Returns the step that took the event, or -1. */
  int stepOf(long key) {
    return stepsPlusOne[slotOf(key)] - 1;
  }

  /** Returns the seed of the faults that followed so many steps. */
  long faultSeed(int steps) {
    return faultSeeds[steps];
  }

  private int slotOf(long key) {
    int mask = stepsPlusOne.length - 1;
    int slot = (int) key & mask;
    while (stepsPlusOne[slot] != 0 && keys[stepsPlusOne[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
