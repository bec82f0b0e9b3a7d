package dev.assay.internal.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Something that sends or receives in a simulation: an actor, an executor, the test, the timer. */
public final class Node {

  /** How a node takes its events, and what is known about the order of its sends. */
  public enum Kind {
    /** One event at a time. It learns of other sends only through the messages it gets. */
    ACTOR,
    /** One task at a time. Tasks share memory, so each knows what any earlier task knew. */
    SERIAL,
    /** Tasks in any order. The test is such a node too, but knows of every earlier send. */
    POOL,
    /** Only sends, knowing what the code that set the timer knew. */
    TIMER
  }

  final String name;
  final long key;
  final int id;
  final Kind kind;

  // What this node's next send comes after: every send below the barrier, and those of the past.
  long barrier;
  @Nullable Past past;

  // The undelivered events to and from this node, oldest first.
  @Nullable Event oldestIn;
  @Nullable Event newestIn;
  @Nullable Event oldestOut;
  @Nullable Event newestOut;
  int messages;

  private @Nullable Map<Integer, Lane> lanes;

  private @Nullable Lane lastLane;
  @Nullable PriorityQueue<Event> behindGate;

  /** Not null while the node waits in the middle of a step; holds the events it cannot take. */
  @Nullable List<Event> parked;

  @Nullable Runnable crash;
  int stepsTaken;
  int timersSet;

  Node(String name, int id, Kind kind) {
    this.name = name;
    this.key = Keys.of(name);
    this.id = id;
    this.kind = kind;
  }

  /** Unique in its simulation: a second node of one name gets {@code #2}. */
  public String name() {
    return name;
  }

  public long key() {
    return key;
  }

  /** Counts from 0 in order of creation. */
  public int id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns how many messages wait for this node. */
  public int pendingMessages() {
    return messages;
  }

  /** Returns how many events from one sender wait for this node. */
  public int pendingFrom(Node sender) {
    Lane lane = existingLane(sender);
    return lane == null ? 0 : lane.size;
  }

  /** Returns the oldest event that waits for this node; {@link Event#nextToSameNode} follows. */
  public @Nullable Event oldestPending() {
    return oldestIn;
  }

  boolean isTest() {
    return id == 0;
  }

  boolean runsTasks() {
    return (kind == Kind.SERIAL || kind == Kind.POOL) && !isTest();
  }

  boolean hasUndeliveredSendBelow(long sequence) {
    while (oldestOut != null && oldestOut.taken) {
      oldestOut = oldestOut.nextOut;
    }
    return oldestOut != null && oldestOut.sequence < sequence;
  }

  @Nullable Lane existingLane(Node sender) {
    if (lastLane != null && lastLane.sender == sender) {
      return lastLane;
    }
    return lanes == null ? null : lanes.get(sender.id);
  }

  Lane laneFrom(Node sender) {
    Lane lane = existingLane(sender);
    if (lane == null) {
      lane = new Lane(sender, Keys.of(sender.key, key));
      if (lastLane != null) {
        if (lanes == null) {
          lanes = new HashMap<>();
          lanes.put(lastLane.sender.id, lastLane);
        }
        lanes.put(sender.id, lane);
      }
    }
    lastLane = lane;
    return lane;
  }

  @Override
  public String toString() {
    return name;
  }
}
