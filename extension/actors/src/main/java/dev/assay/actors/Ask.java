package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Inbox;
import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The address that takes the reply to one request. It counts as stopped once it has its answer. */
final class Ask<R> implements ActorRef<R>, Termination.Listener {

  private final Engine engine;
  private final int id;
  private final String target;
  private final Termination targetEnd;
  private final long timeoutNanos;
  private final CompletableFuture<R> reply;
  private final AtomicBoolean answered = new AtomicBoolean();
  private volatile Engine.@Nullable Request request;

  Ask(ActorSystem system, String target, Termination targetEnd, Duration timeout) {
    this.engine = system.engine();
    this.id = system.nextAskId();
    this.target = target;
    this.targetEnd = targetEnd;
    this.timeoutNanos = Nanos.positive("timeout", timeout);
    this.reply = engine.newFuture(this);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The clean-up cannot fail.
  <M> CompletableFuture<R> send(
      Cell<M> cell, Function<ActorRef<R>, ? extends M> question, boolean defaultTimeout) {
    M message = requireNonNull(question.apply(this), "The request is null");
    if (!targetEnd.add(this)) {
      stopped(cell.cause());
      return reply;
    }
    Engine.Request started = engine.request(timeoutNanos, defaultTimeout, new Expiry());
    request = started;
    // Also covers a caller who cancels or completes the future.
    reply.whenComplete(
        (value, failure) -> {
          answered.set(true);
          started.cancel();
          targetEnd.remove(this);
        });
    Inbox.Offer offer = cell.send(message, timeoutNanos);
    if (offer == Inbox.Offer.CLOSED) {
      stopped(cell.cause());
    } else if (offer == Inbox.Offer.FULL) {
      fail(new RejectedExecutionException("The mailbox of " + target + " has no room"));
    } else if (offer == Inbox.Offer.TIMED_OUT) {
      new Expiry().run();
    }
    return reply;
  }

  @Override
  public boolean tell(R message) {
    requireNonNull(message, "message");
    Engine.Request started = request;
    if (!answered.compareAndSet(false, true)) {
      if (started != null) {
        started.refuse(message);
      }
      return false;
    }
    if (started == null) {
      return reply.complete(message);
    }
    started.reply(message, () -> reply.complete(message));
    return true;
  }

  @Override
  public void stopped(@Nullable Throwable cause) {
    if (!answered.get()) {
      fail(new ActorStoppedException(target + " stopped without answering", cause));
    }
  }

  private void fail(Exception failure) {
    if (answered.compareAndSet(false, true)) {
      reply.completeExceptionally(failure);
    }
  }

  @Override
  public String name() {
    return "reply from " + target;
  }

  @Override
  public <T> CompletableFuture<T> ask(Function<ActorRef<T>, ? extends R> question) {
    throw new UnsupportedOperationException("A reply address takes one message, and cannot answer");
  }

  @Override
  public <T> CompletableFuture<T> ask(Function<ActorRef<T>, ? extends R> question, Duration limit) {
    return ask(question);
  }

  @Override
  public void stop() {
    requestStop();
  }

  @Override
  public void requestStop() {
    fail(new ActorStoppedException("The request to " + target + " was given up", null));
  }

  @Override
  public boolean isStopped() {
    return reply.isDone();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Announcing cannot fail.
  public Subscription onTermination(Consumer<@Nullable Throwable> callback) {
    Termination own = new Termination(engine, name());
    reply.whenComplete((value, failure) -> own.announce(failure));
    return own.subscribe(callback);
  }

  @Override
  public QueueStatus queueStatus() {
    return new QueueStatus(0, 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Not the identity hash, so that a hash set of askers has one order in every harness run. */
  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return name();
  }

  private final class Expiry implements Runnable {
    @Override
    public void run() {
      // Not through fail(): the harness may have lost a reply that was sent.
      answered.set(true);
      reply.completeExceptionally(
          new TimeoutException(target + " did not answer within " + Nanos.format(timeoutNanos)));
    }

    @Override
    public String toString() {
      return "(ask of " + target + " times out)";
    }
  }
}
