package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.SimulationFailure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * A finished schedule.
 *
 * @param faults the faults that struck
 * @param failure null if it passed, or was abandoned by an assumption
 * @param abort the failed assumption, if any
 */
record Run(
    Simulation simulation,
    List<Departure> faults,
    @Nullable Throwable failure,
    @Nullable TestAbortedException abort) {

  List<Event> steps() {
    return simulation.history().picked();
  }

  /** All that it takes to repeat this run. */
  List<Departure> departures() {
    List<Departure> all = Departure.holdsOf(simulation.history());
    all.addAll(faults);
    return all;
  }

  /** Stands for the first steps: who got which kind of message from whom. */
  int fingerprint(int count) {
    long hash = 0;
    for (Event event : steps().subList(0, Math.min(count, steps().size()))) {
      hash = Keys.of(hash, signature(event));
    }
    return (int) hash;
  }

  /** Returns the first of so many steps that differs from the other run's, or -1. */
  int firstDifference(Run other, int count) {
    List<Event> mine = steps();
    List<Event> theirs = other.steps();
    int shared = Math.min(mine.size(), theirs.size());
    for (int i = 0; i < Math.min(shared, count); i++) {
      if (signature(mine.get(i)) != signature(theirs.get(i))) {
        return i;
      }
    }
    return shared < count && mine.size() != theirs.size() ? shared : -1;
  }

  /** Whether both failed with the same type of error, thrown from the same place. */
  boolean failsLike(Run other) {
    return failure != null
        && other.failure != null
        && origin(failure).equals(origin(other.failure));
  }

  private static long signature(Event event) {
    return Keys.of(event.key(), Keys.ofType(event.payload()));
  }

  private static List<Object> origin(Throwable failure) {
    Throwable error =
        failure instanceof SimulationFailure && failure.getCause() != null
            ? failure.getCause()
            : failure;
    List<Object> origin = new ArrayList<>(List.of(error.getClass()));
    for (StackTraceElement frame : error.getStackTrace()) {
      String type = frame.getClassName();
      // Beyond the harness's own frames, the stack only tells who happened to be driving.
      if (type.startsWith("dev.assay.internal.schedule.")) {
        if (origin.size() > 1) {
          break;
        }
      } else if (frame.getModuleName() == null || !frame.getModuleName().startsWith("java.")) {
        origin.add(frame);
      }
    }
    return origin;
  }
}
