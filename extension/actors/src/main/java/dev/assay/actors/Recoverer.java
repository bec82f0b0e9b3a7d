package dev.assay.actors;

/**
 * Handles the exceptions of an actor and of its children, in the actor's turn. It never sees an
 * {@link Error}, so it cannot hide a failed assertion.
 */
@FunctionalInterface
public interface Recoverer {

  /**
   * Decides how the actor goes on.
   *
   * @param failure what {@code onMessage} threw, or a {@link ChildFailedException}
   * @throws Exception to leave it unhandled: the actor stops, and its parent gets the failure
   */
  Recovery recover(Exception failure) throws Exception;
}
