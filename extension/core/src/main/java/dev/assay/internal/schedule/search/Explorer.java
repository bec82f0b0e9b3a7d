package dev.assay.internal.schedule.search;

import static java.util.Objects.requireNonNullElse;

import dev.assay.fixture.FixtureContext;
import dev.assay.harness.Exploration;
import dev.assay.harness.Explored;
import dev.assay.harness.Ordering;
import dev.assay.internal.ledger.Trial;
import dev.assay.internal.schedule.Guard;
import dev.assay.internal.schedule.Hidden;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Rules;
import dev.assay.internal.schedule.plan.Plan;
import dev.assay.internal.settings.Settings;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The explorations and replays of one test, under the run's settings. */
public final class Explorer {

  private final FixtureContext context;
  private final Guard guard;
  private int explorations;

  public Explorer(FixtureContext context, Guard guard) {
    this.context = context;
    this.guard = guard;
  }

  /** Explores, or replays if {@code assay.replay} holds this exploration's token. */
  public Explored explore(Exploration how, int maxSteps, Stage stage) {
    try (stage) {
      ExtensionContext junit = context.junit();
      Settings settings = new Settings(junit::getConfigurationParameter);
      int ordinal = explorations++;
      int test = (int) Keys.of(Keys.of(junit.getUniqueId()), ordinal);
      if (settings.replay().isPresent()) {
        Token token = Token.decode(settings.replay().get());
        if (token.test() == test) {
          replay(token, stage);
          tell("replayed one schedule, which passed, and explored no others");
          return new Explored(1, false);
        }
        tell("assay.replay is for another exploration, so this one runs as usual");
      }
      Plan plan = Hidden.MEMBERS.planOf(how);
      Ordering ordering = plan.perPair ? Ordering.PER_PAIR : Ordering.CAUSAL;
      Rules rules =
          new Rules(ordering, plan.racingTimers, requireNonNullElse(plan.maxSteps, maxSteps));
      try (Trial trial = Trial.open()) {
        Runner runner = new Runner(guard, stage, trial, rules);
        Search search = new Search(plan, runner, new Judge(runner, test), settings.shard());
        if (!plan.exhaustive) {
          long seed = plan.seed != null ? plan.seed : context.seed() + ordinal;
          return search.sample(settings.schedules().orElse(plan.schedules), seed);
        }
        Explored explored = search.enumerate();
        tell(
            (explored.complete() ? "complete: all " : "not complete: stopped after ")
                + explored.schedules()
                + " schedules");
        return explored;
      }
    }
  }

  public void replay(String token, Stage stage) {
    try (stage) {
      replay(Token.decode(token), stage);
    }
  }

  private void replay(Token token, Stage stage) {
    try (Trial trial = Trial.open()) {
      new Judge(new Runner(guard, stage, trial, token.rules()), token.test()).replay(token);
    }
  }

  /** Build tools hide report entries, so this is printed as well. */
  private void tell(String text) {
    context.junit().publishReportEntry("assay.exploration", text);
    System.out.println("exploration in " + context.junit().getDisplayName() + ": " + text);
  }
}
