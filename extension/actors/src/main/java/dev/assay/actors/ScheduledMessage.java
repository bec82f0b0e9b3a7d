package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Envelope;
import dev.assay.actors.internal.Inbox;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A timer, and the envelope in which its message waits, so that it can be cancelled there too. */
final class ScheduledMessage implements Cancellable, Envelope, Runnable, Termination.Listener {

  private final Inbox inbox;
  private final Termination termination;
  private final Object message;
  private final long periodNanos;
  private final AtomicBoolean over = new AtomicBoolean();
  private volatile boolean queued;
  private volatile Engine.@Nullable Alarm alarm;

  ScheduledMessage(Inbox inbox, Termination termination, Object message, long periodNanos) {
    this.inbox = inbox;
    this.termination = termination;
    this.message = requireNonNull(message, "message");
    this.periodNanos = periodNanos;
  }

  Cancellable start(Engine engine, long delayNanos) {
    if (!termination.add(this)) {
      over.set(true);
      return this;
    }
    Engine.Alarm started = engine.timer(delayNanos, periodNanos, this);
    alarm = started;
    if (over.get()) {
      started.cancel();
    }
    return this;
  }

  @Override
  public void run() {
    if (!queued) {
      queued = true;
      inbox.signal(this);
    }
  }

  /** Returns whether the message is still to be handled. */
  boolean claim() {
    if (periodNanos > 0) {
      queued = false;
      return !over.get();
    }
    termination.remove(this);
    return over.compareAndSet(false, true);
  }

  @Override
  public Object message() {
    return message;
  }

  @Override
  public boolean cancel() {
    if (!over.compareAndSet(false, true)) {
      return false;
    }
    Engine.Alarm started = alarm;
    if (started != null) {
      started.cancel();
    }
    termination.remove(this);
    return true;
  }

  @Override
  public void stopped(@Nullable Throwable cause) {
    cancel();
  }
}
