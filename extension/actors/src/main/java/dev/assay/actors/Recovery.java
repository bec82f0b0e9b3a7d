package dev.assay.actors;

/** What becomes of an actor after a failure that its recoverer has handled. */
public enum Recovery {
  /** The actor keeps its state and goes on with the next message. */
  RESUME,
  /** The actor stops with the failure as its cause. Its parent keeps running. */
  STOP
}
