package dev.assay.internal.conditions;

import static dev.assay.internal.explain.Values.show;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.assay.internal.explain.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Judges values by running them or waiting for them. */
public final class EffectRules {
  private static final int MAX_LISTED = 5;
  private static final Verdict NULL = Verdict.failed(() -> "it is null");

  private EffectRules() {}

  /** Whether {@link #ok} runs the value. */
  public static boolean isTask(@Nullable Object value) {
    return value instanceof BooleanSupplier
        || value instanceof Callable
        || value instanceof Runnable;
  }

  public static Verdict ok(@Nullable Object value) {
    if (value != null && isTask(value)) {
      return run(value);
    }
    boolean ok =
        value == null
            || (value instanceof Boolean truth && truth)
            || (value instanceof CharSequence text && text.isEmpty())
            || (value instanceof Number number && ValueRules.isZeroNumber(number));
    return ok
        ? Verdict.HELD
        : Verdict.failed(() -> show(value) + " is not true, 0, empty text or null");
  }

  public static <T> Verdict receives(
      @Nullable Iterable<? extends T> value, Predicate<? super T> wanted, Duration timeout) {
    if (value == null) {
      return NULL;
    }
    if (!(value instanceof BlockingQueue<? extends T> queue)) {
      throw new IllegalArgumentException(
          "receive needs a BlockingQueue, but got " + Values.typeOf(value) + ".");
    }
    long start = System.nanoTime();
    long nanos = NANOSECONDS.convert(timeout);
    // What is there already came in time. Counting it keeps a busy producer from holding us here.
    long waiting = queue.size();
    List<String> others = new ArrayList<>();
    long taken = 0;
    long left = nanos;
    do {
      T element;
      try {
        element = queue.poll(Math.max(0, left), NANOSECONDS);
      } catch (InterruptedException e) {
        throw interrupted(e);
      }
      if (element == null) {
        break;
      }
      if (wanted.test(element)) {
        return Verdict.held(() -> "it yielded " + show(element));
      }
      if (taken++ < MAX_LISTED) {
        others.add(show(element));
      }
      left = nanos - (System.nanoTime() - start);
    } while (left > 0 || taken < waiting);
    String more = taken > MAX_LISTED ? " and " + Values.number(taken - MAX_LISTED) + " more" : "";
    return Verdict.failed(
        () ->
            others.isEmpty()
                ? "nothing arrived"
                : "it yielded only " + String.join(", ", others) + more);
  }

  public static Verdict completes(@Nullable Object value, Duration timeout) {
    if (value == null) {
      return NULL;
    }
    try {
      if (value instanceof CountDownLatch latch) {
        if (latch.await(NANOSECONDS.convert(timeout), NANOSECONDS)) {
          return Verdict.HELD;
        }
        long count = latch.getCount();
        return Verdict.failed(() -> "the count was still " + count);
      }
      if (value instanceof Future<?> future) {
        return outcomeOf(future, timeout);
      }
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
    throw new IllegalArgumentException(
        "complete needs a CountDownLatch or a Future, but got " + Values.typeOf(value) + ".");
  }

  private static Verdict outcomeOf(Future<?> future, Duration timeout) throws InterruptedException {
    try {
      Object result = future.get(NANOSECONDS.convert(timeout), NANOSECONDS);
      return Verdict.held(() -> "it gave " + show(result));
    } catch (TimeoutException e) {
      return Verdict.failed(() -> "it had not finished");
    } catch (CancellationException e) {
      return Verdict.failed(() -> "it was cancelled");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      return Verdict.failed(() -> "it failed with " + ErrorRules.show(cause));
    }
  }

  private static Verdict run(Object task) {
    try {
      Object result = null;
      if (task instanceof BooleanSupplier supplier) {
        result = supplier.getAsBoolean();
      } else if (task instanceof Callable<?> callable) {
        result = callable.call();
      } else if (task instanceof RunnableFuture<?> future) {
        // Its run method keeps what the task throws to itself.
        future.run();
        result = future.get(0, NANOSECONDS);
      } else {
        ((Runnable) task).run();
      }
      return Boolean.FALSE.equals(result)
          ? Verdict.failed(() -> "it returned false")
          : Verdict.HELD;
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (Exception | AssertionError e) {
      Throwable thrown = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
      return Verdict.failed(() -> "it threw " + ErrorRules.show(thrown));
    }
  }

  /** An interrupted wait has no verdict: a false one would pass under {@code not}. */
  private static IllegalStateException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("Interrupted before the condition was decided.", cause);
  }
}
