package dev.assay.internal.ledger;

import org.jspecify.annotations.Nullable;

/**
 * Where one thread is among checks, sections and tests. It is never inherited, because a pool's
 * thread outlives the test that made it. It only refines a check's own ledger, never replaces it.
 */
final class ThreadState {

  private static final ThreadLocal<ThreadState> CURRENT =
      new ThreadLocal<>() {
        @Override
        protected ThreadState initialValue() {
          return new ThreadState();
        }
      };

  /** The innermost check being evaluated. */
  @Nullable Call call;

  /** The innermost open section. */
  @Nullable Section section;

  /** The ledger of the test that this thread is running. */
  @Nullable Ledger running;

  /** Whether failure listeners are being called. */
  boolean notifying;

  static ThreadState get() {
    return CURRENT.get();
  }
}
