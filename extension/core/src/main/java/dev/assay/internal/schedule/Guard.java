package dev.assay.internal.schedule;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the simulations of one test on one thread, and gives the watchdog its view of them. */
public final class Guard implements AutoCloseable {

  /** What another thread found, with the stack of the code at fault. */
  static final class Trouble extends RuntimeException {
    private static final long serialVersionUID = 1;

    Trouble(String message) {
      super(message);
    }
  }

  private static final long DEFAULT_MAX_BLOCKED = TimeUnit.SECONDS.toNanos(5);

  /** False for a harness that a whole class shares, whose thread does other work between tests. */
  final boolean watchesTestBody;

  /** Returns the test's own objects, in which a future that it waits for may be found. */
  final Supplier<?> testObjects;

  final AtomicLong progress = new AtomicLong();
  volatile long maxBlockedNanos = DEFAULT_MAX_BLOCKED;
  volatile Thread owner = Thread.currentThread();
  volatile @Nullable Simulation active;
  private volatile @Nullable Trouble trouble;
  private volatile @Nullable Thread rescued;
  private volatile boolean rescueOver;
  private boolean interrupted;

  private Guard(boolean watchesTestBody, Supplier<?> testObjects) {
    this.testObjects = testObjects;
    this.watchesTestBody = watchesTestBody;
  }

  /** Starts guarding on this thread. */
  public static Guard open(boolean watchesTestBody, Supplier<?> testObjects) {
    Guard guard = new Guard(watchesTestBody, testObjects);
    Watchdog.watch(guard);
    return guard;
  }

  public void maxBlocked(long nanos) {
    maxBlockedNanos = nanos;
  }

  @Override
  public void close() {
    Watchdog.forget(this);
  }

  void noteProgress() {
    progress.lazySet(progress.getPlain() + 1);
  }

  boolean isRescuer() {
    return rescued != null && Thread.currentThread() == owner;
  }

  /** Called on a thread that is not the owner, which becomes it or is refused. */
  void admit(boolean idle) {
    Thread thread = Thread.currentThread();
    if (thread == rescued) {
      reclaim();
    } else if (idle && runsTestCode(thread)) {
      owner = thread; // JUnit moves a test between threads, for example under a timeout.
    } else {
      Trouble foreign =
          new Trouble(
              "The thread \""
                  + thread.getName()
                  + "\" used the harness, which runs only on the test's thread. Give the code an"
                  + " executor from pool(..) or executor(..) in place of its own threads.");
      report(foreign);
      throw new IllegalStateException(foreign.getMessage());
    }
  }

  private static boolean runsTestCode(Thread thread) {
    for (StackTraceElement frame : thread.getStackTrace()) {
      String type = frame.getClassName();
      if (type.startsWith("org.junit.platform.")
          || type.startsWith("org.junit.jupiter.engine.")
          || (type.startsWith("org.junit.jupiter.api.") && type.contains("Preemptive"))) {
        return true;
      }
    }
    return false;
  }

  synchronized void report(Trouble found) {
    if (trouble == null) {
      trouble = found;
    }
  }

  synchronized void interrupt(Thread thread, Trouble found) {
    report(found);
    interrupted = true;
    thread.interrupt();
  }

  /** Whether the thread has not come back to the simulation since the watchdog interrupted it. */
  synchronized boolean isAway() {
    return interrupted;
  }

  /** The thread that runs the test, also while a rescuer owns the simulation. */
  synchronized Thread testThread() {
    return rescued == null ? owner : rescued;
  }

  /** Hands what another thread found to a run, on the owner's thread. */
  void collect(Verdict verdict) {
    if (trouble == null || isRescuer()) {
      return;
    }
    Trouble found;
    synchronized (this) {
      found = trouble;
      trouble = null;
      if (interrupted) {
        interrupted = false;
        Thread.interrupted();
      }
    }
    if (found != null) {
      verdict.adopt(found);
    }
  }

  /**
   * {@code CompletableFuture.join} ignores interrupts. The gentlest way to free its thread, so that
   * the test can fail, is to run the work that it waits for on another thread.
   */
  void rescue(Simulation simulation) {
    Thread blocked = owner;
    Thread rescuer =
        new Thread(
            () -> {
              try {
                simulation.driveUntil(() -> rescueOver, Long.MAX_VALUE, "the blocked thread");
              } catch (Throwable ignored) {
                // The run has failed already, and for a better reason.
              }
            },
            "assay-rescue");
    rescuer.setDaemon(true);
    synchronized (this) {
      if (rescued == null && trouble != null) {
        rescueOver = false;
        rescued = blocked;
        owner = rescuer;
        rescuer.start();
      }
    }
  }

  /** Takes the simulation back if this thread has been rescued. */
  void reclaim() {
    if (rescued != Thread.currentThread()) {
      return;
    }
    Thread rescuer;
    synchronized (this) {
      rescuer = owner;
      rescueOver = true;
    }
    Thread.interrupted();
    try {
      TimeUnit.NANOSECONDS.timedJoin(rescuer, Math.max(maxBlockedNanos, DEFAULT_MAX_BLOCKED));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    rescuer.interrupt();
    owner = Thread.currentThread();
    rescued = null;
  }
}
