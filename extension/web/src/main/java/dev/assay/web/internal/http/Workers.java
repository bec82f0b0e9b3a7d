package dev.assay.web.internal.http;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A pool whose threads are really gone once it has stopped. */
public final class Workers implements Executor {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private final ExecutorService pool;

  public Workers(String name) {
    pool =
        Executors.newCachedThreadPool(
            task -> {
              Thread thread = new Thread(task, name);
              thread.setDaemon(true);
              threads.add(thread);
              return thread;
            });
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  /** Stops, along with the pool's own threads, one that a library started. */
  void adopt(Thread thread) {
    threads.add(thread);
  }

  /** Interrupts the threads, waits for them, and returns those that would not end. */
  public List<Thread> stop() {
    pool.shutdownNow();
    threads.forEach(Thread::interrupt);
    // A test that timed out is cleaned up with its interrupt flag set.
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    List<Thread> others = threads.stream().filter(t -> t != Thread.currentThread()).toList();
    try {
      for (Thread thread : others) {
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return others.stream().filter(Thread::isAlive).toList();
  }
}
