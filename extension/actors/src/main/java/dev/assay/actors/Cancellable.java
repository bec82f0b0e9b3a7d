package dev.assay.actors;

/** Something that will happen unless it is called off. */
public interface Cancellable {

  /**
   * Calls it off. A scheduled message is not handled after this, even if it was already queued.
   *
   * @return true if this call prevented it; false if it has begun or was called off before
   */
  boolean cancel();
}
