package dev.assay.actors;

import org.jspecify.annotations.Nullable;

/**
 * What an actor does. Its methods never overlap, and each sees what the earlier ones wrote, so its
 * fields need no locks. Give each actor a behaviour object of its own.
 *
 * @param <M> the type of the messages
 */
@FunctionalInterface
public interface Behavior<M> {

  /** Runs first, on the thread that calls {@code spawn}, which rethrows what this throws. */
  default void onStart(ActorContext<M> context) throws Exception {}

  /** Handles one message. An exception stops the actor, unless its recoverer resumes it. */
  void onMessage(ActorContext<M> context, M message) throws Exception;

  /**
   * Runs last, once, after all children have stopped; also if {@link #onStart} failed.
   *
   * @param cause the failure that stopped the actor, or null after a normal stop
   */
  default void onStop(@Nullable Throwable cause) {}
}
