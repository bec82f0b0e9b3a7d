package dev.assay.harness;

import dev.assay.actors.ActorRef;

/**
 * An actor that stands in for a collaborator, and keeps what it is told for the test to check.
 *
 * @param <M> the type of the messages
 */
public interface Probe<M> extends Expectations<M> {

  /** Returns the address to give to the code under test. */
  ActorRef<M> ref();

  /** Drives the simulation until the actor has stopped. */
  void expectTerminated(ActorRef<?> actor);
}
