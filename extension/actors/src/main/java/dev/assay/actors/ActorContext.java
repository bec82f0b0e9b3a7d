package dev.assay.actors;

import java.time.Clock;
import java.time.Duration;

/**
 * An actor's own view of the runtime. The same object is passed to every call of a behaviour.
 *
 * @param <M> the type of the actor's messages
 */
public interface ActorContext<M> {

  /** Returns this actor's address. */
  ActorRef<M> self();

  /** Starts a child with default options. */
  <C> ActorRef<C> spawn(String name, Behavior<C> behavior);

  /**
   * Starts a child, and returns after its {@code onStart}. The child stops before this actor does.
   * A failure of the child that it does not recover from reaches this actor as a {@link
   * ChildFailedException}.
   *
   * @throws IllegalStateException if this actor has handled its last message
   */
  <C> ActorRef<C> spawn(String name, Behavior<C> behavior, ActorOptions options);

  /** Stops this actor after the current message. Messages still queued become dead letters. */
  void stop();

  /**
   * Sends this actor a message after a delay, even if its mailbox is full. Stopping cancels it.
   *
   * @throws IllegalArgumentException if the delay is negative
   */
  Cancellable schedule(Duration delay, M message);

  /**
   * Sends this actor a message once every period, until it stops or cancels. A tick is left out
   * while the one before is still queued.
   *
   * @throws IllegalArgumentException unless the period is positive
   */
  Cancellable scheduleRepeatedly(Duration period, M message);

  /** Returns the system's clock, which is virtual in the harness. */
  Clock clock();
}
