package dev.assay.benchmarks;

import dev.assay.AssayExtension;
import dev.assay.harness.Exploration;
import dev.assay.pekko.PekkoHarness;
import dev.assay.pekko.PekkoProbe;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** One run of a Pekko scenario: two clients each add to an account and report its answer. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class PekkoSchedules {

  private static final int SCHEDULES = 10_000;

  private record Add(int amount, ActorRef<Integer> replyTo) {}

  private static Behavior<Add> account(int balance) {
    return Behaviors.receiveMessage(
        add -> {
          add.replyTo().tell(balance + add.amount());
          return account(balance + add.amount());
        });
  }

  private static Behavior<Integer> client(ActorRef<Add> account, ActorRef<Integer> report) {
    return Behaviors.setup(
        context -> {
          account.tell(new Add(10, context.getSelf()));
          return Behaviors.receiveMessage(
              balance -> {
                report.tell(balance);
                return Behaviors.same();
              });
        });
  }

  @Benchmark
  @Fork(jvmArgsAppend = "-Dassay.pekko.rewrite=on")
  @OperationsPerInvocation(SCHEDULES)
  public void explored() {
    Launch.passing(Explores.class);
  }

  @ExtendWith(AssayExtension.class)
  static class Explores {
    @Test
    void test(PekkoHarness pekko) {
      pekko.explore(
          Exploration.schedules(SCHEDULES),
          run -> {
            PekkoProbe<Integer> report = run.probe("report");
            ActorRef<Add> account = run.spawn("account", account(0));
            run.spawn("alice", client(account, report.ref()));
            run.spawn("bob", client(account, report.ref()));
            report.receive(2);
          });
    }
  }

  @Benchmark
  public void testKitReused(Systems.Pekko systems) {
    ActorTestKit kit = systems.kit;
    TestProbe<Integer> report = kit.createTestProbe();
    ActorRef<Add> account = kit.spawn(account(0));
    ActorRef<Integer> alice = kit.spawn(client(account, report.ref()));
    ActorRef<Integer> bob = kit.spawn(client(account, report.ref()));
    report.receiveSeveralMessages(2);
    List.of(account, alice, bob).forEach(kit::stop);
    report.stop();
  }
}
