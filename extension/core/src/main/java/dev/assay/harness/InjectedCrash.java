package dev.assay.harness;

/** The failure of an actor that {@link Fault#crash} struck. */
public final class InjectedCrash extends RuntimeException {

  private static final long serialVersionUID = 1;

  InjectedCrash(String actor) {
    super("The harness crashed " + actor, null, true, false);
  }
}
