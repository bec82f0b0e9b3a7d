package dev.assay.actors;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The address of an actor. Any thread may use it.
 *
 * @param <M> the type of the messages
 */
public interface ActorRef<M> {

  /** Returns the name given to {@code spawn}; a child's is {@code parent/child}. */
  String name();

  /**
   * Queues a message. A sender outside any actor waits while the mailbox is full or it is a whole
   * quota ahead; an actor never waits.
   *
   * @return false if the actor has stopped or is stopping, if the sender is an actor and the
   *     mailbox is full, or if the wait was interrupted
   */
  boolean tell(M message);

  /**
   * Sends a request and returns its reply, within the actor's default timeout.
   *
   * <pre>{@code CompletableFuture<Integer> balance = account.ask(replyTo -> new Balance(replyTo));
   * }</pre>
   *
   * @see #ask(Function, Duration)
   */
  <R> CompletableFuture<R> ask(Function<ActorRef<R>, ? extends M> request);

  /**
   * Sends a request and returns its reply. The future always completes: with the first reply, with
   * a {@link TimeoutException}, with an {@link ActorStoppedException} as soon as the actor stops
   * without answering, or with a {@link RejectedExecutionException} if the mailbox had no room.
   *
   * @param request makes the message from the address that takes the reply
   * @throws IllegalArgumentException unless the timeout is positive
   */
  <R> CompletableFuture<R> ask(Function<ActorRef<R>, ? extends M> request, Duration timeout);

  /**
   * Refuses further messages, lets the actor handle those it has accepted, and returns after its
   * {@code onStop}. Calling it again does no harm. Inside an actor, which must never wait, this is
   * {@link #requestStop}.
   */
  void stop();

  /** Begins {@link #stop} without waiting for it. */
  void requestStop();

  /** Returns whether the actor's {@code onStop} has run. */
  boolean isStopped();

  /**
   * Runs the callback exactly once after the actor has stopped, unless {@code cancel()} returns
   * true. It runs outside any actor and does not hold up the termination. If the actor has already
   * stopped it runs before this method returns, and the subscription says so.
   *
   * @param callback takes the failure that stopped the actor, or null after a normal stop
   */
  Subscription onTermination(Consumer<@Nullable Throwable> callback);

  /** Returns how full the mailbox is at this moment. */
  QueueStatus queueStatus();
}
