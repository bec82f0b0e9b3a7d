package dev.assay.harness;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.Service;
import dev.assay.actors.Worker;
import dev.assay.actors.WorkerContext;
import org.jspecify.annotations.Nullable;

/**
 * Checks that your own services and workers keep their contracts, by starting and stopping them at
 * random. Each check is an exploration: it uses the test's seed, and a failure is an {@link
 * ExplorationFailure} whose token works with {@code -Dassay.replay}.
 *
 * <pre>{@code Contracts.checkService(actors, run -> new Poller(run.pool("poller")));}</pre>
 */
public final class Contracts {

  private static final Exploration DEFAULT = Exploration.schedules(200);
  private static final int MAX_CALLS_TO_END = 10_000;

  /**
   * Makes what is checked, anew for each schedule.
   *
   * @param <T> a service or a worker
   */
  @FunctionalInterface
  public interface Factory<T> {

    /** Builds it on this simulation, without starting it. It may add invariants of its own. */
    T create(ActorHarness run) throws Exception;
  }

  private Contracts() {}

  /** Checks a service with 200 schedules. */
  public static Explored checkService(ActorHarness actors, Factory<? extends Service> factory) {
    return checkService(actors, DEFAULT, factory);
  }

  /**
   * Checks that {@code start} and {@code stop} work in any order and any number of times, that
   * {@code isRunning} agrees with the last call, and that a stopped service does no more work: what
   * is in flight dies down, and no timer fires later.
   */
  public static Explored checkService(
      ActorHarness actors, Exploration how, Factory<? extends Service> factory) {
    requireNonNull(factory, "factory");
    return actors.explore(how, run -> new StartsAndStops(run).check(factory));
  }

  /** Checks a worker with 200 schedules. */
  public static Explored checkWorker(ActorHarness actors, Factory<? extends Worker> factory) {
    return checkWorker(actors, DEFAULT, factory);
  }

  /**
   * Runs the worker as a service and checks that. So it must bear being restarted, and must end
   * when told to: within 10,000 calls of {@code doWork} and 30 seconds of virtual time.
   */
  public static Explored checkWorker(
      ActorHarness actors, Exploration how, Factory<? extends Worker> factory) {
    requireNonNull(factory, "factory");
    return checkService(
        actors, how, run -> Service.of(run.system(), "worker", new MustEnd(factory.create(run))));
  }

  /** Names the fault of a worker that spins, which would otherwise only run out of steps. */
  private static final class MustEnd implements Worker {
    private final Worker worker;
    private int callsSinceTold;

    MustEnd(Worker worker) {
      this.worker = requireNonNull(worker, "The factory returned null");
    }

    @Override
    public void onStart() throws Exception {
      callsSinceTold = 0;
      worker.onStart();
    }

    @Override
    public Status doWork(WorkerContext context) throws Exception {
      if (context.isStopping() && ++callsSinceTold > MAX_CALLS_TO_END) {
        throw new AssertionError(
            "The worker was told to end, and has returned CONTINUE "
                + MAX_CALLS_TO_END
                + " times since. Its doWork must return END once context.isStopping().");
      }
      return worker.doWork(context);
    }

    @Override
    public void onStop(@Nullable Throwable cause) {
      worker.onStop(cause);
    }
  }
}
