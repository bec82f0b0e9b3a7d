package dev.assay.internal.schedule;

import dev.assay.internal.schedule.plan.FaultRule;
import org.jspecify.annotations.Nullable;

/** Makes every choice of one run. By default it follows arrival order and injects no fault. */
public interface Chooser {

  Chooser ARRIVAL_ORDER = new Chooser() {};

  /** A fault that strikes a message; only a delay has a time. */
  record Strike(FaultRule.Kind kind, long nanos) {}

  /** Ranks an event that has become ready; {@link Ready#first} has the lowest number. */
  default long priority(Event event) {
    return event.sequence();
  }

  /** Chooses the next event, even if there is only one. */
  default Event pick(Ready ready) {
    return ready.first();
  }

  /** Decides the fate of a message that is about to be delivered. */
  default @Nullable Strike strike(Event message) {
    return null;
  }

  /** Decides whether an actor crashes at a point between two of its steps. */
  default boolean crashes(Node actor, long point) {
    return false;
  }
}
