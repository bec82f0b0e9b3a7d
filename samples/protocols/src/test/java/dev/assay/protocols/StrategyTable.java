package dev.assay.protocols;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Exploration;
import dev.assay.harness.ExplorationFailure;
import dev.assay.harness.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Prints the median number of schedules that each strategy takes to find each bug. It is a test
 * only to be given a harness: its name keeps it out of a build, so run it with {@code
 * -Dtest=StrategyTable}.
 */
@ExtendWith(AssayExtension.class)
class StrategyTable {

  private static final int SEEDS = 21;
  private static final int LIMIT = 10_000;
  private static final List<Strategy> STRATEGIES =
      List.of(
          Strategy.randomWalk(),
          Strategy.pos(),
          Strategy.pct(2),
          Strategy.pct(3),
          Strategy.pct(10),
          Strategy.pct(30),
          Strategy.novelty());

  @Test
  void print(Check check, ActorHarness actors) {
    List<String> header = new ArrayList<>(List.of("Bug", "Padding", "Default"));
    STRATEGIES.forEach(strategy -> header.add(strategy.toString()));
    System.out.println("| " + String.join(" | ", header) + " |");
    System.out.println("|---" + "|--:".repeat(header.size() - 1) + "|");
    for (Bug bug : Bug.values()) {
      for (int padding : List.of(0, bug.highPadding)) {
        Exploration how = bug.allow(Exploration.schedules(LIMIT));
        StringJoiner row = new StringJoiner(" | ", "| ", " |");
        row.add(padding == 0 ? bug.title : "").add(String.valueOf(padding));
        row.add(median(check, actors, bug, padding, how));
        for (Strategy strategy : STRATEGIES) {
          row.add(median(check, actors, bug, padding, how.strategy(strategy)));
        }
        System.out.println(row);
      }
    }
  }

  private static String median(
      Check check, ActorHarness actors, Bug bug, int padding, Exploration how) {
    long[] counts = new long[SEEDS];
    Arrays.fill(counts, Long.MAX_VALUE);
    int missed = 0;
    // Once most seeds have missed, the others cannot change the median.
    for (int seed = 1; seed <= SEEDS && missed <= SEEDS / 2; seed++) {
      try {
        actors.explore(how.seed(seed), bug.scenario(check, Version.BUGGY, padding));
        missed++;
      } catch (ExplorationFailure found) {
        check.assertThat(found.getMessage()).containsPattern(bug.symptom);
        counts[seed - 1] = found.schedules();
      }
    }
    Arrays.sort(counts);
    long median = counts[SEEDS / 2];
    return median > LIMIT ? "none" : String.format(Locale.ROOT, "%,d", median);
  }
}
