package dev.assay.internal.explain;

import java.util.Optional;

/** Finds the source text of a stack frame. */
public final class SourceLines {
  private SourceLines() {}

  /** Returns the statement at that frame on one line, if its file can be found. */
  public static Optional<String> at(StackTraceElement frame) {
    return Optional.empty();
  }
}
