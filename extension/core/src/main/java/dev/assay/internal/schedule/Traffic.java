package dev.assay.internal.schedule;

import static java.util.Objects.requireNonNull;

import dev.assay.harness.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The events in flight, and which of them are ready.
 *
 * <p>Choosing only which mailbox runs would miss what real threads do when two handlers send at the
 * same time. So each sender has its own lane to each receiver, and the head of a lane is ready
 * unless an undelivered event to the same receiver happened before it.
 */
final class Traffic {

  private static final Comparator<Event> BY_GATE =
      (first, second) ->
          first.gate != second.gate
              ? Long.compare(first.gate, second.gate)
              : Long.compare(first.sequence, second.sequence);

  final Ready ready = new Ready();
  private final boolean causal;
  private final Past.Merger merger = new Past.Merger();

  /** What all tasks know. They pass things on through futures that the simulation cannot see. */
  private final Node tasks = new Node("tasks", -1, Node.Kind.POOL);

  private Chooser chooser;
  private @Nullable History history;
  private long sequence;

  Traffic(Ordering ordering, Chooser chooser, @Nullable History history) {
    this.causal = ordering == Ordering.CAUSAL;
    this.chooser = chooser;
    this.history = history;
  }

  Chooser chooser() {
    return chooser;
  }

  /** How many events have been sent. */
  long sequence() {
    return sequence;
  }

  /** What follows is in arrival order, and no part of the schedule. */
  void endChoices() {
    chooser = Chooser.ARRIVAL_ORDER;
    history = null;
    if (ready.size() > 0) {
      for (Event event : ready.snapshot()) {
        ready.prioritise(event, chooser.priority(event));
      }
    }
  }

  /** Queues an event in its lane; if last, also behind all else that waits for the receiver. */
  void send(Event event, boolean last) {
    Node from = event.from;
    Node to = event.to;
    Lane lane = to.laneFrom(from);
    event.sequence = sequence++;
    event.lane = lane;
    event.chain = lane.key;
    event.key = Keys.of(lane.key, lane.sent++);
    stamp(event);
    // An executor is no network: it keeps the order of submission under any ordering.
    event.gate = last || (!causal && to.kind == Node.Kind.SERIAL) ? event.sequence : event.barrier;
    if (causal && !from.isTest()) {
      if (from.hasUndeliveredSendBelow(Long.MAX_VALUE)) {
        requireNonNull(from.newestOut).nextOut = event;
      } else {
        from.oldestOut = event;
      }
      from.newestOut = event;
      if (from.runsTasks()) {
        inherit(tasks, from);
      }
    }
    event.previousIn = to.newestIn;
    if (to.newestIn == null) {
      to.oldestIn = event;
    } else {
      to.newestIn.nextIn = event;
    }
    to.newestIn = event;
    to.messages += event.kind == Event.Kind.MESSAGE ? 1 : 0;
    Event before = lane.tail;
    lane.tail = event;
    lane.size++;
    if (before == null) {
      lane.head = event;
      admit(event);
    } else {
      before.nextInLane = event;
    }
  }

  /** Queues a task for a pool, where it waits for nothing but passes on what its sender knew. */
  void sendTask(Event event, long key, long chain) {
    sendLoose(event, key, chain);
    stamp(event);
  }

  private void stamp(Event event) {
    if (!causal) {
      return;
    }
    if (event.from.isTest()) {
      event.barrier = event.sequence;
      learnEverything(event.from);
    } else {
      event.barrier = knower(event.from).barrier;
      event.past = knower(event.from).past;
    }
  }

  /** Notes in a timer what its setter knows now. */
  void stamp(Timer timer) {
    timer.setAt = sequence;
    timer.barrier = timer.setter.isTest() ? sequence : knower(timer.setter).barrier;
    timer.past = knower(timer.setter).past;
  }

  private Node knower(Node node) {
    return node.runsTasks() ? tasks : node;
  }

  /** Makes a node's later sends follow every send so far. Tasks learn whatever the test does. */
  void learnEverything(Node node) {
    knower(node).barrier = sequence;
    if (node.isTest()) {
      tasks.barrier = sequence;
    }
  }

  /** A reply completes a future, and any task may be the one that goes on from there. */
  void replied(Node replier) {
    inherit(tasks, replier);
  }

  /** Queues an event that is in order with nothing. */
  void sendLoose(Event event, long key, long chain) {
    event.sequence = sequence++;
    event.key = key;
    event.chain = chain;
    makeReady(event);
  }

  /** Lets the chooser pick among the ready events and, if given, the clock. */
  Event pick(@Nullable Event clock) {
    if (clock != null) {
      ready.add(clock);
    }
    Event event = chooser.pick(ready);
    ready.remove(event);
    if (clock != null && clock != event) {
      ready.remove(clock);
    }
    if (history != null) {
      history.picked.add(event);
    }
    event.taken = true;
    if (event.lane != null) {
      unlink(event, event.lane);
    }
    return event;
  }

  /** Makes a receiver's later sends follow all that led to the event. */
  void deliver(Event event) {
    if (causal) {
      merger.learn(knower(event.to), event.barrier, event.past, event.from, event.sequence);
    }
  }

  /** Makes the learner's later sends follow all that the other node has done or knows of. */
  void inherit(Node learner, Node other) {
    if (causal) {
      merger.learn(knower(learner), knower(other).barrier, knower(other).past, other, sequence);
    }
  }

  /** Makes the timer node's next sends follow what was known when the timer was set. */
  void actFor(Node timerNode, Timer timer) {
    if (causal) {
      timerNode.barrier = 0;
      timerNode.past = null;
      merger.learn(timerNode, timer.barrier, timer.past, timer.setter, timer.setAt);
    }
  }

  /** Keeps further events from a node that waits in the middle of a step. */
  void suspend(Node node) {
    List<Event> parked = new ArrayList<>();
    node.parked = parked;
    for (Event event : ready.snapshot()) {
      if (event.to == node && !event.reply) {
        ready.remove(event);
        parked.add(event);
      }
    }
  }

  void resume(Node node) {
    List<Event> parked = requireNonNull(node.parked);
    node.parked = null;
    for (Event event : parked) {
      makeReady(event);
    }
  }

  private void unlink(Event event, Lane lane) {
    Node to = event.to;
    if (event.previousIn == null) {
      to.oldestIn = event.nextIn;
    } else {
      event.previousIn.nextIn = event.nextIn;
    }
    if (event.nextIn == null) {
      to.newestIn = event.previousIn;
    } else {
      event.nextIn.previousIn = event.previousIn;
    }
    event.previousIn = null;
    event.nextIn = null;
    to.messages -= event.kind == Event.Kind.MESSAGE ? 1 : 0;
    lane.size--;
    lane.head = event.nextInLane;
    if (lane.head == null) {
      lane.tail = null;
    } else {
      admit(lane.head);
    }
    for (Event follower = event.firstFollower; follower != null; ) {
      Event next = follower.nextFollower;
      admit(follower);
      follower = next;
    }
    PriorityQueue<Event> waiting = to.behindGate;
    while (waiting != null && !waiting.isEmpty() && !isBehindGate(waiting.element())) {
      admit(waiting.remove());
    }
  }

  private static boolean isBehindGate(Event event) {
    return requireNonNull(event.to.oldestIn).sequence < event.gate;
  }

  /** Makes the head of a lane ready, or leaves it with whatever it must wait for. */
  private void admit(Event event) {
    Node to = event.to;
    if (isBehindGate(event)) {
      if (to.behindGate == null) {
        to.behindGate = new PriorityQueue<>(BY_GATE);
      }
      to.behindGate.add(event);
      return;
    }
    Past past = event.past;
    for (int i = 0; past != null && i < past.senders.length; i++) {
      Lane lane = to.existingLane(past.senders[i]);
      Event earlier = lane == null ? null : lane.head;
      if (earlier != null && earlier.sequence < past.below[i]) {
        event.nextFollower = earlier.firstFollower;
        earlier.firstFollower = event;
        return;
      }
    }
    makeReady(event);
  }

  private void makeReady(Event event) {
    if (event.to.parked != null && !event.reply) {
      event.to.parked.add(event);
      return;
    }
    if (history != null && event.readySince < 0) {
      event.readySince = history.picked.size();
      history.offered.add(event);
    }
    event.priority = chooser.priority(event);
    ready.add(event);
  }
}
