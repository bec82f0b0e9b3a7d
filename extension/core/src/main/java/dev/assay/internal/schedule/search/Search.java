package dev.assay.internal.schedule.search;

import static java.util.Objects.requireNonNull;

import dev.assay.harness.Explored;
import dev.assay.internal.schedule.Chooser;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.plan.Plan;
import dev.assay.internal.schedule.strategy.Dice;
import dev.assay.internal.schedule.strategy.Picker;
import dev.assay.internal.schedule.strategy.Rotation;
import dev.assay.internal.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** The loop of one exploration. Its memory does not grow with the number of schedules. */
final class Search {

  private static final int REPEAT_EVERY = 256;
  private static final int MIN_UNFAIR_STEPS = 1_000;

  private final Plan plan;
  private final Runner runner;
  private final Judge judge;
  private final Settings.Shard shard;
  private final Faults faults;
  private final long start = System.nanoTime();
  private long schedules;
  private boolean anyFinished;
  private @Nullable TestAbortedException abort;

  Search(Plan plan, Runner runner, Judge judge, Settings.Shard shard) {
    this.plan = plan;
    this.runner = runner;
    this.judge = judge;
    this.shard = shard;
    this.faults = new Faults(plan.faults);
  }

  /** Runs this shard's share of the schedules. Schedule 0, which is arrival order, is shard 1's. */
  Explored sample(int count, long seed) {
    Run arrival = arrivalOrder();
    accept(arrival, shard.number() == 1, "arrival order");
    Rotation rotation = new Rotation(plan.strategies);
    int fairAfter = fairAfter(arrival);
    double expectedSteps = arrival.steps().size();
    long turn = 0;
    long first = shard.number() == 1 ? shard.count() : shard.number() - 1;
    for (long index = first; index < count && inTime(); index += shard.count(), turn++) {
      Picker picker = rotation.picker(turn);
      Run run = null;
      while (run == null) {
        Dice dice = new Dice(Keys.scramble(seed) + Keys.scramble(index));
        picker.begin(dice, (int) expectedSteps + 1);
        run = runner.search(new Sampled(picker, dice, faults, fairAfter), faults.begin());
      }
      picker.end();
      accept(run, true, rotation.strategy(turn));
      expectedSteps += (Math.min(run.steps().size(), fairAfter) - expectedSteps) / 8;
      if (turn % REPEAT_EVERY == 0) {
        judge.requireRepeatable(run);
      }
    }
    judge.requireRepeatable(arrival);
    return finish(false);
  }

  Explored enumerate() {
    Enumeration enumeration = new Enumeration(faults, shard);
    Run first = null;
    Run previous = null;
    boolean more = true;
    boolean limited = plan.timeLimitNanos != null;
    while (more && (first == null || (inTime() && (limited || schedules < plan.schedules)))) {
      Run run = runner.search(enumeration, faults.begin());
      if (run == null) {
        enumeration.rewind();
        continue;
      }
      accept(run, enumeration.isOurs(), "exhaustive");
      if (previous == null) {
        first = run;
        enumeration.branchUpTo(fairAfter(run));
      } else {
        int difference = run.firstDifference(previous, enumeration.sharedSteps());
        if (difference >= 0 || enumeration.divergedAt() >= 0) {
          throw judge.varies(
              previous, run, difference >= 0 ? difference : enumeration.divergedAt());
        }
      }
      previous = run;
      more = enumeration.advance();
    }
    judge.requireRepeatable(requireNonNull(first));
    boolean complete = !more && !enumeration.wasCutShort();
    if (!complete && !limited) {
      throw new AssertionError(
          "The exhaustive exploration found no failure in "
              + schedules
              + " schedules, but is not complete"
              + (more ? "." : ", as some schedules can go on without end.")
              + " Make the scenario smaller, accept a part with within(..), or sample with"
              + " schedules(..).");
    }
    return finish(complete);
  }

  /** Strikes nothing, but lets the faults count the points at which they could. */
  private Run arrivalOrder() {
    Chooser counting =
        new Injecting(faults) {
          @Override
          boolean flip(double chance) {
            return false;
          }
        };
    Run run = runner.search(counting, faults.begin());
    return run == null ? arrivalOrder() : run;
  }

  private int fairAfter(Run arrival) {
    int steps = arrival.steps().size();
    long generous = Math.max(MIN_UNFAIR_STEPS, 4L * steps);
    return (int) Math.min(generous, steps + (runner.rules.maxSteps() - (long) steps) / 2);
  }

  /** A failure is reported whichever shard the schedule belongs to. */
  private void accept(Run run, boolean ours, Object strategy) {
    faults.requireWorkingFilters();
    if (run.failure() != null) {
      throw judge.report(run, schedules + 1, strategy.toString());
    }
    schedules += ours ? 1 : 0;
    anyFinished |= run.abort() == null;
    abort = run.abort();
  }

  private boolean inTime() {
    if (Thread.currentThread().isInterrupted()) {
      throw new AssertionError("The exploration was interrupted after " + schedules + " schedules");
    }
    return plan.timeLimitNanos == null || System.nanoTime() - start < plan.timeLimitNanos;
  }

  private Explored finish(boolean complete) {
    if (!anyFinished && abort != null) {
      throw abort;
    }
    if (!faults.neverMatched().isEmpty()) {
      throw new AssertionError(
          "No schedule had anything for these faults to strike, so they tested nothing: "
              + faults.neverMatched()
              + ". Compare their types and names with the trace.");
    }
    return new Explored(schedules, complete);
  }
}
