package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Chooser;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import org.jspecify.annotations.Nullable;

/** A chooser that lets the faults of an exploration strike. */
abstract class Injecting implements Chooser {

  private final Faults faults;

  Injecting(Faults faults) {
    this.faults = faults;
  }

  /** Decides whether a fault strikes, given the chance that would spread it evenly. */
  abstract boolean flip(double chance);

  @Override
  public final @Nullable Strike strike(Event message) {
    return faults.strike(message, this);
  }

  @Override
  public final boolean crashes(Node actor, long point) {
    return faults.crashes(actor, point, this);
  }
}
