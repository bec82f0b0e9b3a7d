package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Inbox;
import dev.assay.actors.internal.Nanos;
import dev.assay.actors.internal.Receiver;
import dev.assay.actors.internal.Signal;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One actor: its life cycle, failures and family. Real threads and the harness both run this class.
 *
 * <p>Every stop takes one path. The inbox closes; what it had accepted is handled or, after a
 * failure or {@code context.stop()}, discarded; the children stop; then {@code onStop} runs.
 */
final class Cell<M> implements ActorRef<M>, Receiver {

  private record ChildStopped(Cell<?> child, @Nullable Throwable failure) implements Signal {
    @Override
    public String toString() {
      return failure == null ? "(stopped)" : "(failed)";
    }
  }

  private final ActorSystem system;
  private final Engine engine;
  private final @Nullable Cell<?> parent;
  private final String name;
  private final int id;
  private final Behavior<M> behavior;
  private final ActorOptions.Values options;
  private final Termination termination;
  private final Context context = new Context();
  private final Inbox inbox;

  private volatile boolean discarding;

  // Guarded by the context, which other threads may have been given.
  private @Nullable Set<Cell<?>> children;
  private boolean drained;

  // Only written in the actor's turn.
  private volatile @Nullable Throwable cause;
  private @Nullable Throwable unhandled;

  Cell(
      ActorSystem system,
      @Nullable Cell<?> parent,
      String name,
      Behavior<M> behavior,
      ActorOptions options) {
    if (requireNonNull(name, "name").isBlank()) {
      throw new IllegalArgumentException("An actor's name must not be blank");
    }
    this.system = system;
    this.engine = system.engine();
    this.parent = parent;
    this.name = parent == null ? name : parent.name + "/" + name;
    this.id = system.nextId();
    this.behavior = requireNonNull(behavior, "behavior");
    this.options = requireNonNull(options, "options").values;
    this.termination = new Termination(engine, this.name);
    this.inbox = engine.open(this.name, this, this.options.capacity, this.options.quota);
  }

  void start() {
    Throwable failure = inbox.start();
    if (failure == null) {
      return;
    }
    stop();
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw new ActorStoppedException(name + " failed to start", failure);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean tell(M message) {
    return send(message, Long.MAX_VALUE) == Inbox.Offer.ACCEPTED;
  }

  /** Like {@code tell}, but an outside sender waits for room only so long. */
  Inbox.Offer send(M message, long patienceNanos) {
    Inbox.Offer offer = inbox.offer(requireNonNull(message, "message"), patienceNanos);
    if (offer == Inbox.Offer.ACCEPTED && options.afterSend != null) {
      options.afterSend.accept(message);
    }
    return offer;
  }

  /** Returns the failure that is stopping it, which is known before its inbox closes. */
  @Nullable Throwable cause() {
    return cause;
  }

  @Override
  public <R> CompletableFuture<R> ask(Function<ActorRef<R>, ? extends M> request) {
    return new Ask<R>(system, name, termination, options.timeout).send(this, request, true);
  }

  @Override
  public <R> CompletableFuture<R> ask(
      Function<ActorRef<R>, ? extends M> request, Duration timeout) {
    return new Ask<R>(system, name, termination, timeout).send(this, request, false);
  }

  @Override
  public void stop() {
    requestStop();
    if (engine.mayBlock()) {
      termination.await();
    }
  }

  @Override
  public void requestStop() {
    inbox.close();
  }

  @Override
  public boolean isStopped() {
    return termination.hasHappened();
  }

  @Override
  public Subscription onTermination(Consumer<@Nullable Throwable> callback) {
    return termination.subscribe(callback);
  }

  @Override
  public QueueStatus queueStatus() {
    return new QueueStatus(inbox.length(), options.capacity);
  }

  @Override
  public @Nullable Throwable begin() {
    try {
      behavior.onStart(context);
      return null;
    } catch (Throwable failure) {
      cause = failure;
      context.stop();
      return failure;
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Only tell and schedule queue messages, and both take an M.
  public void receive(Object item) {
    Object message = item;
    if (item instanceof Signal) {
      if (item instanceof ChildStopped stopped) {
        childStopped(stopped);
        return;
      }
      ScheduledMessage scheduled = (ScheduledMessage) item;
      if (discarding || !scheduled.claim()) {
        inbox.discarded("cancelled");
        return;
      }
      message = scheduled.message();
    }
    try {
      if (discarding) {
        inbox.discarded("dead letter");
        if (options.onDeadLetter != null) {
          options.onDeadLetter.accept(message);
        }
        return;
      }
      if (options.beforeReceive != null) {
        options.beforeReceive.accept(message);
      }
      behavior.onMessage(context, (M) message);
    } catch (Throwable failure) {
      fail(failure);
    }
  }

  @Override
  public void fail(Throwable failure) {
    Throwable left = failure;
    if (options.recoverer != null && failure instanceof Exception exception) {
      try {
        if (requireNonNull(options.recoverer.recover(exception), "The recoverer returned null")
            == Recovery.STOP) {
          cause = cause == null ? failure : cause;
          context.stop();
        }
        return;
      } catch (Throwable thrown) {
        left = thrown.getCause() == failure ? thrown : combine(thrown, failure);
      }
    }
    leaveUnhandled(left);
    context.stop();
  }

  @Override
  public void drained() {
    List<Cell<?>> running;
    synchronized (context) {
      drained = true;
      running = children == null ? List.of() : new ArrayList<>(children);
    }
    if (running.isEmpty()) {
      finish();
    }
    for (Cell<?> child : running) {
      child.requestStop();
    }
  }

  private void childStopped(ChildStopped stopped) {
    boolean last;
    synchronized (context) {
      requireNonNull(children).remove(stopped.child());
      last = drained && children.isEmpty();
    }
    Throwable failure = stopped.failure();
    if (failure != null) {
      boolean asItIs = failure instanceof ChildFailedException || failure instanceof Error;
      fail(asItIs ? failure : new ChildFailedException(stopped.child().name, failure));
    }
    if (last) {
      finish();
    }
  }

  private void finish() {
    try {
      behavior.onStop(cause);
    } catch (Throwable failure) {
      leaveUnhandled(failure);
    }
    try {
      if (options.finalizer != null) {
        options.finalizer.accept(cause);
      }
    } catch (Throwable failure) {
      leaveUnhandled(failure);
    }
    termination.announce(cause);
    if (parent != null) {
      parent.inbox.signal(new ChildStopped(this, unhandled));
    } else {
      if (unhandled != null) {
        engine.unhandled(name, unhandled);
      }
      system.rootStopped(this);
    }
    termination.release();
  }

  private void leaveUnhandled(Throwable failure) {
    inbox.failed(failure);
    cause = cause == null ? failure : cause;
    unhandled = unhandled == null ? failure : combine(unhandled, failure);
  }

  @SuppressWarnings("ReferenceEquality") // A throwable cannot suppress itself.
  private static Throwable combine(Throwable first, Throwable second) {
    if (first != second) {
      first.addSuppressed(second);
    }
    return first;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Not the identity hash, so that a hash set of actors has one order in every harness run. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name;
  }

  private final class Context implements ActorContext<M> {

    @Override
    public ActorRef<M> self() {
      return Cell.this;
    }

    @Override
    public <C> ActorRef<C> spawn(String childName, Behavior<C> childBehavior) {
      return spawn(childName, childBehavior, ActorOptions.defaults());
    }

    @Override
    public <C> ActorRef<C> spawn(
        String childName, Behavior<C> childBehavior, ActorOptions childOptions) {
      Cell<C> child = new Cell<>(system, Cell.this, childName, childBehavior, childOptions);
      synchronized (this) {
        if (drained) {
          throw new IllegalStateException("Cannot spawn " + child + ": its parent has stopped");
        }
        if (children == null) {
          children = new LinkedHashSet<>();
        }
        children.add(child);
      }
      child.start();
      return child;
    }

    @Override
    public void stop() {
      discarding = true;
      inbox.close();
    }

    @Override
    public Cancellable schedule(Duration delay, M message) {
      return new ScheduledMessage(inbox, termination, message, 0)
          .start(engine, Nanos.notNegative("delay", delay));
    }

    @Override
    public Cancellable scheduleRepeatedly(Duration period, M message) {
      long nanos = Nanos.positive("period", period);
      return new ScheduledMessage(inbox, termination, message, nanos).start(engine, nanos);
    }

    @Override
    public Clock clock() {
      return engine.clock();
    }
  }
}
