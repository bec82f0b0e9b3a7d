package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCall;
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

  static Recorded of(FailedCall call, CallSite site, List<String> section, boolean keepValues) {
    AssertionError error = call.explained(site, String.join(" > ", section), keepValues);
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
