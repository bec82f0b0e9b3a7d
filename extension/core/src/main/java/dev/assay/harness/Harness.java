package dev.assay.harness;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import org.assertj.core.api.SoftAssertionsProvider.ThrowingRunnable;
import org.jspecify.annotations.Nullable;

/**
 * A simulation on the test's own thread and on virtual time, whatever kind of actor runs in it.
 * Nothing moves until the test drives it, and then by default in arrival order.
 *
 * <p>These fail the test with the trace, even if the error is caught: an exception that nothing
 * handled, a broken invariant, too many steps, a handler that blocks, and work from another thread.
 * When the test ends, the work that is ready still runs, and then all actors are stopped.
 *
 * @param <S> the type of a scenario to explore
 */
public interface Harness<S> {

  /** Returns a new executor that runs its tasks one at a time and in order, like one actor. */
  ExecutorService executor(String name);

  /** Returns a new executor whose tasks may run in any order, with timers on virtual time. */
  ScheduledExecutorService pool(String name);

  /** Returns the virtual clock, which starts at 2000-01-01T00:00:00Z. */
  Clock clock();

  /** Runs the work that is ready, and all that follows from it, without moving time. */
  void runReady();

  /**
   * Runs until no work and no timer is left, moving time to each timer in turn. Periodic timers,
   * and the timers that their work sets, do not keep it running.
   */
  void runUntilIdle();

  /**
   * Moves time forward, running all that is ready or falls due. Inside a task or handler it stands
   * for work that takes so long.
   *
   * @throws IllegalArgumentException if the time is negative
   */
  void advance(Duration time);

  /**
   * Drives the simulation until there is a result, moving time if it must.
   *
   * @throws CompletionException if the result is a failure, as {@code join} does
   * @throws AssertionError if nothing pending can produce the result
   */
  <T extends @Nullable Object> T await(CompletionStage<T> result);

  /** Runs the assertion after every later step. It may read state but not drive the simulation. */
  void invariant(String name, ThrowingRunnable assertion);

  /** Returns what has been delivered so far. */
  Trace trace();

  /** Sets how many steps may run, 100,000 by default, here and in later explorations. */
  void maxSteps(int steps);

  /**
   * Sets how long the thread may be blocked in real time before the watchdog fails the test, 5
   * seconds by default. A step that computes without blocking may take twelve times as long.
   */
  void maxBlocked(Duration time);

  /** Explores 1,000 schedules with the default strategies. */
  Explored explore(S scenario);

  /**
   * Runs the scenario on a fresh simulation for each schedule. It must make all its state itself,
   * and use the harness that it is given. Checks made inside it belong to that schedule.
   *
   * @throws ExplorationFailure for the first schedule that fails, shrunk towards arrival order
   */
  Explored explore(Exploration how, S scenario);

  /**
   * Runs the one schedule that a failed exploration printed a token for.
   *
   * @throws ExplorationFailure if it still fails
   * @throws IllegalArgumentException if the token is damaged or no longer fits the scenario
   */
  void replay(String token, S scenario);
}
