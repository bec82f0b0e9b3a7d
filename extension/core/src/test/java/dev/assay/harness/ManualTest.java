package dev.assay.harness;

import static dev.assay.harness.Harnessed.failureOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import dev.assay.actors.QueueStatus;
import dev.assay.actors.Recovery;
import dev.assay.harness.Bank.Account;
import dev.assay.harness.Bank.Command;
import dev.assay.harness.Bank.Deposit;
import dev.assay.harness.Bank.Depositor;
import dev.assay.harness.Bank.Read;
import dev.assay.harness.Bank.Write;
import dev.assay.testing.Run;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The examples of docs/actors.md and docs/harness.md. */
@ExtendWith(AssayExtension.class)
class ManualTest {

  sealed interface LockMessage {}

  record Acquire(ActorRef<String> replyTo) implements LockMessage {}

  record Expire() implements LockMessage {}

  static final class Lease implements Behavior<LockMessage> {
    private boolean taken;

    @Override
    public void onMessage(ActorContext<LockMessage> context, LockMessage message) {
      if (message instanceof Acquire acquire) {
        acquire.replyTo().tell(taken ? "busy" : "granted");
        if (!taken) {
          context.schedule(Duration.ofHours(1), new Expire());
        }
      }
      taken = message instanceof Acquire;
    }
  }

  @Test
  void onRealThreads() {
    try (ActorSystem system = ActorSystem.create()) {
      ActorRef<LockMessage> lease = system.spawn("lease", new Lease());
      CompletableFuture<String> answer = lease.ask(Acquire::new);
      assertThat(answer.join()).isEqualTo("granted");
    }
  }

  @Test
  void options(ActorHarness actors) {
    ActorSystem system = actors.system();
    ActorOptions options =
        ActorOptions.defaults().capacity(100).recoverer(failure -> Recovery.RESUME);
    ActorRef<LockMessage> lease = system.spawn("lease", new Lease(), options);
    assertThat(lease.queueStatus()).isEqualTo(new QueueStatus(0, 100));
  }

  @Test
  void aLeaseExpiresAfterAnHour(ActorHarness actors) {
    ActorRef<LockMessage> lease = actors.spawn("lease", new Lease());
    Probe<String> client = actors.probe("client");

    lease.tell(new Acquire(client.ref()));
    client.expect("granted");
    lease.tell(new Acquire(client.ref()));
    client.expect("busy");

    actors.advance(Duration.ofHours(1));
    lease.tell(new Acquire(client.ref()));
    client.expect("granted");
  }

  @Test
  void plainFutures(Check check, ActorHarness actors) {
    ScheduledExecutorService pool = actors.pool("pool");
    CompletableFuture<String> result = new CompletableFuture<>();
    Future<?> timer = pool.schedule(() -> result.complete("done"), 1, TimeUnit.DAYS);

    check.equal(actors.await(result), "done");
    check.equal(actors.clock().instant(), Instant.parse("2000-01-02T00:00:00Z"));
    check.isTrue(timer.isDone());
  }

  @Test
  void explorationOptions(ActorHarness actors) {
    Exploration how =
        Exploration.schedules(10_000)
            .ordering(Ordering.PER_PAIR)
            .racingTimers()
            .faults(Fault.drop(Write.class).from("alice"), Fault.crash("bob"));
    assertThat(failureOf(actors, how, Bank.lostUpdate(4)).departures()).isOne();
  }

  @Test
  void theLostUpdateNamesTheWriteThatCameTooLate() {
    Throwable error = Run.of(LostUpdateCase.class, Map.of("assay.seed", "1")).error();

    assertThat(error)
        .hasMessageContainingAll(
            "but was: 10", "1 departure", "Write[value=10]   <- held back until after step");
  }

  @ExtendWith(AssayExtension.class)
  static class LostUpdateCase {
    @Test
    void depositsAreNeverLost(Check check, ActorHarness actors) {
      actors.explore(
          run -> {
            ActorRef<Command> account = run.spawn("account", new Account());
            run.spawn("alice", new Depositor(account, 0)).tell(new Deposit(10));
            run.spawn("bob", new Depositor(account, 3)).tell(new Deposit(10));
            run.runUntilIdle();
            check.equal(run.await(account.ask(Read::new)), 20);
          });
    }
  }
}
