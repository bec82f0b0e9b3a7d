package dev.assay.pekko;

import dev.assay.harness.Expectations;
import org.apache.pekko.actor.typed.ActorRef;

/**
 * An actor that stands in for a collaborator, and keeps what it is told for the test to check.
 *
 * @param <M> the type of the messages
 */
public interface PekkoProbe<M> extends Expectations<M> {

  /** Returns the address to give to the code under test. */
  ActorRef<M> ref();

  /** Drives the simulation until the actor has stopped. */
  void expectTerminated(ActorRef<?> actor);
}
