package dev.assay.web;

/** The client's fault, found while reading its request. A server answers it with the status. */
final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
