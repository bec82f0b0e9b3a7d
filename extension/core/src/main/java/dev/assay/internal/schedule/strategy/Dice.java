package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Keys;

/** SplitMix64. The JDK does not promise that its generators stay the same between releases. */
public final class Dice {

  private long state;

  public Dice(long seed) {
    state = seed;
  }

  /** Goes on as new dice with this seed would. */
  void restart(long seed) {
    state = seed;
  }

  /** Returns 63 random bits. */
  public long next() {
    state += 0x9e3779b97f4a7c15L;
    return Keys.scramble(state) >>> 1;
  }

  /** Returns a number from 0 up to, but without, the bound. */
  public int below(int bound) {
    return (int) (((next() >>> 31) * bound) >>> 32);
  }

  /** Returns a number from 0 up to, but without, 1. */
  public double fraction() {
    return (next() >>> 10) * 0x1p-53;
  }
}
