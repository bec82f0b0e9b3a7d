package dev.assay.harness;

import dev.assay.internal.ledger.Traced;
import dev.assay.internal.schedule.plan.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one failure that an exploration or a replay reports. It loses its steps if serialised. */
final class FailedSchedule extends ExplorationFailure implements Traced {

  private static final long serialVersionUID = 1;

  private final String token;
  private final long schedules;
  private final int departures;
  private final transient @Nullable Finding<Trace> finding;

  FailedSchedule(String message, Throwable cause, Finding<Trace> finding) {
    super(message, cause);
    this.token = finding.token();
    this.schedules = finding.schedules();
    this.departures = finding.departures();
    this.finding = finding;
  }

  @Override
  public String token() {
    return token;
  }

  @Override
  public long schedules() {
    return schedules;
  }

  @Override
  public int departures() {
    return departures;
  }

  @Override
  public Trace trace() {
    return finding == null ? List::of : finding.trace();
  }

  @Override
  public List<Delivery> deliveries() {
    return finding == null ? List.of() : finding.deliveries();
  }
}
