package dev.assay.benchmarks;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorRef;
import dev.assay.benchmarks.FreshJvms.Contender;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Probe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** A test that spawns an actor, tells it something and expects the reply, with JUnit's overhead. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(OneActorTest.REPEATS)
public class OneActorTest {

  static final int REPEATS = 100;

  @Benchmark
  public void assay() {
    Launch.passing(RepeatedWithAssay.class);
  }

  @Benchmark
  public void testKitPerTest() {
    Launch.passing(RepeatedWithPekko.class);
  }

  @Benchmark
  public void testKitReused() {
    Launch.passing(RepeatedWithOneKit.class);
  }

  static List<Contender> contenders() {
    return List.of(
        new Contender("assay", FreshJvms.ASSAY, Cold.class, WithAssay.class.getName()),
        new Contender("testKit", FreshJvms.PEKKO, Cold.class, WithPekko.class.getName()),
        new Contender("emptyTest", FreshJvms.ASSERTJ, Cold.class, Empty.class.getName()));
  }

  /** Times the test from JUnit's start of it to its end, clean-up included. */
  static final class Cold implements TestExecutionListener {
    private long start;

    public static void main(String[] args) {
      Launch.passing(args[0], Map.of(), new Cold());
    }

    @Override
    public void executionStarted(TestIdentifier test) {
      start = System.nanoTime();
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      if (test.isTest()) {
        FreshJvms.report(start);
      }
    }
  }

  @ExtendWith(AssayExtension.class)
  static class WithAssay {
    @Test
    void test(ActorHarness actors) {
      Probe<String> probe = actors.probe("probe");
      ActorRef<String> echo = actors.spawn("echo", (context, text) -> probe.ref().tell(text));
      echo.tell("tea");
      probe.expect("tea");
    }
  }

  /** What JUnit itself takes for a JVM's first test, which is part of both other figures. */
  static class Empty {
    @Test
    void test() {}
  }

  static class WithPekko {
    @Test
    void test() {
      ActorTestKit kit = ActorTestKit.create();
      echo(kit);
      kit.shutdownTestKit();
    }

    static void echo(ActorTestKit kit) {
      TestProbe<String> probe = kit.createTestProbe();
      kit.spawn(
              Behaviors.<String>receiveMessage(
                  text -> {
                    probe.ref().tell(text);
                    return Behaviors.same();
                  }))
          .tell("tea");
      probe.expectMessage("tea");
    }
  }

  @ExtendWith(AssayExtension.class)
  static class RepeatedWithAssay {
    @RepeatedTest(REPEATS)
    void test(ActorHarness actors) {
      new WithAssay().test(actors);
    }
  }

  static class RepeatedWithPekko {
    @RepeatedTest(REPEATS)
    void test() {
      new WithPekko().test();
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class RepeatedWithOneKit {
    private final ActorTestKit kit = ActorTestKit.create();

    @RepeatedTest(REPEATS)
    void test() {
      WithPekko.echo(kit);
    }

    @AfterAll
    void stop() {
      kit.shutdownTestKit();
    }
  }
}
