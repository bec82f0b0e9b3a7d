package dev.assay.actors.internal;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Real threads. Actors, callbacks and timeouts each have their own, so that none can hold up the
 * others. No thread starts before it is needed.
 */
final class ThreadEngine implements Engine {

  private static final int SIDE_THREADS = 16;
  private static final int SHUTDOWN_SECONDS = 5;

  /** A thread of an actor pool, of whichever system. */
  static final class Worker extends ForkJoinWorkerThread {
    int turns;

    Worker(ForkJoinPool pool) {
      super(pool);
      setName("assay-actor-" + THREADS.incrementAndGet());
    }
  }

  private static final AtomicInteger THREADS = new AtomicInteger();

  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final ForkJoinPool actors =
      new ForkJoinPool(
          Math.max(2, Runtime.getRuntime().availableProcessors()),
          pool -> prepare(new Worker(pool)),
          null,
          true);
  private final ThreadPoolExecutor callbacks = sidePool("assay-callback-");
  private final ThreadPoolExecutor timeouts = sidePool("assay-timeout-");
  private final ScheduledThreadPoolExecutor timers =
      new ScheduledThreadPoolExecutor(
          1, threads("assay-timer-"), new ThreadPoolExecutor.DiscardPolicy());

  ThreadEngine() {
    timers.setRemoveOnCancelPolicy(true);
  }

  @Override
  public Inbox open(String name, Receiver receiver, int capacity, int quota) {
    return new ThreadInbox(actors, receiver, capacity, quota);
  }

  @Override
  public void execute(Runnable task) {
    callbacks.execute(task);
  }

  @Override
  public Alarm timer(long delayNanos, long periodNanos, Runnable action) {
    Future<?> timer =
        periodNanos == 0
            ? timers.schedule(action, delayNanos, TimeUnit.NANOSECONDS)
            : timers.scheduleAtFixedRate(action, delayNanos, periodNanos, TimeUnit.NANOSECONDS);
    return () -> timer.cancel(false);
  }

  @Override
  public Request request(long timeoutNanos, boolean byDefault, Runnable onTimeout) {
    Alarm alarm = timer(timeoutNanos, 0, () -> timeouts.execute(onTimeout));
    return new Request() {
      @Override
      public void reply(Object message, Runnable completion) {
        completion.run();
      }

      @Override
      public void refuse(Object message) {}

      @Override
      public void cancel() {
        alarm.cancel();
      }
    };
  }

  @Override
  public <T extends @Nullable Object> CompletableFuture<T> newFuture(Object awaited) {
    return new CompletableFuture<>();
  }

  @Override
  public boolean mayBlock() {
    return Outsider.current() != null;
  }

  @Override
  public Clock clock() {
    return Clock.systemUTC();
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  @Override
  public void unhandled(String where, Throwable failure) {
    Thread thread = Thread.currentThread();
    try {
      thread
          .getUncaughtExceptionHandler()
          .uncaughtException(
              thread,
              new IllegalStateException(where + " failed, and nothing handled it", failure));
    } catch (Throwable ignored) {
      // The JVM ignores a handler's own failure too, and the actor must still finish stopping.
    }
  }

  @Override
  public void shutdown() {
    actors.shutdown();
    timers.shutdownNow();
    timeouts.shutdown();
    callbacks.shutdown();
  }

  @Override
  public void awaitShutdown() {
    if (Thread.currentThread() instanceof SideThread) {
      return; // It would wait for itself.
    }
    try {
      callbacks.awaitTermination(SHUTDOWN_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private ThreadPoolExecutor sidePool(String prefix) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            SIDE_THREADS,
            SIDE_THREADS,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            threads(prefix),
            (task, closed) -> task.run());
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  private ThreadFactory threads(String prefix) {
    return task -> prepare(new SideThread(task, prefix + THREADS.incrementAndGet()));
  }

  private <T extends Thread> T prepare(T thread) {
    thread.setDaemon(true);
    thread.setContextClassLoader(loader);
    return thread;
  }

  private static final class SideThread extends Thread {
    SideThread(Runnable task, String name) {
      super(task, name);
    }
  }
}
