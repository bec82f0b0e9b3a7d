package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * A first-in, first-out queue that belongs to no actor. Any thread may send and receive, and each
 * message is received once. Unlike a {@code BlockingQueue}, it can be closed, a {@link Worker} can
 * wait for it without a thread, and in the harness a wait drives the simulation.
 *
 * @param <M> the type of the messages
 */
public final class Mailbox<M> implements AutoCloseable {

  /** Those who wait to receive, or to send. All are woken, as any of them may have given up. */
  static final class Side {
    private final Object lock;
    private final BooleanSupplier ready;
    private final BooleanSupplier over;
    private final Set<Runnable> waiting = new LinkedHashSet<>();

    private Side(Object lock, BooleanSupplier ready, BooleanSupplier over) {
      this.lock = lock;
      this.ready = ready;
      this.over = over;
    }

    boolean isOver() {
      return over.getAsBoolean();
    }

    /** Runs the callback once, now or later, when another try is worth while. */
    Cancellable whenReady(Runnable callback) {
      synchronized (lock) {
        if (!ready.getAsBoolean() && !isOver()) {
          waiting.add(callback);
          return () -> forget(callback);
        }
      }
      callback.run();
      return () -> false;
    }

    private boolean forget(Runnable callback) {
      synchronized (lock) {
        return waiting.remove(callback);
      }
    }

    private void wake() {
      List<Runnable> woken;
      synchronized (lock) {
        if (waiting.isEmpty()) {
          return;
        }
        woken = List.copyOf(waiting);
        waiting.clear();
      }
      woken.forEach(Runnable::run);
    }
  }

  final Side receivers;
  final Side senders;

  private final ActorSystem system;
  private final Engine engine;
  private final String name;
  private final int capacity;
  private final Queue<M> queue = new ArrayDeque<>();
  private volatile boolean closed;

  private Mailbox(ActorSystem system, String name, int capacity) {
    if (requireNonNull(name, "name").isBlank()) {
      throw new IllegalArgumentException("A mailbox's name must not be blank");
    }
    if (capacity < 1) {
      throw new IllegalArgumentException("The capacity must be at least 1, but is " + capacity);
    }
    this.system = system;
    this.engine = system.engine();
    this.name = name;
    this.capacity = capacity;
    this.receivers = new Side(queue, () -> !queue.isEmpty(), this::isDrained);
    this.senders = new Side(queue, () -> queue.size() < capacity, this::isClosed);
  }

  /** Returns an unbounded mailbox. The system supplies only its time and its way of waiting. */
  public static <M> Mailbox<M> create(ActorSystem system, String name) {
    return create(system, name, Integer.MAX_VALUE);
  }

  /** Returns a mailbox that holds at most so many messages. */
  public static <M> Mailbox<M> create(ActorSystem system, String name, int capacity) {
    return new Mailbox<>(system, name, capacity);
  }

  /**
   * Queues a message. A sender outside any actor waits for room; an actor or worker never waits.
   *
   * @return false if the mailbox is closed, if it is full and the sender may not wait, or if the
   *     wait was interrupted
   */
  public boolean send(M message) {
    try {
      while (!offer(message)) {
        if (closed || !engine.mayBlock()) {
          return false;
        }
        await(senders, "room in ", Long.MAX_VALUE);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Queues a message without waiting, and returns false if the mailbox is full or closed. */
  public boolean offer(M message) {
    requireNonNull(message, "message");
    synchronized (queue) {
      if (closed || queue.size() == capacity) {
        return false;
      }
      queue.add(message);
    }
    receivers.wake();
    return true;
  }

  /** Takes the oldest message without waiting. */
  public Optional<M> poll() {
    M message;
    synchronized (queue) {
      message = queue.poll();
    }
    if (message != null) {
      senders.wake();
    }
    return Optional.ofNullable(message);
  }

  /**
   * Waits for the oldest message and takes it.
   *
   * @return empty once the mailbox {@linkplain #isDrained is drained}
   * @throws IllegalStateException inside an actor or worker, which must not wait
   */
  public Optional<M> receive() throws InterruptedException {
    return receiveWithin(Long.MAX_VALUE);
  }

  /**
   * Like {@link #receive()}, but waits only so long.
   *
   * @throws IllegalArgumentException unless the timeout is positive
   */
  public Optional<M> receive(Duration timeout) throws InterruptedException, TimeoutException {
    long nanos = Nanos.positive("timeout", timeout);
    Optional<M> message = receiveWithin(nanos);
    if (message.isEmpty() && !isDrained()) {
      throw new TimeoutException("No message reached " + name + " within " + Nanos.format(nanos));
    }
    return message;
  }

  /**
   * Returns a service, not yet started, that moves each message from here to every target, in
   * order. It waits for a full target and leaves out a closed one. When this mailbox is drained it
   * closes the targets and ends. Stopping and restarting it loses and repeats nothing.
   *
   * @throws IllegalArgumentException if there is no target, or this mailbox is one
   */
  public Service fanOut(List<? extends Mailbox<? super M>> targets) {
    if (targets.isEmpty()) {
      throw new IllegalArgumentException("The fan-out of " + name + " has no target");
    }
    if (targets.contains(this)) {
      throw new IllegalArgumentException(name + " cannot fan out to itself");
    }
    return Service.of(system, "fan-out of " + name, new FanOut<>(this, targets));
  }

  /** Refuses further messages and ends all waits. Those already queued can still be received. */
  @Override
  public void close() {
    synchronized (queue) {
      closed = true;
    }
    senders.wake();
    receivers.wake();
  }

  public boolean isClosed() {
    return closed;
  }

  /** Returns whether it is closed and empty, so that no message can ever be received again. */
  public boolean isDrained() {
    synchronized (queue) {
      return closed && queue.isEmpty();
    }
  }

  /** Returns how full it is at this moment. */
  public QueueStatus queueStatus() {
    synchronized (queue) {
      return new QueueStatus(queue.size(), capacity);
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private Optional<M> receiveWithin(long nanos) throws InterruptedException {
    if (!engine.mayBlock()) {
      throw new IllegalStateException(
          "An actor or worker must not wait for " + name + "; use poll and resumeOnMessage");
    }
    long start = engine.nanoTime();
    while (true) {
      Optional<M> message = poll();
      long left = nanos == Long.MAX_VALUE ? nanos : nanos - (engine.nanoTime() - start);
      if (message.isPresent() || isDrained() || !await(receivers, "a message in ", left)) {
        return message;
      }
    }
  }

  /** Returns false if the time ran out. */
  private boolean await(Side side, String what, long nanos) throws InterruptedException {
    CompletableFuture<Boolean> woken = engine.newFuture(what + name);
    Cancellable waiting = side.whenReady(() -> woken.complete(true));
    try {
      return woken.get(nanos, TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException e) {
      return false;
    } finally {
      waiting.cancel();
    }
  }
}
