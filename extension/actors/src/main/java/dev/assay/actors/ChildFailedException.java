package dev.assay.actors;

/** Tells an actor that a descendant stopped with a failure that no recoverer below handled. */
public final class ChildFailedException extends RuntimeException {

  private static final long serialVersionUID = 1;

  private final String child;

  ChildFailedException(String child, Throwable cause) {
    super(child + " failed", cause);
    this.child = child;
  }

  /** Returns the name of the actor that threw the cause. */
  public String child() {
    return child;
  }
}
