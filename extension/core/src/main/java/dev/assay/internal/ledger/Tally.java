package dev.assay.internal.ledger;

import java.util.concurrent.atomic.AtomicLong;

/** The counts of one section. Only passing is frequent; the ledger's lock guards the rest. */
final class Tally {

  final AtomicLong passed = new AtomicLong();
  long failed;
  long todo;
  long skipped;

  Counts counts() {
    return new Counts(passed.get(), failed, todo, skipped);
  }
}
