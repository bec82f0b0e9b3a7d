package dev.assay.harness;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.Service;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One schedule of a contract check: a random run of calls to one service. */
final class StartsAndStops {

  private static final int ROUNDS = 4;
  private static final int STEPS_PER_WAIT = 10;
  private static final int STEPS_TO_DIE_DOWN = 10_000;
  private static final Duration LONG_TIME = Duration.ofDays(1);

  private enum Move {
    START,
    WAIT,
    STOP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Draw(Move move, List<Move> plan) implements Runnable {
    @Override
    public void run() {
      plan.add(move);
    }

    @Override
    public String toString() {
      return move.toString();
    }
  }

  private final ActorHarness run;
  private final ScheduledExecutorService planner;
  private final StringJoiner moves = new StringJoiner(", ").setEmptyValue("no call");
  private CompletableFuture<Boolean> waited = new CompletableFuture<>();
  private @Nullable Instant stoppedAt;
  private int stepsSinceMove;

  StartsAndStops(ActorHarness run) {
    this.run = run;
    this.planner = run.pool("plan");
  }

  void check(Contracts.Factory<? extends Service> factory) throws Exception {
    List<Move> plan = drawPlan();
    Service service = requireNonNull(factory.create(run), "The factory returned null");
    run.invariant("a stopped service does no work", this::afterStep);
    expectRunning(service, false);
    stoppedAt = run.clock().instant();
    for (Move move : plan) {
      moves.add(move.toString());
      stepsSinceMove = 0;
      switch (move) {
        case START -> call(service::start);
        case STOP -> call(service::stop);
        case WAIT -> letItWork();
      }
      if (move == Move.STOP) {
        stoppedAt = run.clock().instant();
      }
      // While the test waits, a running service may come to its own end.
      if (move != Move.WAIT || stoppedAt != null) {
        expectRunning(service, move == Move.START);
      }
    }
  }

  /** The schedule shuffles the moves, so they are seeded, shrunk and replayed along with it. */
  private List<Move> drawPlan() {
    List<Move> plan = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Move move : Move.values()) {
        planner.execute(new Draw(move, plan));
      }
    }
    run.runReady();
    plan.add(Move.STOP);
    plan.add(Move.WAIT);
    return plan;
  }

  private void call(Runnable method) {
    stoppedAt = null;
    try {
      method.run();
    } catch (RuntimeException e) {
      throw new AssertionError("The last call of these threw " + e + "\n  calls: " + moves, e);
    }
  }

  /** A running service may never be idle, so it gets only a few steps. */
  private void letItWork() {
    if (stoppedAt != null) {
      run.advance(LONG_TIME);
      return;
    }
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    waited = over;
    Future<?> limit = planner.schedule(() -> over.complete(true), 1, TimeUnit.HOURS);
    run.await(over);
    limit.cancel(false);
  }

  private void afterStep() {
    if (++stepsSinceMove >= STEPS_PER_WAIT) {
      waited.complete(true);
    }
    if (stoppedAt == null) {
      return;
    }
    if (run.clock().instant().isAfter(stoppedAt)) {
      throw broken("A timer fired although the service is not running.");
    }
    if (stepsSinceMove > STEPS_TO_DIE_DOWN) {
      throw broken("The work goes on although the service is not running.");
    }
  }

  private void expectRunning(Service service, boolean expected) {
    if (service.isRunning() != expected) {
      throw broken("isRunning() is " + !expected + ", but should be " + expected + ".");
    }
  }

  private AssertionError broken(String what) {
    return new AssertionError(what + "\n  calls: " + moves);
  }
}
