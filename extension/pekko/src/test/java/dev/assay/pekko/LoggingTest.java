package dev.assay.pekko;

import static dev.assay.harness.Exploration.schedules;
import static dev.assay.pekko.Actors.fragile;
import static dev.assay.pekko.Actors.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.harness.Fault;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class LoggingTest {

  @Test
  void startUpDeadLettersCrashesAndTearDownLogNothing(PekkoHarness pekko) {
    PekkoScenario untidy =
        run -> {
          CoordinatedShutdown.get(run.system());
          Feature.STREAM.play(run);
          Feature.tell(run.spawn("actor", fragile(run.system().deadLetters())), "stop", "late");
        };
    assertThat(
            RecordingLog.during(
                () -> pekko.explore(schedules(10).faults(Fault.crash("actor")), untidy)))
        .isEmpty();
  }

  @Test
  void theProgramsOwnLinesArrive(PekkoHarness pekko) {
    Runnable program =
        () -> {
          pekko.spawn("actor", on((context, text) -> context.getLog().info("typed"))).tell("go");
          pekko.runUntilIdle();
          pekko.system().classicSystem().log().warning("classic");
        };
    assertThat(RecordingLog.during(program))
        .containsExactly(
            "INFO typed", "WARN [org.apache.pekko.actor.ActorSystemImpl(assay)] classic");
  }
}
