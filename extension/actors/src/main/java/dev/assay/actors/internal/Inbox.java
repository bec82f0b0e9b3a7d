package dev.assay.actors.internal;

import org.jspecify.annotations.Nullable;

/** Carries messages to one {@link Receiver}, one at a time and in order for each sender. */
public interface Inbox {

  /** What became of an offered message. */
  enum Offer {
    ACCEPTED,
    CLOSED,
    /** There was no room, and the sender may not wait or was interrupted. */
    FULL,
    TIMED_OUT
  }

  /** Calls {@link Receiver#begin} on this thread as the actor's first turn; returns its result. */
  @Nullable Throwable start();

  /**
   * Queues a message. A sender outside any actor waits for capacity and quota.
   *
   * @param patienceNanos how long it may wait; {@link Long#MAX_VALUE} for ever
   */
  Offer offer(Object message, long patienceNanos);

  /** Queues a signal whatever the capacity. A closed inbox drops only an {@link Envelope}. */
  void signal(Signal signal);

  /** Refuses further messages; {@link Receiver#drained} follows the accepted ones. Idempotent. */
  void close();

  int length();

  /** Notes, for a trace, why the item being delivered was not handled. */
  void discarded(String reason);

  /** Notes, for a trace, a failure that this actor did not handle. */
  void failed(Throwable failure);
}
