package dev.assay.actors;

import dev.assay.actors.internal.Engine;
import dev.assay.actors.internal.Engines;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs actors. They share a pool with one daemon thread for each processor, so an actor costs no
 * thread, and a handler should not block.
 *
 * <pre>{@code
 * try (ActorSystem system = ActorSystem.create()) {
 *   ActorRef<String> printer = system.spawn("printer", (context, line) -> System.out.println(line));
 *   printer.tell("hello");
 * }
 * }</pre>
 *
 * <p>A failure that no recoverer handles goes to the thread's uncaught-exception handler.
 */
public final class ActorSystem implements AutoCloseable {

  private final Engine engine;
  private final AtomicInteger spawned = new AtomicInteger();
  private final AtomicInteger asked = new AtomicInteger();
  private final Set<Cell<?>> roots = new LinkedHashSet<>();
  private volatile boolean closed;

  private ActorSystem(Engine engine) {
    this.engine = engine;
  }

  /** Returns a new system on real threads. */
  public static ActorSystem create() {
    return new ActorSystem(Engines.next());
  }

  /** Starts an actor with default options. */
  public <M> ActorRef<M> spawn(String name, Behavior<M> behavior) {
    return spawn(name, behavior, ActorOptions.defaults());
  }

  /**
   * Starts an actor, and returns after its {@code onStart}. What that throws is thrown here; a
   * checked exception as the cause of an {@link ActorStoppedException}.
   *
   * @param name a label for messages and traces, which need not be unique
   * @throws IllegalStateException if the system is closed
   */
  public <M> ActorRef<M> spawn(String name, Behavior<M> behavior, ActorOptions options) {
    Cell<M> cell = new Cell<>(this, null, name, behavior, options);
    synchronized (roots) {
      if (closed) {
        throw new IllegalStateException("Cannot spawn " + name + ": the actor system is closed");
      }
      roots.add(cell);
    }
    cell.start();
    return cell;
  }

  /** Returns the clock that the actors see, which is virtual in the harness. */
  public Clock clock() {
    return engine.clock();
  }

  /**
   * Stops all actors as {@link ActorRef#stop} does, and then releases the threads. Inside an actor
   * it returns without waiting.
   */
  @Override
  public void close() {
    List<Cell<?>> running;
    synchronized (roots) {
      closed = true;
      running = new ArrayList<>(roots);
    }
    for (Cell<?> cell : running) {
      cell.requestStop();
    }
    if (running.isEmpty()) {
      engine.shutdown();
    }
    if (engine.mayBlock()) {
      for (Cell<?> cell : running) {
        cell.stop();
      }
      engine.awaitShutdown();
    }
  }

  Engine engine() {
    return engine;
  }

  boolean isClosed() {
    return closed;
  }

  int nextId() {
    return spawned.incrementAndGet();
  }

  int nextAskId() {
    return asked.incrementAndGet();
  }

  void rootStopped(Cell<?> root) {
    boolean last;
    synchronized (roots) {
      roots.remove(root);
      last = closed && roots.isEmpty();
    }
    if (last) {
      engine.shutdown();
    }
  }
}
