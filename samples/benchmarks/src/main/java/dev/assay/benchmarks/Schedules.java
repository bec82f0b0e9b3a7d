package dev.assay.benchmarks;

import static dev.assay.benchmarks.Relay.TWENTY_STEPS;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorRef;
import dev.assay.harness.ActorHarness;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** One schedule of a twenty-step scenario, beside one run of it on real threads. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Schedules {

  private static final int SCHEDULES = 10_000;

  @Benchmark
  @OperationsPerInvocation(SCHEDULES)
  public void explored() {
    Launch.passing(Explores.class);
  }

  @Benchmark
  public void realThreads(Systems.Assay systems) throws InterruptedException {
    CountDownLatch arrived = new CountDownLatch(TWENTY_STEPS.actors());
    List<ActorRef<Integer>> ring = TWENTY_STEPS.start(systems.system, arrived::countDown);
    arrived.await();
    ring.forEach(ActorRef::stop);
  }

  @ExtendWith(AssayExtension.class)
  static class Explores {
    @Test
    void test(ActorHarness actors) {
      TWENTY_STEPS.explore(actors, SCHEDULES);
    }
  }
}
