package dev.assay.web.internal.json;

/** Input that cannot be read. The message is a clause that can follow a colon. */
public final class Malformed extends Exception {
  private static final long serialVersionUID = 1;

  public Malformed(String reason) {
    super(reason);
  }
}
