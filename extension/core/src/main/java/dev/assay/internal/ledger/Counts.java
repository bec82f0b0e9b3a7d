package dev.assay.internal.ledger;

/** How many checks ended each way. */
public record Counts(long passed, long failed, long todo, long skipped) {

  public static final Counts NONE = new Counts(0, 0, 0, 0);

  public long total() {
    return passed + failed + todo + skipped;
  }

  public Counts plus(Counts other) {
    return new Counts(
        passed + other.passed, failed + other.failed, todo + other.todo, skipped + other.skipped);
  }
}
