package dev.assay.testing;

import dev.assay.actors.ActorSystem;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Exploration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Real threads or the harness, as far as a case of the contract suite can tell them apart. */
public interface World {

  ActorSystem system();

  <T> T await(CompletableFuture<T> future);

  /** Runs code that may block, beside the test and outside any actor. */
  <T> Future<T> elsewhere(Callable<T> code);

  /** Runs the code in an actor's turn, and returns its result or what it threw. */
  default Object insideAnActor(Callable<?> code) {
    CompletableFuture<Object> outcome = new CompletableFuture<>();
    system()
        .<String>spawn(
            "insider",
            (context, message) -> {
              try {
                outcome.complete(code.call());
              } catch (RuntimeException e) {
                outcome.complete(e);
              }
            })
        .tell("go");
    return await(outcome);
  }

  /** One case of the contract suite. */
  interface Case {
    void run(World world, ActorSystem system) throws Exception;
  }

  static void onThreads(Case body) throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (ActorSystem system = ActorSystem.create()) {
      body.run(new OnThreads(system, threads), system);
    } finally {
      threads.shutdownNow();
    }
  }

  /** Runs the case in arrival order, and then in so many schedules. */
  static void inHarness(ActorHarness actors, int schedules, Case body) throws Exception {
    body.run(new Simulated(actors), actors.system());
    actors.explore(
        Exploration.schedules(schedules), run -> body.run(new Simulated(run), run.system()));
  }

  record OnThreads(ActorSystem system, ExecutorService threads) implements World {
    @Override
    public <T> T await(CompletableFuture<T> future) {
      return future.copy().orTimeout(50, TimeUnit.SECONDS).join();
    }

    @Override
    public <T> Future<T> elsewhere(Callable<T> code) {
      return threads.submit(code);
    }
  }

  record Simulated(ActorHarness harness) implements World {
    @Override
    public ActorSystem system() {
      return harness.system();
    }

    @Override
    public <T> T await(CompletableFuture<T> future) {
      return harness.await(future);
    }

    @Override
    public <T> Future<T> elsewhere(Callable<T> code) {
      return harness.pool("elsewhere").submit(code);
    }
  }
}
