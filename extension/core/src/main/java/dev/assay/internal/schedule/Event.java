package dev.assay.internal.schedule;

import org.jspecify.annotations.Nullable;

/**
 * One thing that can happen next: a message to deliver, a task to run, or the clock's next tick.
 */
public final class Event {

  /** What an event carries. */
  public enum Kind {
    /** A user's message: it takes room in a mailbox, and faults may strike it. */
    MESSAGE,
    /** Other user code, such as a task or a timer's message. */
    TASK,
    /** The runtime's own signal, which still runs while a failed simulation is torn down. */
    SYSTEM,
    /** Time moving on to the next timer although work is ready. */
    CLOCK
  }

  /** Later than any event that is sent. */
  public static final long CLOCK_SEQUENCE = 1L << 60;

  final Node from;
  final Node to;
  final Kind kind;
  final Object payload;
  final Runnable action;
  long sequence;
  long key;
  long chain;
  boolean background;
  boolean taken;
  boolean withdrawn;

  /** A reply completes a future, so it reaches even a node that is waiting. */
  boolean reply;

  @Nullable String mark;
  int number;
  int readySince = -1;

  /**
   * It waits for the receiver's events below this, even for those that its sender knew nothing of.
   */
  long gate;

  long barrier;
  @Nullable Past past;
  @Nullable Lane lane;
  @Nullable Event nextInLane;
  @Nullable Event previousIn;
  @Nullable Event nextIn;
  @Nullable Event nextOut;
  @Nullable Event firstFollower;
  @Nullable Event nextFollower;

  int heapIndex = -1;
  long priority;

  Event(Node from, Node to, Kind kind, Object payload, Runnable action) {
    this.from = from;
    this.to = to;
    this.kind = kind;
    this.payload = payload;
    this.action = action;
  }

  public Node from() {
    return from;
  }

  public Node to() {
    return to;
  }

  public Kind kind() {
    return kind;
  }

  /** What the trace shows. */
  public Object payload() {
    return payload;
  }

  /** The place in arrival order; the clock comes after everything. */
  public long sequence() {
    return sequence;
  }

  /** Names this event in other schedules too, such as "alice's second message to the account". */
  public long key() {
    return key;
  }

  /**
   * Shared by events that act like one thread: those of one lane, or a task and its first child.
   */
  public long chain() {
    return chain;
  }

  /** Its number in the trace, once it has run. */
  public int number() {
    return number;
  }

  /** How many choices had been made when it first became ready. */
  public int readySince() {
    return readySince;
  }

  public boolean isReady() {
    return heapIndex >= 0;
  }

  public @Nullable Event nextToSameNode() {
    return nextIn;
  }

  /** Marks its step in the trace, with a note that may be empty. */
  public void mark(String note) {
    mark = mark == null || mark.isEmpty() ? note : note.isEmpty() ? mark : mark + ", " + note;
  }

  /** Makes it pass without a step, as for a cancelled task. */
  public void withdraw() {
    withdrawn = true;
  }

  @Override
  public String toString() {
    return from + " → " + to + ": " + MessageText.of(payload);
  }
}
