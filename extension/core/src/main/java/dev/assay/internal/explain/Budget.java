package dev.assay.internal.explain;

/**
 * The work that one explanation may do. It counts steps, so that a message is the same on every
 * machine; the clock only matters when the user's own methods are slow.
 */
final class Budget {
  /** What comparing two arbitrary objects costs, where comparing two characters costs 1. */
  static final int COMPARISON = 8;

  private static final long STEPS = 30_000_000;
  private static final long GRACE_NANOS = 2_000_000_000L;

  /** Far more than a step takes, so that a busy machine does not change the message. */
  private static final long NANOS_PER_STEP = 400;

  private static final int STEPS_BETWEEN_CLOCK_READINGS = 256;

  private final long start = System.nanoTime();
  private long spent;
  private long nextClockReading = STEPS_BETWEEN_CLOCK_READINGS;

  /** Takes that many steps from the budget, and returns whether it had them. */
  boolean spend(long steps) {
    spent += steps;
    if (spent >= nextClockReading) {
      nextClockReading = spent + STEPS_BETWEEN_CLOCK_READINGS;
      if (System.nanoTime() - start > GRACE_NANOS + spent * NANOS_PER_STEP) {
        spent += STEPS;
      }
    }
    return !exhausted();
  }

  boolean exhausted() {
    return spent > STEPS;
  }
}
