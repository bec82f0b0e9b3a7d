package dev.assay.internal.ledger;

import org.jspecify.annotations.Nullable;

/**
 * Code that is run many times as one check, such as a scenario under exploration. While a trial is
 * open, checks on its thread count nothing and throw their failures.
 */
public final class Trial implements AutoCloseable {

  private @Nullable AssertionError failure;

  private Trial() {}

  /** Opens a trial on this thread, which must also close it. Trials nest. */
  public static Trial open() {
    return new Trial();
  }

  /**
   * Returns and forgets the first failure that a check threw since the last call. A future or a
   * catch block may have swallowed the throw itself.
   */
  public @Nullable AssertionError takeFailure() {
    AssertionError first = failure;
    failure = null;
    return first;
  }

  @Override
  public void close() {}
}
