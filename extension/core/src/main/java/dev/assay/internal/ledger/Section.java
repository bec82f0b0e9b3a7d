package dev.assay.internal.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named part of a test, open on one thread until it is closed. */
public final class Section implements AutoCloseable {

  final Ledger ledger;
  final List<String> path;
  final Tally tally;
  private final @Nullable Section outer;

  Section(Ledger ledger, List<String> path, Tally tally, @Nullable Section outer) {
    this.ledger = ledger;
    this.path = path;
    this.tally = tally;
    this.outer = outer;
  }

  /** The thread's innermost section of that ledger, or else the ledger's top level. */
  static Section current(ThreadState thread, Ledger ledger) {
    for (Section section = thread.section; section != null; section = section.outer) {
      if (section.ledger == ledger) {
        return section;
      }
    }
    return ledger.topLevel;
  }

  @Override
  public void close() {
    ThreadState.get().section = outer;
  }
}
