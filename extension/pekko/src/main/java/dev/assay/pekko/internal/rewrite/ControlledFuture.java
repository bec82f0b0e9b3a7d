package dev.assay.pekko.internal.rewrite;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Becomes the superclass of the futures that Pekko's Java API returns, whose callbacks would all
 * leave for the JDK's pool. One that is made outside a simulation is a plain future.
 *
 * @param <T> the type of the result
 */
public class ControlledFuture<T extends @Nullable Object> extends CompletableFuture<T> {

  /** Runs one future's callbacks, waits and timeouts in a simulation. */
  public interface Driver extends Executor {

    <U extends @Nullable Object> CompletableFuture<U> newDependent();

    /** Returns whether it was done in time; {@link Long#MAX_VALUE} is no limit. */
    boolean waitUntil(BooleanSupplier done, long nanos);

    /** Runs the action after so long, unless the future is complete by then. */
    void expire(CompletableFuture<?> future, long nanos, Runnable action);

    void failed(Throwable failure);
  }

  private final @Nullable Driver driver;

  /** Makes a stage that depends on another. */
  public ControlledFuture() {
    this(null);
  }

  /** Makes the Java view of a Scala future. */
  public ControlledFuture(@Nullable Object source) {
    Control control = Hooks.control();
    driver = control == null ? null : control.converted(source);
  }

  @Override
  public Executor defaultExecutor() {
    return driver == null ? super.defaultExecutor() : driver;
  }

  @Override
  public <U> CompletableFuture<U> newIncompleteFuture() {
    return driver == null ? super.newIncompleteFuture() : driver.newDependent();
  }

  @Override
  public boolean completeExceptionally(Throwable failure) {
    if (driver != null && !isDone()) {
      driver.failed(failure);
    }
    return super.completeExceptionally(failure);
  }

  @Override
  public T join() {
    isDoneWithin(Long.MAX_VALUE);
    return super.join();
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    isDoneWithin(Long.MAX_VALUE);
    return super.get();
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    if (!isDoneWithin(unit.toNanos(timeout)) && driver != null) {
      throw new TimeoutException();
    }
    return super.get(timeout, unit);
  }

  private boolean isDoneWithin(long nanos) {
    return isDone() || (driver != null && driver.waitUntil(this::isDone, Math.max(0, nanos)));
  }

  @Override
  public CompletableFuture<T> orTimeout(long timeout, TimeUnit unit) {
    if (driver == null) {
      return super.orTimeout(timeout, unit);
    }
    driver.expire(this, unit.toNanos(timeout), () -> completeExceptionally(new TimeoutException()));
    return this;
  }

  @Override
  public CompletableFuture<T> completeOnTimeout(T value, long timeout, TimeUnit unit) {
    if (driver == null) {
      return super.completeOnTimeout(value, timeout, unit);
    }
    driver.expire(this, unit.toNanos(timeout), () -> complete(value));
    return this;
  }

  /** Without an identity hash in a simulation, as a future may be part of a message. */
  @Override
  public String toString() {
    return driver == null ? super.toString() : "a future";
  }
}
