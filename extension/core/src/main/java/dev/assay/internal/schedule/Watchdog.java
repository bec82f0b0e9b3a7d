package dev.assay.internal.schedule;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One daemon thread that fails a simulation whose thread has stopped making progress, and then
 * tries to free that thread. It counts its own polls, not the time, so a paused JVM is no stall.
 */
final class Watchdog {

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final int BUSY_FACTOR = 12;
  private static final int POLLS_BEFORE_RESCUE = 4;
  private static final int POLLS_BEFORE_RELEASE = 8;
  private static final int POLLS_BEFORE_FORCE = 40;

  private static final Map<Guard, Watchdog> WATCHED = new HashMap<>();
  private static boolean running;

  private final Guard guard;
  private long progress = -1;
  private long stalledNanos;
  private long blockedNanos;
  private Guard.@Nullable Trouble reported;
  private int pollsSinceReport;

  private Watchdog(Guard guard) {
    this.guard = guard;
  }

  static void watch(Guard guard) {
    synchronized (WATCHED) {
      WATCHED.put(guard, new Watchdog(guard));
      if (!running) {
        Thread thread = new Thread(null, Watchdog::patrol, "assay-watchdog", 0, false);
        thread.setDaemon(true);
        thread.start();
        running = true;
      }
    }
  }

  static void forget(Guard guard) {
    synchronized (WATCHED) {
      WATCHED.remove(guard);
    }
  }

  private static void patrol() {
    while (true) {
      Thread.interrupted();
      LockSupport.parkNanos(POLL_NANOS);
      List<Watchdog> all;
      synchronized (WATCHED) {
        if (WATCHED.isEmpty()) {
          running = false;
          return;
        }
        all = new ArrayList<>(WATCHED.values());
      }
      for (Watchdog watchdog : all) {
        watchdog.poll();
      }
    }
  }

  private void poll() {
    long seen = guard.progress.get();
    Simulation simulation = guard.active;
    Thread thread = guard.testThread();
    if (simulation != null && reported != null && guard.isAway() && isStillAt(thread, reported)) {
      free(simulation, thread, reported);
    } else if (simulation == null || reported != null || seen != progress) {
      progress = seen;
      stalledNanos = 0;
      blockedNanos = 0;
      reported = null;
    } else {
      inspect(simulation, thread);
    }
  }

  private void inspect(Simulation simulation, Thread thread) {
    Thread.State state = thread.getState();
    boolean inStep = simulation.isInStep();
    if (inStep) {
      stalledNanos += POLL_NANOS;
      blockedNanos += state == Thread.State.RUNNABLE ? 0 : POLL_NANOS;
    } else if (guard.watchesTestBody && simulation.needsDriving()) {
      stalledNanos += POLL_NANOS;
      blockedNanos = state == Thread.State.WAITING ? blockedNanos + POLL_NANOS : 0;
    } else if (guard.watchesTestBody) {
      // With nothing pending, the test may be waiting for something real, so it is given longer.
      stalledNanos = state == Thread.State.WAITING ? stalledNanos + POLL_NANOS : 0;
    }
    long limit = guard.maxBlockedNanos;
    boolean blocked = blockedNanos >= limit;
    if (!blocked && stalledNanos / BUSY_FACTOR < limit) {
      return;
    }
    StackTraceElement[] stack = thread.getStackTrace();
    StackTraceElement caller = firstFrameOutsideTheJdk(stack);
    if (caller == null
        || (!inStep && caller.getClassName().startsWith("org.junit."))
        || debugging()) {
      stalledNanos = 0;
      blockedNanos = 0;
      return;
    }
    String what =
        (blocked || state == Thread.State.WAITING ? " blocked" : " kept")
            + " its thread for "
            + Nanos.format(blocked ? limit : limit * BUSY_FACTOR);
    Guard.Trouble trouble =
        new Guard.Trouble(
            (inStep ? simulation.current().name() : "The test")
                + what
                + " at "
                + caller
                + ". Nothing else can run meanwhile: wait with await(..) or advance(..), or allow"
                + " more with maxBlocked(..).");
    trouble.setStackTrace(stack);
    reported = trouble;
    pollsSinceReport = 0;
    guard.interrupt(thread, trouble);
  }

  private void free(Simulation simulation, Thread thread, Guard.Trouble trouble) {
    pollsSinceReport++;
    if (pollsSinceReport >= POLLS_BEFORE_RESCUE && thread.getState() == Thread.State.WAITING) {
      guard.rescue(simulation);
    }
    if (pollsSinceReport > 0 && pollsSinceReport % POLLS_BEFORE_RELEASE == 0) {
      Release.start(thread, simulation.roots(), trouble);
    }
    if (pollsSinceReport > POLLS_BEFORE_FORCE && !force(thread)) {
      System.err.println("Assay cannot free the thread \"" + thread.getName() + "\":");
      trouble.printStackTrace();
    }
  }

  /** Whether the method that stalled is still on the stack. */
  private static boolean isStillAt(Thread thread, Guard.Trouble trouble) {
    StackTraceElement stalled = requireNonNull(firstFrameOutsideTheJdk(trouble.getStackTrace()));
    for (StackTraceElement frame : thread.getStackTrace()) {
      if (frame.getClassName().equals(stalled.getClassName())
          && frame.getMethodName().equals(stalled.getMethodName())) {
        return true;
      }
    }
    return false;
  }

  /** The last resort, which JDK 20 removed. Returns false the one time that it is refused. */
  private boolean force(Thread thread) {
    pollsSinceReport = Integer.MIN_VALUE;
    try {
      Thread.class.getMethod("stop").invoke(thread);
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static @Nullable StackTraceElement firstFrameOutsideTheJdk(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      if (!isJdkModule(frame.getModuleName())) {
        return frame;
      }
    }
    return null;
  }

  static boolean isJdkModule(@Nullable String name) {
    return name != null && (name.startsWith("java.") || name.startsWith("jdk."));
  }

  /** A breakpoint looks just like a handler that blocks. */
  private static boolean debugging() {
    try {
      return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .anyMatch(
              option -> option.startsWith("-agentlib:jdwp") || option.startsWith("-Xrunjdwp"));
    } catch (LinkageError e) {
      return false;
    }
  }
}
