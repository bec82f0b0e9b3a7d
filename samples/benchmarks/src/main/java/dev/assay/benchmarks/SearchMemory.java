package dev.assay.benchmarks;

import dev.assay.AssayExtension;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Exploration;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.launcher.TestExecutionListener;

/** The live heap at three points of one long exploration. */
@ExtendWith(AssayExtension.class)
final class SearchMemory {

  private static final Map<String, Double> KILOBYTES = new LinkedHashMap<>();

  private int schedule;

  static Map<String, Double> measure() {
    Launch.passing(
        SearchMemory.class.getName(), Map.of("assay.stats", "off"), new TestExecutionListener() {});
    return KILOBYTES;
  }

  @Test
  void test(ActorHarness actors) {
    actors.explore(
        Exploration.schedules(500_000),
        run -> {
          schedule++;
          if (schedule == 5_000 || schedule == 50_000 || schedule == 500_000) {
            MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
            memory.gc();
            KILOBYTES.put(schedule + " schedules", memory.getHeapMemoryUsage().getUsed() / 1024.0);
          }
          Relay.TWENTY_STEPS.start(run.system(), () -> {});
          run.runUntilIdle();
        });
  }
}
