package dev.assay.harness;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * How to search the schedules of a scenario. Immutable: each method returns a changed copy.
 *
 * <pre>{@code Exploration.schedules(10_000).ordering(Ordering.PER_PAIR).racingTimers()}</pre>
 */
public final class Exploration {

  /** Behind a final field, so that an exploration is safe to share however it is published. */
  private static final class Values {
    int schedules;
    boolean exhaustive;
    OptionalLong seed = OptionalLong.empty();
    Optional<Duration> timeLimit = Optional.empty();
    OptionalInt maxSteps = OptionalInt.empty();
    List<Strategy> strategies = List.of();
    Ordering ordering = Ordering.CAUSAL;
    boolean racingTimers;
    List<Fault> faults = List.of();
  }

  private final Values values;

  private Exploration(Values values) {
    this.values = values;
  }

  /** Samples so many schedules, of which the first is arrival order. */
  public static Exploration schedules(int count) {
    Values values = new Values();
    values.schedules = atLeastOne("number of schedules", count);
    return new Exploration(values);
  }

  /**
   * Runs every schedule. Without {@link #within}, an enumeration that is not complete after a
   * million schedules fails, so that a green test is a proof.
   */
  public static Exploration exhaustive() {
    Values values = new Values();
    values.schedules = 1_000_000;
    values.exhaustive = true;
    return new Exploration(values);
  }

  /** Fixes the seed, which is otherwise the test's. */
  public Exploration seed(long seed) {
    return with(copy -> copy.seed = OptionalLong.of(seed));
  }

  /** Starts no further schedule after so much real time. */
  public Exploration within(Duration time) {
    Nanos.positive("time limit", time);
    return with(copy -> copy.timeLimit = Optional.of(time));
  }

  /** Fails a schedule that takes more steps. */
  public Exploration maxSteps(int steps) {
    atLeastOne("number of steps", steps);
    return with(copy -> copy.maxSteps = OptionalInt.of(steps));
  }

  /** Uses only these strategies, in rotation. */
  public Exploration strategy(Strategy first, Strategy... more) {
    if (values.exhaustive) {
      throw new IllegalArgumentException("An exhaustive exploration has no use for a strategy");
    }
    return with(copy -> copy.strategies = join(List.of(first), more));
  }

  /** Sets which messages may overtake each other; {@link Ordering#CAUSAL} by default. */
  public Exploration ordering(Ordering ordering) {
    requireNonNull(ordering, "ordering");
    return with(copy -> copy.ordering = ordering);
  }

  /** Lets timers fire while work is still ready, so that a timeout can race its reply. */
  public Exploration racingTimers() {
    return with(copy -> copy.racingTimers = true);
  }

  /** Adds things that may go wrong. */
  public Exploration faults(Fault... faults) {
    return with(copy -> copy.faults = join(values.faults, faults));
  }

  public int schedules() {
    return values.schedules;
  }

  public boolean isExhaustive() {
    return values.exhaustive;
  }

  public OptionalLong seed() {
    return values.seed;
  }

  public Optional<Duration> timeLimit() {
    return values.timeLimit;
  }

  public OptionalInt maxSteps() {
    return values.maxSteps;
  }

  /** Returns the strategies that were named; none stands for the default rotation. */
  public List<Strategy> strategies() {
    return values.strategies;
  }

  public Ordering ordering() {
    return values.ordering;
  }

  public boolean hasRacingTimers() {
    return values.racingTimers;
  }

  public List<Fault> possibleFaults() {
    return values.faults;
  }

  private Exploration with(Consumer<Values> change) {
    Values copy = new Values();
    copy.schedules = values.schedules;
    copy.exhaustive = values.exhaustive;
    copy.seed = values.seed;
    copy.timeLimit = values.timeLimit;
    copy.maxSteps = values.maxSteps;
    copy.strategies = values.strategies;
    copy.ordering = values.ordering;
    copy.racingTimers = values.racingTimers;
    copy.faults = values.faults;
    change.accept(copy);
    return new Exploration(copy);
  }

  private static <T> List<T> join(List<T> first, T[] more) {
    List<T> all = new ArrayList<>(first);
    Collections.addAll(all, more);
    return List.copyOf(all);
  }

  private static int atLeastOne(String what, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("The " + what + " must be at least 1, but is " + value);
    }
    return value;
  }
}
