package dev.assay.internal.schedule;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends a wait that ignores interrupts, once its test has failed, by giving it what it waits for.
 *
 * <p>A parked thread names its semaphore or latch. In {@code CompletableFuture.join} it names only
 * a node that has no link to the future, so the future is looked for among what the run can reach.
 * The nearest ones that something waits on are failed one by one, until the thread moves.
 */
final class Release implements Runnable {

  private static final int MAX_OBJECTS = 200_000;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private final Object blocker;
  private final BooleanSupplier stillWaits;
  private final Throwable reason;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> open = new ArrayDeque<>();

  @SuppressWarnings("ReferenceEquality") // The very wait that was seen.
  private Release(Thread thread, Object blocker, Throwable reason) {
    this.blocker = blocker;
    this.stillWaits = () -> LockSupport.getBlocker(thread) == blocker;
    this.reason = reason;
  }

  /** Works on a thread of its own, because completing a future runs the user's callbacks. */
  static void start(Thread thread, List<@Nullable Object> roots, Throwable reason) {
    Object blocker = LockSupport.getBlocker(thread);
    if (blocker != null) {
      Release release = new Release(thread, blocker, reason);
      roots.forEach(release::add);
      Thread helper = new Thread(release, "assay-release");
      helper.setDaemon(true);
      helper.start();
    }
  }

  @Override
  public void run() {
    Class<?> kind = blocker.getClass().getNestHost();
    if (kind == CompletableFuture.class) {
      failFutures();
    } else if (blocker instanceof FutureTask<?> task) {
      task.cancel(false);
    } else if (blocker instanceof AbstractQueuedSynchronizer permits
        && (kind == Semaphore.class || kind == CountDownLatch.class)) {
      for (int i = 0; i < MAX_OBJECTS && stillWaits.getAsBoolean(); i++) {
        permits.releaseShared(1);
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  private void failFutures() {
    while (!open.isEmpty() && stillWaits.getAsBoolean()) {
      Object next = open.remove();
      try {
        if (next instanceof CompletableFuture<?> future
            && future.getNumberOfDependents() > 0
            && future.completeExceptionally(reason)) {
          LockSupport.parkNanos(PAUSE_NANOS);
        }
        addPartsOf(next);
      } catch (RuntimeException | ReflectiveOperationException | LinkageError ignored) {
        // It changed meanwhile, or cannot be read. The future may be elsewhere.
      }
    }
  }

  private void addPartsOf(Object object) throws ReflectiveOperationException {
    if (object instanceof Object[] array) {
      for (Object element : array) {
        add(element);
      }
    } else if (object instanceof AtomicReference<?> reference) {
      add(reference.get());
    } else if (object instanceof Optional<?> optional) {
      add(optional.orElse(null));
    } else if (isFromTheJdk(object.getClass())) {
      if (object instanceof Collection<?> collection) {
        collection.stream().limit(MAX_OBJECTS).forEach(this::add);
      } else if (object instanceof Map<?, ?> map) {
        add(map.keySet());
        add(map.values());
      }
      AsyncTasks.partsOf(object).forEach(this::add);
    }
    for (Class<?> type = object.getClass(); !isFromTheJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !field.getType().isPrimitive()
            && field.trySetAccessible()) {
          add(field.get(object));
        }
      }
    }
  }

  private void add(@Nullable Object object) {
    // JUnit's objects lead to the other tests, whose futures must be left alone.
    if (object != null
        && !object.getClass().getName().startsWith("org.junit.")
        && seen.size() < MAX_OBJECTS
        && seen.add(object)) {
      open.add(object);
    }
  }

  private static boolean isFromTheJdk(Class<?> type) {
    return Watchdog.isJdkModule(type.getModule().getName());
  }
}
