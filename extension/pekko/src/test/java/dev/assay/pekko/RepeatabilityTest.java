package dev.assay.pekko;

import static dev.assay.harness.Exploration.schedules;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.harness.Trace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(AssayExtension.class)
class RepeatabilityTest {

  private static final int REPEATS = 200;

  @ParameterizedTest
  @EnumSource
  void eachFeatureWorks(Feature feature, PekkoHarness pekko) {
    List<String> reports = feature.play(pekko);
    if (feature == Feature.DEATH_WATCH) { // Pekko tells watchers in the order of their ids.
      assertThat(reports).containsExactlyInAnyOrderElementsOf(feature.reports);
    } else {
      assertThat(reports).isEqualTo(feature.reports);
    }
  }

  /** Each repeat has a new system; its schedules after the first have a reused one. */
  @Test
  void theSameSeedGivesTheSameTracesEveryTime(PekkoHarness pekko) {
    List<Trace> first = tracesOfAllFeatures(pekko, 2);
    assertThat(first.get(1).steps())
        .as("the second schedule has an order of its own")
        .isNotEqualTo(first.get(0).steps());
    for (int i = 1; i < REPEATS; i++) {
      assertThat(tracesOfAllFeatures(pekko, 2)).as("repeat %d", i).isEqualTo(first);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyScheduleGivesTheSameReportsInSomeOrder(Feature feature, PekkoHarness pekko) {
    pekko.explore(
        schedules(100),
        run -> assertThat(feature.play(run)).containsExactlyInAnyOrderElementsOf(feature.reports));
  }

  static List<Trace> tracesOfAllFeatures(PekkoHarness pekko, int schedules) {
    List<Trace> traces = new ArrayList<>();
    pekko.explore(
        schedules(schedules).seed(42),
        run -> {
          Feature.playAll(run);
          traces.add(run.trace());
        });
    return traces;
  }
}
