package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import java.time.Instant;
import java.util.List;

/** One failure in full. */
public record Recorded(
    Instant time,
    CallSite site,
    String name,
    List<String> section,
    AssertionError error,
    List<Traced.Delivery> deliveries) {

  static Recorded of(FailedCheck call, CallSite site, List<String> section, boolean keepValues) {
    AssertionError error;
    try {
      error = call.explained(site, String.join(" > ", section), keepValues);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      error = call.rawError(); // Thrown on, it could die with a pool's thread, and the failure too.
    }
    return new Recorded(
        Instant.now(), site, call.name(), section, error, deliveriesOf(call.error()));
  }

  static List<Traced.Delivery> deliveriesOf(Throwable error) {
    return error instanceof Traced traced ? traced.deliveries() : List.of();
  }

  Outcome.Failed asText() {
    return new Outcome.Failed(
        section, site.place(), String.valueOf(error.getMessage()), deliveries);
  }
}
