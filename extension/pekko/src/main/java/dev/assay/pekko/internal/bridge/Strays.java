package dev.assay.pekko.internal.bridge;

import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.pekko.actor.ActorCell;
import org.jspecify.annotations.Nullable;

/**
 * Notices work that has left for real threads, as {@code supplyAsync} without an executor does. A
 * test could end before such work reports back, so the end of a run waits for it briefly.
 */
final class Strays {

  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(5);
  private static final int PAUSES_FOR_A_POOL_TO_WAKE = 10;
  private static final int MAX_PAUSES = 200;
  private static final String REMEDY =
      " CompletableFuture.supplyAsync and runAsync without an executor run outside the simulation,"
          + " as do a library's own threads. Pass them context.getExecutionContext(), or give the"
          + " actor a stand-in.";

  private record Pipe(ActorCell actor, CompletableFuture<?> future) {}

  private final Simulation simulation;
  private final List<Pipe> pipes = new ArrayList<>();
  private @Nullable Set<Thread> busyAtStart;
  private volatile @Nullable String intruder;

  Strays(Simulation simulation) {
    this.simulation = simulation;
  }

  /** Makes this run wait at its end. Looking at threads is too slow to do for every schedule. */
  void watch() {
    busyAtStart = threadsInAsyncTasks();
  }

  void piped(ActorCell actor, CompletionStage<?> stage) {
    if (busyAtStart != null && stage.getClass() == CompletableFuture.class) {
      pipes.add(new Pipe(actor, stage.toCompletableFuture()));
    }
  }

  /** The simulation has turned this thread away. */
  void refused() {
    intruder = Thread.currentThread().getName();
  }

  void settle() {
    boolean busy = false;
    for (int pauses = 0; busyAtStart != null && intruder == null && pauses < MAX_PAUSES; pauses++) {
      busy =
          ForkJoinPool.commonPool().hasQueuedSubmissions()
              || !busyAtStart.containsAll(threadsInAsyncTasks());
      if (!busy && (openPipe() == null || pauses >= PAUSES_FOR_A_POOL_TO_WAKE)) {
        break;
      }
      LockSupport.parkNanos(PAUSE);
    }
    Pipe open = openPipe();
    if (intruder != null) {
      fail("The thread \"" + intruder + "\" reached into the actor system.");
    } else if (busy && open != null) {
      fail(
          Texts.name(open.actor().self())
              + " still waits in pipeToSelf for a future, and a real thread is still at work on"
              + " one.");
    }
  }

  private void fail(String finding) {
    simulation.recover();
    Verdict verdict = simulation.verdict();
    verdict.record(verdict.error(finding + REMEDY, null));
  }

  private @Nullable Pipe openPipe() {
    return pipes.stream().filter(pipe -> !pipe.future().isDone()).findFirst().orElse(null);
  }

  private static Set<Thread> threadsInAsyncTasks() {
    Set<Thread> busy = new HashSet<>();
    for (Map.Entry<Thread, StackTraceElement[]> entry : Thread.getAllStackTraces().entrySet()) {
      Thread thread = entry.getKey();
      if (thread != Thread.currentThread() && isInAsyncTask(thread, entry.getValue())) {
        busy.add(thread);
      }
    }
    return busy;
  }

  private static boolean isInAsyncTask(Thread thread, StackTraceElement[] stack) {
    // With few cores the JDK starts a nameless thread for each task, which has no frames at first.
    boolean busy = stack.length <= 1 && thread.getName().startsWith("Thread-");
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      if (type.startsWith("dev.assay.internal.schedule.")) {
        return false; // Another test's simulation.
      }
      busy |=
          type.startsWith("java.util.concurrent.CompletableFuture$Async")
              || type.equals("java.util.concurrent.CompletableFuture$Completion");
    }
    return busy;
  }
}
