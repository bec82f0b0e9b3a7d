package dev.assay.internal.schedule;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Whose code is running. Frames nest when that code starts an actor or waits. */
final class Frame {
  final Node node;
  final @Nullable Frame caller;
  final long key;
  final boolean background;
  long chain;
  int children;
  boolean interrupted;
  Recorder.@Nullable Line line;
  @Nullable Runnable action;

  /** Not null while its code waits for a condition. */
  @Nullable BooleanSupplier waitsFor;

  private boolean crossed;

  Frame(Node node, @Nullable Frame caller, long key, boolean background) {
    this.node = node;
    this.caller = caller;
    this.key = key;
    this.background = background;
  }

  long nextKey() {
    return Keys.of(key, children++);
  }

  /**
   * Says in the trace if this waiting step keeps an earlier one from going on. On real threads it
   * would not, so a timeout or deadlock that follows may be the harness's doing.
   */
  void noteCrossedWait() {
    if (line == null || crossed || waitsFor == null) {
      return;
    }
    for (Frame below = caller; below != null && below.caller != null; below = below.caller) {
      if (below.waitsFor != null && below.waitsFor.getAsBoolean()) {
        crossed = true;
        line.note("its wait holds up " + below.node + ", which on a real thread would go on");
        return;
      }
    }
  }
}
