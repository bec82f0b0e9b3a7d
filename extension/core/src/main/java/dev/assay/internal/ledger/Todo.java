package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;

/** A chain or short form that is expected to fail somewhere. */
public final class Todo {

  final Section section;
  final CallSite site;
  final String reason;

  /** Whether any of its calls ran; if none did, the test may have ended in mid-statement. */
  volatile boolean evaluated;

  /** Whether it has been counted. Guarded by the ledger's lock. */
  boolean judged;

  Todo(Section section, CallSite site, String reason) {
    this.section = section;
    this.site = site;
    this.reason = reason;
  }

  FailedCheck nowPasses() {
    return new FailedCheck(
        "todo", new AssertionError(labelled("TODO now passes, remove the marker")));
  }

  FailedCheck stillOpen(FailedCheck failure) {
    return failure.within(failure.name(), labelled("TODO is still open, and assay.todo is fail"));
  }

  Outcome.OpenTodo asText() {
    return new Outcome.OpenTodo(section.path, site.place(), reason);
  }

  private String labelled(String text) {
    return reason.isEmpty() ? text : text + ": " + reason;
  }
}
