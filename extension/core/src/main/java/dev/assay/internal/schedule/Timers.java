package dev.assay.internal.schedule;

import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The timers that are set, earliest first and otherwise in the order they were set. */
final class Timers {

  private final TreeSet<Timer> queue = new TreeSet<>();
  private @Nullable Timer earliest;
  private long added;
  private int foreground;

  @Nullable Timer earliest() {
    return earliest;
  }

  /** Returns whether a timer is set that no periodic timer led to. */
  boolean anyForeground() {
    return foreground > 0;
  }

  void add(Timer timer, long due) {
    if (due == Long.MAX_VALUE) {
      return; // Never.
    }
    timer.due = due;
    timer.order = added++;
    timer.pending = true;
    timer.tick = null;
    queue.add(timer);
    foreground += timer.background ? 0 : 1;
    if (earliest == null || due < earliest.due) {
      earliest = timer;
    }
  }

  boolean remove(Timer timer) {
    if (!timer.pending) {
      return false;
    }
    timer.pending = false;
    queue.remove(timer);
    foreground -= timer.background ? 0 : 1;
    if (timer == earliest) {
      earliest = queue.isEmpty() ? null : queue.first();
    }
    return true;
  }
}
