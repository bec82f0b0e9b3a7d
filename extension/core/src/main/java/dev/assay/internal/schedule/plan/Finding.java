package dev.assay.internal.schedule.plan;

import dev.assay.internal.ledger.Traced.Delivery;
import java.util.List;

/**
 * A schedule that failed.
 *
 * @param <T> a trace
 * @param deliveries the steps that the report draws
 */
public record Finding<T>(
    String token, long schedules, int departures, T trace, List<Delivery> deliveries) {}
