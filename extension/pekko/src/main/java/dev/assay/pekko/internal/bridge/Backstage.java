package dev.assay.pekko.internal.bridge;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Runs work that is no part of any schedule or trace, in order: that of Pekko's own guardians at
 * any time, and everything while it is open for start-up or tear-down.
 */
final class Backstage {

  private static final int MAX_WORK = 1_000_000;

  private final Queue<Runnable> queue = new ArrayDeque<>();
  private volatile @Nullable Thread opener;
  private int openings;
  private boolean draining;

  void open() {
    openings++;
    opener = Thread.currentThread();
  }

  void close() {
    if (--openings == 0) {
      opener = null;
    }
  }

  boolean isOpen() {
    return opener == Thread.currentThread();
  }

  /** While it is open, work waits for {@link #drain}: Pekko may be half-way through starting. */
  void submit(Runnable work) {
    queue.add(work);
    if (!draining && !isOpen()) {
      drain();
    }
  }

  void drain() {
    boolean outer = draining;
    draining = true;
    try {
      for (int done = 0; !queue.isEmpty(); done++) {
        if (done == MAX_WORK) {
          queue.clear();
          throw new AssertionError("Work goes on without end while the system starts or stops");
        }
        queue.remove().run();
      }
    } finally {
      draining = outer;
    }
  }
}
