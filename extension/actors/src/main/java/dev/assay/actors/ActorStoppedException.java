package dev.assay.actors;

import org.jspecify.annotations.Nullable;

/** An actor stopped before it could do what was asked. The cause is its failure, if it had one. */
public final class ActorStoppedException extends IllegalStateException {

  private static final long serialVersionUID = 1;

  ActorStoppedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
