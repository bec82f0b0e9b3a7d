package dev.assay.pekko.internal.rewrite;

/** A way to change a class, and in how many places it must apply for the class to be known. */
enum Edit {
  /** Takes random numbers and {@code System.nanoTime} from the hooks. */
  SOURCES(1),
  /** Extends {@link ControlledFuture} in place of {@code CompletableFuture}. */
  FUTURE(1),
  /** Announces {@code Await.ready} and {@code Await.result}. */
  AWAIT(2),
  /** Reports what a behaviour's setup and handlers throw, and what it makes of a signal. */
  THROWS(3),
  /** Announces {@code pipeToSelf}. */
  PIPE(1),
  /** Announces a new ask, and offers its reply. */
  ASK(2);

  final int places;

  Edit(int places) {
    this.places = places;
  }
}
