package dev.assay.internal.ledger;

import java.util.concurrent.atomic.AtomicLong;

/** The counts of one section. Only passing is frequent; the ledger's lock guards the rest. */
final class Tally {

  private final Thread home = Thread.currentThread();

  /** Only the test's own thread writes this, which spares most checks an atomic update. */
  private final AtomicLong passedAtHome = new AtomicLong();

  private final AtomicLong passedElsewhere = new AtomicLong();
  long failed;
  long todo;
  long skipped;

  boolean isAtHome() {
    return Thread.currentThread() == home;
  }

  void pass() {
    if (isAtHome()) {
      passedAtHome.lazySet(passedAtHome.get() + 1);
    } else {
      passedElsewhere.incrementAndGet();
    }
  }

  Counts counts() {
    return new Counts(passedAtHome.get() + passedElsewhere.get(), failed, todo, skipped);
  }
}
