package dev.assay.internal.schedule;

import org.jspecify.annotations.Nullable;

/** Something to do at a virtual time. Its action only sends; it is not a step of its own. */
public final class Timer implements Comparable<Timer> {

  /** How a timer takes part in a run. */
  public enum Mode {
    ONCE,
    /** Fires only when nothing is ready, even if timers race. */
    PATIENT,
    /** One of an endless series, so it does not keep {@code runUntilIdle} running. */
    RECURRING
  }

  final Runnable action;
  final Mode mode;
  final long period;
  final Node setter;
  private final Timers timers;
  long due;
  long order;
  long key;
  boolean background;
  boolean pending;
  long setAt;
  long barrier;
  @Nullable Past past;
  @Nullable Event tick;

  Timer(Timers timers, Node setter, Mode mode, long period, Runnable action) {
    this.timers = timers;
    this.setter = setter;
    this.mode = mode;
    this.period = period;
    this.action = action;
  }

  /** Returns whether this call kept it from firing. */
  public boolean cancel() {
    return timers.remove(this);
  }

  @Override
  public int compareTo(Timer other) {
    return due != other.due ? Long.compare(due, other.due) : Long.compare(order, other.order);
  }
}
