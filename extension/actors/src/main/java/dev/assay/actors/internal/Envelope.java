package dev.assay.actors.internal;

/** A signal that carries a user's message, which is what a trace shows. */
public interface Envelope extends Signal {
  Object message();
}
