package dev.assay.actors;

/** A callback that waits for an actor to stop. */
public interface Subscription extends Cancellable {

  /** Returns whether the actor had stopped before the subscription, so the callback ran at once. */
  boolean wasAlreadyStopped();
}
