package dev.assay.internal.schedule;

import java.util.ArrayList;
import java.util.List;

/** The choices of one explored run, from which it can be repeated. */
public final class History {

  final List<Event> picked = new ArrayList<>();
  final List<Event> offered = new ArrayList<>();

  /** The events in the order they ran, with the clock's early ticks. */
  public List<Event> picked() {
    return picked;
  }

  /** Every event that became ready, whether it ran or not. */
  public List<Event> offered() {
    return offered;
  }
}
