package dev.assay.benchmarks;

import dev.assay.AssayExtension;
import dev.assay.harness.ActorHarness;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** One step of an exploration, with every actor busy. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(StepCost.STEPS)
public class StepCost {

  static final int STEPS = 200_000;
  private static final int HOPS = 10;

  @Benchmark
  public void actors010() {
    Launch.passing(Ten.class);
  }

  @Benchmark
  public void actors100() {
    Launch.passing(Hundred.class);
  }

  private static void explore(ActorHarness harness, int actors) {
    new Relay(actors, HOPS).explore(harness, STEPS / actors / HOPS);
  }

  @ExtendWith(AssayExtension.class)
  static class Ten {
    @Test
    void test(ActorHarness harness) {
      explore(harness, 10);
    }
  }

  @ExtendWith(AssayExtension.class)
  static class Hundred {
    @Test
    void test(ActorHarness harness) {
      explore(harness, 100);
    }
  }
}
