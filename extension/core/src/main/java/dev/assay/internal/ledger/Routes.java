package dev.assay.internal.ledger;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which ledger a check goes to. A class's {@code Check} and a test factory's are used by
 * the tests under them, and it is the running test that must turn red. When that test cannot be
 * told, the check stays with its own ledger, so it is never lost.
 */
public final class Routes {

  final @Nullable Ledger parent;
  private final Ledger ledger;
  private final List<Ledger> runningDynamicTests = new ArrayList<>(0);
  private volatile @Nullable Ledger onlyDynamicTest;
  private @Nullable ThreadState runner;
  private @Nullable Ledger interrupted;
  private @Nullable Routes factory;

  Routes(Ledger ledger, @Nullable Ledger parent) {
    this.ledger = ledger;
    this.parent = parent;
  }

  /** The ledger for a check that this thread makes now. */
  public Ledger target() {
    return target(ThreadState.get());
  }

  Ledger target(ThreadState thread) {
    Ledger running = thread.running;
    for (Ledger above = running; above != null; above = above.routes.parent) {
      if (above == ledger && running != null) {
        return running;
      }
    }
    Ledger only = onlyDynamicTest;
    return only == null || only.isClosed() ? ledger : only;
  }

  /** This thread starts to run the ledger's test. */
  public void start() {
    ThreadState thread = ThreadState.get();
    runner = thread;
    // A fork-join thread that waits in one test may run another meanwhile.
    interrupted = thread.running;
    thread.running = ledger;
  }

  /**
   * Like {@link #start}; while the factory runs no other test, other threads' checks come here too.
   */
  public void startDynamic(Ledger ofFactory) {
    start();
    factory = ofFactory.routes;
    factory.setRunning(ledger, true);
  }

  /** The test has ended. Call on the thread that started it. */
  public void end() {
    if (runner != null) {
      runner.running = interrupted;
      runner = null;
      interrupted = null;
    }
    if (factory != null) {
      factory.setRunning(ledger, false);
    }
  }

  private synchronized void setRunning(Ledger dynamicTest, boolean running) {
    if (running) {
      runningDynamicTests.add(dynamicTest);
    } else {
      runningDynamicTests.remove(dynamicTest);
    }
    onlyDynamicTest = runningDynamicTests.size() == 1 ? runningDynamicTests.get(0) : null;
  }
}
