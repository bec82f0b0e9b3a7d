package dev.assay.harness;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.internal.schedule.plan.FaultRule;
import dev.assay.internal.schedule.plan.Plan;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to search the schedules of a scenario. Immutable: each method returns a changed copy.
 *
 * <pre>{@code Exploration.schedules(10_000).ordering(Ordering.PER_PAIR).racingTimers()}</pre>
 */
public final class Exploration {

  /** Behind a final field, so that an exploration is safe to share however it is published. */
  final Plan plan;

  private Exploration(Plan plan) {
    this.plan = plan;
  }

  /** Samples so many schedules, of which the first is arrival order. */
  public static Exploration schedules(int count) {
    Plan plan = new Plan();
    plan.schedules = atLeastOne("number of schedules", count);
    return new Exploration(plan);
  }

  /**
   * Runs every schedule. Without {@link #within}, an enumeration that is not complete after a
   * million schedules fails, so that a green test is a proof.
   */
  public static Exploration exhaustive() {
    Plan plan = new Plan();
    plan.schedules = 1_000_000;
    plan.exhaustive = true;
    return new Exploration(plan);
  }

  /** Fixes the seed, which is otherwise the test's. */
  public Exploration seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Starts no further schedule after so much real time. */
  public Exploration within(Duration time) {
    return with(copy -> copy.timeLimitNanos = Nanos.positive("time limit", time));
  }

  /** Fails a schedule that takes more steps. */
  public Exploration maxSteps(int steps) {
    atLeastOne("number of steps", steps);
    return with(copy -> copy.maxSteps = steps);
  }

  /** Uses only these strategies, in rotation. */
  public Exploration strategy(Strategy first, Strategy... more) {
    if (plan.exhaustive) {
      throw new IllegalArgumentException("An exhaustive exploration has no use for a strategy");
    }
    Stream<Strategy> all = Stream.concat(Stream.of(first), Stream.of(more));
    return with(copy -> copy.strategies = all.map(strategy -> strategy.choice).toList());
  }

  /** Sets which messages may overtake each other; {@link Ordering#CAUSAL} by default. */
  public Exploration ordering(Ordering ordering) {
    requireNonNull(ordering, "ordering");
    return with(copy -> copy.perPair = ordering == Ordering.PER_PAIR);
  }

  /** Lets timers fire while work is still ready, so that a timeout can race its reply. */
  public Exploration racingTimers() {
    return with(copy -> copy.racingTimers = true);
  }

  /** Adds things that may go wrong. */
  public Exploration faults(Fault... faults) {
    Stream<FaultRule> added = Stream.of(faults).map(fault -> fault.rule);
    return with(copy -> copy.faults = Stream.concat(plan.faults.stream(), added).toList());
  }

  private Exploration with(Consumer<Plan> change) {
    Plan copy = plan.copy();
    change.accept(copy);
    return new Exploration(copy);
  }

  private static int atLeastOne(String what, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("The " + what + " must be at least 1, but is " + value);
    }
    return value;
  }
}
