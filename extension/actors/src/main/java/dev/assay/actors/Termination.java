package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The end of one actor, and everything that waits for it: asks, timers, callbacks and threads. */
final class Termination {

  /** Told once, in the actor's last turn, unless it was removed before. */
  interface Listener {
    void stopped(@Nullable Throwable cause);
  }

  private final Engine engine;
  private final String actor;
  private @Nullable Set<Listener> listeners;
  private @Nullable CompletableFuture<Boolean> waiting;
  private @Nullable Throwable cause;
  private volatile boolean happened;
  private boolean released;

  Termination(Engine engine, String actor) {
    this.engine = engine;
    this.actor = actor;
  }

  boolean hasHappened() {
    return happened;
  }

  private synchronized @Nullable Throwable cause() {
    return cause;
  }

  /** Returns false, and adds nothing, if the actor has stopped. */
  synchronized boolean add(Listener listener) {
    if (happened) {
      return false;
    }
    if (listeners == null) {
      listeners = new LinkedHashSet<>();
    }
    return listeners.add(listener);
  }

  synchronized void remove(Listener listener) {
    if (listeners != null) {
      listeners.remove(listener);
    }
  }

  Subscription subscribe(Consumer<@Nullable Throwable> action) {
    Callback callback = new Callback(requireNonNull(action, "callback"));
    if (!add(callback)) {
      callback.late = true;
      callback.settled.set(true);
      action.accept(cause());
    }
    return callback;
  }

  void announce(@Nullable Throwable failure) {
    Set<Listener> toTell;
    synchronized (this) {
      cause = failure;
      happened = true;
      toTell = listeners;
      listeners = null;
    }
    if (toTell != null) {
      for (Listener listener : toTell) {
        listener.stopped(failure);
      }
    }
  }

  /** Lets {@link #await} return. It comes last, so that whoever waited finds no ask pending. */
  void release() {
    CompletableFuture<Boolean> toComplete;
    synchronized (this) {
      released = true;
      toComplete = waiting;
    }
    if (toComplete != null) {
      toComplete.complete(true);
    }
  }

  void await() {
    CompletableFuture<Boolean> done;
    synchronized (this) {
      if (released) {
        return;
      }
      if (waiting == null) {
        waiting = engine.newFuture(this);
      }
      done = waiting;
    }
    done.join();
  }

  @Override
  public String toString() {
    return actor + " to stop";
  }

  private final class Callback implements Subscription, Listener, Runnable {
    private final Consumer<@Nullable Throwable> action;
    private final AtomicBoolean settled = new AtomicBoolean();
    private volatile boolean late;

    Callback(Consumer<@Nullable Throwable> action) {
      this.action = action;
    }

    @Override
    public void stopped(@Nullable Throwable failure) {
      engine.execute(this);
    }

    @Override
    public void run() {
      try {
        if (settled.compareAndSet(false, true)) {
          action.accept(cause());
        }
      } catch (Throwable failure) {
        engine.unhandled("A termination callback of " + actor, failure);
      }
    }

    @Override
    public boolean cancel() {
      remove(this);
      return settled.compareAndSet(false, true);
    }

    @Override
    public boolean wasAlreadyStopped() {
      return late;
    }

    @Override
    public String toString() {
      return "(termination callback of " + actor + ")";
    }
  }
}
