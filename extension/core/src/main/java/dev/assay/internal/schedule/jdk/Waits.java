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
    return until(simulation, done, nanos, awaited, () -> {});
  }

  /** Also runs an action if a task that waits carries time past the limit. */
  static boolean until(
      Simulation simulation, BooleanSupplier done, long nanos, Object awaited, Runnable onOverrun)
      throws InterruptedException {
    Thread thread = Thread.currentThread();
    BooleanSupplier over = () -> done.getAsBoolean() || thread.isInterrupted();
    long limit = Math.max(0, nanos);
    if (Nanos.plus(simulation.now(), limit) == Long.MAX_VALUE) {
      simulation.block(over, awaited);
    } else if (!simulation.driveUntil(over, limit, awaited, onOverrun)) {
      return false;
    }
    if (!done.getAsBoolean() && Thread.interrupted()) {
      throw new InterruptedException();
    }
    return true;
  }
}
