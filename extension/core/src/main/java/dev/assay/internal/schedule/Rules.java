package dev.assay.internal.schedule;

import dev.assay.harness.Ordering;

/** What a run may do, apart from its choices. A token carries these. */
public record Rules(Ordering ordering, boolean racingTimers, int maxSteps) {

  public static final int DEFAULT_MAX_STEPS = 100_000;
}
