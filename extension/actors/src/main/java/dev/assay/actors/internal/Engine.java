package dev.assay.actors.internal;

import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Where actors get threads and time from: real ones, or the harness's simulation.
 *
 * <p>Code built on this must block only on a future from {@link #newFuture}, with no lock held, and
 * read time only here. In the harness such a wait is what drives the simulation.
 */
public interface Engine {

  /** A timer that has been set. */
  interface Alarm {
    void cancel();
  }

  /** A question that waits for its reply. Cancelling it cancels its timeout. */
  interface Request extends Alarm {

    /** Runs the completion now, unless the harness has been told to lose or delay the reply. */
    void reply(Object message, Runnable completion);

    /** Notes a reply that came too late. */
    void refuse(Object message);
  }

  /** Makes an actor's inbox, which delivers nothing before {@link Inbox#start} has returned. */
  Inbox open(String name, Receiver receiver, int capacity, int quota);

  /** Runs a task soon, outside any actor. Its {@code toString} names it in a trace. */
  void execute(Runnable task);

  /**
   * Sets a timer. The action must be quick and call no user code; {@link #execute} is for that.
   *
   * @param periodNanos 0 to fire once
   */
  Alarm timer(long delayNanos, long periodNanos, Runnable action);

  /**
   * Starts a timeout, which runs outside any actor. Its {@code toString} names it in a trace.
   *
   * @param byDefault whether the caller named no timeout; the harness does not let such a timeout
   *     of the test's own race its reply
   */
  Request request(long timeoutNanos, boolean byDefault, Runnable onTimeout);

  /**
   * Makes a future whose {@code get} and {@code join} suit this engine.
   *
   * @param awaited its {@code toString} completes the sentence "Waiting for ..."
   */
  <T extends @Nullable Object> CompletableFuture<T> newFuture(Object awaited);

  /** Returns whether the caller is outside any actor, and so may wait. */
  boolean mayBlock();

  Clock clock();

  /** Returns a time that never goes backwards, like {@link System#nanoTime}. */
  long nanoTime();

  /** Reports a failure that nothing handled. It never throws. */
  void unhandled(String where, Throwable failure);

  /** Releases the threads once they have finished. It may be called more than once. */
  void shutdown();

  /** Gives callbacks that are still running a moment to finish. */
  void awaitShutdown();
}
