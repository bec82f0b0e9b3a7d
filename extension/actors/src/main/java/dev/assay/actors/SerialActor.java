package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Inbox;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs lambdas one at a time and in each caller's order, so the state they share needs no locks.
 *
 * <pre>{@code
 * SerialActor actor = SerialActor.spawn(system, "counter");
 * actor.doAsync(() -> count++);
 * int seen = actor.call(() -> count);
 * }</pre>
 *
 * <p>An exception goes to the caller who waits for it. With no such caller, and for any {@link
 * Error}, it is the actor's failure: see {@link ActorOptions#recoverer} and {@link #error}.
 */
public final class SerialActor implements AutoCloseable {

  /** Work without a result. */
  @FunctionalInterface
  public interface Action {
    void run() throws Exception;
  }

  private final Engine engine;
  private final Runner runner = new Runner();
  private final Cell<Action> cell;

  private SerialActor(ActorSystem system, String name, ActorOptions options) {
    engine = system.engine();
    cell = (Cell<Action>) system.spawn(name, runner, options);
  }

  /** Starts one with default options. */
  public static SerialActor spawn(ActorSystem system, String name) {
    return spawn(system, name, ActorOptions.defaults());
  }

  /** Starts one. The options give its capacity, default timeout, recoverer and finalizer. */
  public static SerialActor spawn(ActorSystem system, String name, ActorOptions options) {
    return new SerialActor(system, name, options);
  }

  /**
   * Queues an action, which has no timeout. It waits for room as {@link ActorRef#tell} does.
   *
   * @return what calls the action off, unless it has begun
   * @throws ActorStoppedException if the actor has stopped or is stopping
   * @throws RejectedExecutionException if there is no room and the caller cannot wait
   */
  public Cancellable doAsync(Action action) {
    Queued queued = new Queued(requireNonNull(action, "action"));
    Inbox.Offer offer = cell.send(queued, Long.MAX_VALUE);
    if (offer == Inbox.Offer.CLOSED) {
      throw new ActorStoppedException(cell + " has stopped", runner.error);
    }
    if (offer != Inbox.Offer.ACCEPTED) {
      throw new RejectedExecutionException("The mailbox of " + cell + " has no room");
    }
    return queued;
  }

  /** Like {@link #call(Callable)}, without a result. */
  public void doSync(Action action) {
    call(withoutResult(action));
  }

  /** Like {@link #call(Callable, Duration)}, without a result. */
  public void doSync(Action action, Duration timeout) {
    call(withoutResult(action), timeout);
  }

  /** Like {@link #call(Callable, Duration)}, with the default timeout. */
  public <T extends @Nullable Object> T call(Callable<T> work) {
    requireOutsider();
    return await(callAsync(work));
  }

  /**
   * Runs the work and returns its result, or throws its unchecked exception. Work that has not
   * begun when the wait ends never runs.
   *
   * @throws CompletionException with the work's checked exception, a {@link TimeoutException} or an
   *     {@link InterruptedException} as its cause
   * @throws ActorStoppedException if the actor stops first
   * @throws IllegalStateException inside an actor, which must not wait
   */
  public <T extends @Nullable Object> T call(Callable<T> work, Duration timeout) {
    requireOutsider();
    return await(callAsync(work, timeout));
  }

  /** Like {@link #callAsync(Callable, Duration)}, with the default timeout. */
  public <T extends @Nullable Object> CompletableFuture<T> callAsync(Callable<T> work) {
    return submit(work, cell::ask);
  }

  /**
   * Queues the work. The future always completes, as that of {@link ActorRef#ask} does. Work that
   * has not begun when the future is cancelled or times out never runs.
   */
  public <T extends @Nullable Object> CompletableFuture<T> callAsync(
      Callable<T> work, Duration timeout) {
    return submit(work, request -> cell.ask(request, timeout));
  }

  /** Returns the failure that stopped the actor; empty while it runs and after a normal stop. */
  public Optional<Throwable> error() {
    return Optional.ofNullable(runner.error);
  }

  /** Returns how much work is waiting. */
  public QueueStatus queueStatus() {
    return cell.queueStatus();
  }

  /** Runs the work that was accepted and stops, as {@link ActorRef#stop} does. */
  public void stop() {
    cell.stop();
  }

  public boolean isStopped() {
    return cell.isStopped();
  }

  /** The same as {@link #stop}. */
  @Override
  public void close() {
    stop();
  }

  @Override
  public String toString() {
    return cell.name();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Neither callback can fail.
  private <T extends @Nullable Object> CompletableFuture<T> submit(
      Callable<T> work,
      Function<Function<ActorRef<String>, Action>, CompletableFuture<String>> ask) {
    requireNonNull(work, "work");
    CompletableFuture<T> result = engine.newFuture("a call of " + cell);
    // The ask only supplies the timeout and notices a stop; the call completes the result itself.
    CompletableFuture<String> watch = ask.apply(unused -> new Call<>(work, result));
    watch.handle((value, failure) -> failure != null && result.completeExceptionally(failure));
    result.handle((value, failure) -> watch.complete("over"));
    return result;
  }

  private void requireOutsider() {
    if (!engine.mayBlock()) {
      throw new IllegalStateException(
          "An actor must not wait for " + cell + "; use doAsync or callAsync");
    }
  }

  private static <T extends @Nullable Object> T await(CompletableFuture<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      // If the work has just ended, its outcome stands, or a failure would reach nobody.
      result.completeExceptionally(e);
      return result.join();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new CompletionException(e.getCause());
    }
  }

  private static Callable<Boolean> withoutResult(Action action) {
    requireNonNull(action, "action");
    return () -> {
      action.run();
      return true;
    };
  }

  private static final class Runner implements Behavior<Action> {
    volatile @Nullable Throwable error;

    @Override
    public void onMessage(ActorContext<Action> context, Action action) throws Exception {
      action.run();
    }

    @Override
    public void onStop(@Nullable Throwable cause) {
      error = cause;
    }
  }

  private static final class Queued implements Action, Cancellable {
    private final Action action;
    private final AtomicBoolean claimed = new AtomicBoolean();

    Queued(Action action) {
      this.action = action;
    }

    @Override
    public void run() throws Exception {
      if (claimed.compareAndSet(false, true)) {
        action.run();
      }
    }

    @Override
    public boolean cancel() {
      return claimed.compareAndSet(false, true);
    }

    @Override
    public String toString() {
      return "(action)";
    }
  }

  private record Call<T extends @Nullable Object>(Callable<T> work, CompletableFuture<T> result)
      implements Action {

    @Override
    public void run() throws Exception {
      if (result.isDone()) {
        return;
      }
      try {
        result.complete(work.call());
      } catch (Exception failure) {
        if (!result.completeExceptionally(failure)) {
          throw failure;
        }
      } catch (Error error) {
        result.completeExceptionally(error);
        throw error;
      }
    }

    @Override
    public String toString() {
      return "(call)";
    }
  }
}
