package dev.assay.internal.schedule.jdk;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.internal.schedule.AsyncTasks;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.MessageText;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.SimulationFailure;
import dev.assay.internal.schedule.Timer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An executor whose tasks are steps of a simulation. It follows the default policies of {@link
 * ScheduledThreadPoolExecutor}: after {@code shutdown}, delayed tasks still run and periodic ones
 * do not. A task's exception fails the run unless something reads it from the task's future.
 */
public sealed class SimulatedExecutor implements ExecutorService permits SimulatedPool {

  final Simulation simulation;
  private final Node node;
  private final Set<Task<?>> waiting = new LinkedHashSet<>();
  private final List<Task<?>> running = new ArrayList<>();
  private final List<Task<?>> failed = new ArrayList<>();
  private int submitted;
  private volatile boolean shutdown;

  /** Makes an executor that runs its tasks one at a time and in order. */
  public SimulatedExecutor(Simulation simulation, String name) {
    this(simulation, name, Node.Kind.SERIAL);
  }

  SimulatedExecutor(Simulation simulation, String name, Node.Kind kind) {
    this.simulation = simulation;
    this.node = simulation.node(name, kind);
  }

  @Override
  public void execute(Runnable command) {
    accept(Executors.callable(command), command, 0, 0).bare = command;
  }

  @Override
  public Future<?> submit(Runnable task) {
    return accept(Executors.callable(task), task, 0, 0);
  }

  @Override
  public <T> Future<T> submit(Runnable task, T result) {
    return accept(Executors.callable(task, result), task, 0, 0);
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return accept(task, task, 0, 0);
  }

  final <V> Task<V> accept(Callable<V> body, Object source, long delay, long period) {
    simulation.check();
    Task<V> task = new Task<>(this, body, source, ++submitted, period);
    if (shutdown) {
      throw new RejectedExecutionException(node + " has been shut down");
    }
    enqueue(task, Nanos.plus(simulation.now(), Math.max(0, delay)));
    return task;
  }

  private void enqueue(Task<?> task, long due) {
    task.due = due;
    waiting.add(task);
    long delay = Math.max(0, due - simulation.now());
    if (delay == 0 && task.period == 0) {
      post(task);
    } else {
      Timer.Mode mode = task.period == 0 ? Timer.Mode.ONCE : Timer.Mode.RECURRING;
      task.timer = simulation.timer(delay, 0, mode, () -> post(task));
    }
  }

  private void post(Task<?> task) {
    task.event = simulation.post(node, Event.Kind.TASK, task.label, () -> run(task));
  }

  private void run(Task<?> task) {
    waiting.remove(task);
    running.add(task);
    task.interrupter = simulation.interrupter();
    boolean callerInterrupted = Thread.interrupted();
    List<Object> parts = task.bare == null ? List.of() : AsyncTasks.partsOf(task.bare);
    if (!parts.isEmpty()) {
      simulation.remember(parts);
    }
    boolean again;
    try {
      again = task.runOnce();
    } finally {
      task.interrupter = null;
      running.remove(task);
      // A task's interrupt status ends with it, as on a pool's own thread.
      Thread.interrupted();
      if (callerInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
    CompletableFuture<?> own = AsyncTasks.futureAmong(parts);
    if (own != null) {
      noteOutcome(task, own);
    }
    if (task.failure != null) {
      failed(task, task.failure);
    } else if (again && shutdown) {
      task.cancel(false);
    } else if (again) {
      boolean fixedRate = task.period > 0;
      enqueue(task, Nanos.plus(fixedRate ? task.due : simulation.now(), Math.abs(task.period)));
    }
  }

  /** Whether code reads its own future cannot be seen, so only a failed assertion counts there. */
  private void noteOutcome(Task<?> task, CompletableFuture<?> future) {
    Throwable failure = Futures.failureOf(future);
    if (failure != null && task.failure == null) {
      task.bare = null;
      task.observed = true;
      task.failure = failure;
    }
  }

  private void failed(Task<?> task, Throwable failure) {
    simulation.note("threw " + MessageText.of(failure));
    if (task.bare != null) {
      simulation.verdict().fail("A task of " + node + " failed, and nothing handled it:", failure);
      return;
    }
    if (failed.isEmpty()) {
      simulation.onFinish(this::reportUnreadFailures);
    }
    failed.add(task);
  }

  private void reportUnreadFailures() {
    for (Task<?> task : failed) {
      Throwable failure = requireNonNull(task.failure);
      Throwable assertion = SimulationFailure.assertionIn(failure);
      if (!task.observed) {
        simulation
            .verdict()
            .fail("A task of " + node + " failed, and nothing read its future:", failure);
      } else if (assertion != null) {
        simulation
            .verdict()
            .failUnlessShown(
                "An assertion failed in a task of " + node + ", and never reached the test:",
                assertion);
      }
    }
    failed.clear();
  }

  final void withdraw(Task<?> task) {
    waiting.remove(task);
    if (task.timer != null) {
      task.timer.cancel();
    }
    if (task.event != null) {
      task.event.withdraw();
    }
  }

  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
      throws InterruptedException {
    return invokeAll(tasks, Long.MAX_VALUE, TimeUnit.NANOSECONDS);
  }

  @Override
  public <T> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException {
    long nanos = unit.toNanos(timeout);
    List<Task<T>> all = acceptAll(tasks);
    Deque<Task<T>> open = new ArrayDeque<>(all);
    Runnable giveUp = () -> all.forEach(task -> task.cancel(true));
    try {
      Waits.until(
          simulation,
          () -> {
            while (!open.isEmpty() && open.element().isDone()) {
              open.remove();
            }
            return open.isEmpty();
          },
          nanos,
          "invokeAll on " + node,
          giveUp);
    } finally {
      giveUp.run();
    }
    return new ArrayList<>(all);
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    return requireNonNull(firstToSucceed(tasks, Long.MAX_VALUE)).get();
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    Task<T> first = firstToSucceed(tasks, unit.toNanos(timeout));
    if (first == null) {
      throw new TimeoutException();
    }
    return first.get();
  }

  /** Returns a task that succeeded, or the last if all failed, or null when the time is up. */
  private <T> @Nullable Task<T> firstToSucceed(Collection<? extends Callable<T>> tasks, long nanos)
      throws InterruptedException {
    if (tasks.isEmpty()) {
      throw new IllegalArgumentException("invokeAny needs at least one task");
    }
    List<Task<T>> all = acceptAll(tasks);
    Runnable giveUp = () -> all.forEach(task -> task.cancel(true));
    try {
      Predicate<Task<T>> won = task -> task.isDone() && !task.isCancelled() && task.failure == null;
      BooleanSupplier decided =
          () -> all.stream().anyMatch(won) || all.stream().allMatch(Task::isDone);
      if (!Waits.until(simulation, decided, nanos, "invokeAny on " + node, giveUp)) {
        return null;
      }
      return all.stream().filter(won).findFirst().orElse(all.get(all.size() - 1));
    } finally {
      all.forEach(task -> task.observed = true); // Losing is expected here.
      giveUp.run();
    }
  }

  private <T> List<Task<T>> acceptAll(Collection<? extends Callable<T>> tasks) {
    List<Task<T>> all = new ArrayList<>();
    for (Callable<T> task : List.copyOf(tasks)) {
      all.add(accept(task, task, 0, 0));
    }
    return all;
  }

  @Override
  public void shutdown() {
    if (!simulation.hasEnded()) {
      simulation.check();
      for (Task<?> task : List.copyOf(waiting)) {
        if (task.period != 0) {
          task.cancel(false);
        }
      }
    }
    shutdown = true;
  }

  @Override
  public List<Runnable> shutdownNow() {
    if (!simulation.hasEnded()) {
      simulation.check();
    }
    shutdown = true;
    List<Runnable> neverRun = new ArrayList<>();
    for (Task<?> task : List.copyOf(waiting)) {
      withdraw(task);
      neverRun.add(task.bare == null ? task : task.bare);
    }
    running.forEach(Task::interrupt);
    return neverRun;
  }

  @Override
  public boolean isShutdown() {
    return shutdown;
  }

  @Override
  public boolean isTerminated() {
    return shutdown && waiting.isEmpty() && running.isEmpty();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return isTerminated()
        || Waits.until(
            simulation, this::isTerminated, unit.toNanos(timeout), node + " to terminate");
  }

  @Override
  public String toString() {
    return node.name();
  }
}
