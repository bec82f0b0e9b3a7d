package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.History;
import dev.assay.internal.schedule.plan.FaultRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a schedule differs from arrival order. A list of these is a whole schedule, and
 * each still means something when others are removed, which is what shrinking needs.
 *
 * @param fault what strikes, or null to hold an event back
 * @param key the event, or the point of a crash
 * @param argument the key of the event that a held one waits for, or the nanoseconds of a delay
 */
record Departure(FaultRule.@Nullable Kind fault, long key, long argument) {

  static Departure hold(long event, long until) {
    return new Departure(null, event, until);
  }

  boolean isHold() {
    return fault == null;
  }

  /** Returns the holds that repeat a run: each event waits for the last one that overtook it. */
  static List<Departure> holdsOf(History history) {
    List<Event> picked = history.picked();
    List<Departure> holds = new ArrayList<>();
    Set<Event> ran = new HashSet<>(picked);
    // The steps so far that no later step was younger than, so in falling order of sequence.
    int[] youngest = new int[picked.size()];
    int size = 0;
    for (int step = 0; step < picked.size(); step++) {
      Event event = picked.get(step);
      size = countYounger(picked, youngest, size, event);
      addHold(holds, picked, size == 0 ? -1 : youngest[size - 1], event);
      youngest[size++] = step;
    }
    for (Event event : history.offered()) {
      if (!ran.contains(event)) {
        int younger = countYounger(picked, youngest, size, event);
        addHold(holds, picked, younger == 0 ? -1 : youngest[younger - 1], event);
      }
    }
    return holds;
  }

  private static int countYounger(List<Event> picked, int[] steps, int size, Event event) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (picked.get(steps[middle]).sequence() > event.sequence()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static void addHold(List<Departure> holds, List<Event> picked, int step, Event event) {
    if (step >= 0 && step >= event.readySince()) {
      holds.add(hold(event.key(), picked.get(step).key()));
    }
  }
}
