package dev.assay.internal.schedule.jdk;

import dev.assay.actors.internal.Nanos;
import dev.assay.internal.schedule.Simulation;
import java.util.function.BooleanSupplier;

/** A JDK blocking call, as a wait that drives the simulation. */
final class Waits {

  private Waits() {}

  /** Returns false once the virtual time is up; {@link Long#MAX_VALUE} has no limit. */
  static boolean until(Simulation simulation, BooleanSupplier done, long nanos, Object awaited)
      throws InterruptedException {
    Thread thread = Thread.currentThread();
    BooleanSupplier over = () -> thread.isInterrupted() || done.getAsBoolean();
    long limit = Math.max(0, nanos);
    if (Nanos.plus(simulation.now(), limit) == Long.MAX_VALUE) {
      simulation.block(over, awaited);
    } else {
      // Even a wait of no time runs the ready work, or a loop that polls would never end.
      simulation.driveUntil(over, limit, awaited);
    }
    if (done.getAsBoolean()) {
      return true;
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return false;
  }
}
