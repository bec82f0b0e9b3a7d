package dev.assay.harness;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorRef;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.opentest4j.AssertionFailedError;

/** Driving, virtual time, probes and the trace, in arrival order. */
@ExtendWith(AssayExtension.class)
class HarnessTest {

  private final ActorHarness actors;
  private final Probe<Object> probe;
  private final Instant start;

  HarnessTest(ActorHarness actors) {
    this.actors = actors;
    this.probe = actors.probe("probe");
    this.start = actors.clock().instant();
  }

  private Duration elapsed() {
    return Duration.between(start, actors.clock().instant());
  }

  /** Takes a duration, and tells the probe "ring" after it. */
  private ActorRef<Object> alarm() {
    return actors.spawn(
        "alarm",
        (context, message) -> {
          if (message instanceof Duration delay) {
            context.schedule(delay, "ring");
          } else {
            probe.ref().tell(message);
          }
        });
  }

  @Test
  void nothingMovesUntilTheTestDrivesAndThenOnItsThread() {
    List<Thread> threads = new ArrayList<>();
    actors.spawn("a", (context, message) -> threads.add(Thread.currentThread())).tell("go");
    assertThat(threads).isEmpty();
    actors.runReady();
    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(start).isEqualTo("2000-01-01T00:00:00Z");
  }

  @Test
  void advanceFiresExactlyTheTimersThatFallDue() {
    alarm().tell(ofHours(1));
    actors.runReady();
    actors.advance(ofHours(1).minusNanos(1));
    assertThat(probe.receiveAll()).isEmpty();
    actors.advance(Duration.ofNanos(1));
    assertThat(probe.receiveAll()).containsExactly("ring");
    assertThat(actors.clock().withZone(ZoneOffset.ofHours(2)).instant())
        .isEqualTo(start.plus(ofHours(1)));
  }

  @Test
  void runUntilIdleFiresOneShotTimersButPeriodicWorkDoesNotKeepItRunning() {
    ActorRef<Object> alarm = alarm();
    Future<?> ticker =
        actors.pool("pool").scheduleAtFixedRate(() -> alarm.tell(ofHours(1)), 1, 1, SECONDS);
    actors
        .spawn(
            "heart",
            (context, beat) -> {
              if (beat.equals("start")) {
                context.scheduleRepeatedly(ofSeconds(1), "beat");
              }
            })
        .tell("start");
    alarm.tell(ofSeconds(10));
    actors.runUntilIdle();
    assertThat(elapsed()).isEqualTo(ofSeconds(10));
    assertThat(probe.receiveAll()).containsExactly("ring");
    assertThat(ticker).isNotDone();
  }

  @Test
  void anAnsweredOrCancelledAskLeavesNoTimerBehind() {
    ActorRef<Bank.Command> account = actors.spawn("account", new Bank.Account());
    actors.await(account.ask(Bank.Read::new));
    account.ask(replyTo -> new Bank.Add(1)).cancel(false);
    actors.runUntilIdle();
    assertThat(elapsed()).isZero();
  }

  @Test
  void aRetryWithADayOfBackOffTakesNoRealTime() {
    ScheduledExecutorService pool = actors.pool("pool");
    CompletableFuture<Integer> attempts = new CompletableFuture<>();
    class Retry implements Runnable {
      int attempt;

      @Override
      public void run() {
        if (elapsed().toDays() >= 1) {
          attempts.complete(attempt);
        } else {
          assertThat(pool.schedule(this, 1L << attempt++, SECONDS).isDone()).isFalse();
        }
      }
    }
    pool.execute(new Retry());
    assertThat(actors.await(attempts)).isEqualTo(17);
    assertThat(elapsed()).isEqualTo(ofSeconds((1 << 17) - 1));
  }

  @Test
  void whatIsChainedToAnAskStaysInTheSimulation() throws Exception {
    ActorRef<Bank.Command> account = actors.spawn("account", new Bank.Account());
    assertThat(account.ask(Bank.Read::new).thenApplyAsync(balance -> Thread.currentThread()).join())
        .isSameAs(Thread.currentThread());
    CompletableFuture<Object> unanswered = account.ask(replyTo -> new Bank.Add(1));
    assertThatThrownBy(() -> unanswered.get(2, SECONDS)).isInstanceOf(TimeoutException.class);
    assertThat(unanswered.copy().completeOnTimeout("default", 1, SECONDS).get())
        .isEqualTo("default");
    assertThatThrownBy(() -> actors.await(unanswered.orTimeout(1, SECONDS)))
        .isInstanceOf(CompletionException.class)
        .hasCauseInstanceOf(TimeoutException.class);
    assertThat(elapsed()).isEqualTo(ofSeconds(4));
  }

  @Test
  void anActorThatWaitsForAnAnswerTakesNoOtherMessageMeanwhile() {
    ActorRef<Bank.Command> account = actors.spawn("account", new Bank.Account());
    ActorRef<String> client =
        actors.spawn(
            "client",
            (context, name) -> {
              probe.ref().tell(name + " asks");
              probe.ref().tell(name + " has " + account.ask(Bank.Read::new).get());
            });
    client.tell("first");
    client.tell("second");
    assertThat(probe.receive(4))
        .containsExactly("first asks", "first has 0", "second asks", "second has 0");
  }

  @Test
  void aProbeTakesMessagesInOrderAndMovesTimeIfItMust() {
    List.of("a", 1, new int[] {2}, "skip", 3.0, "skip", "end").forEach(probe.ref()::tell);
    ActorRef<Object> alarm = alarm();
    alarm.tell(ofHours(2));

    assertThat(probe.expect("a")).isEqualTo("a");
    assertThat(probe.expect(Integer.class)).isOne();
    probe.expect(new int[] {2});
    assertThat(probe.fishFor(Double.class)).isEqualTo(3.0);
    assertThat(probe.fishFor(message -> !message.equals("skip"))).isEqualTo("end");
    probe.expectNoMessage(ofHours(1));
    probe.expect(new Condition<>("ring"::equals, "the alarm"));
    assertThat(elapsed()).isEqualTo(ofHours(2));
    alarm.requestStop();
    probe.expectTerminated(alarm);
    assertThat(alarm.isStopped()).isTrue();
  }

  @Test
  void aWrongMessageShowsBothValuesAndTheTrace() {
    alarm().tell(ofSeconds(90));
    assertThatThrownBy(() -> probe.expect("knock"))
        .isInstanceOfSatisfying(
            AssertionFailedError.class, e -> assertThat(e.getActual().getValue()).isEqualTo("ring"))
        .hasMessage(
            """
            probe got the wrong message
              expected: knock
              actual  : ring

            Trace:
                1  test → alarm: PT1M30S
                   -- at 1min 30s
                2  timer → alarm: ring
                3  alarm → probe: ring\
            """);
  }

  @Test
  void everyOtherExpectationCanFailToo() {
    List.of(1, 1, 1, 1).forEach(probe.ref()::tell);
    assertThatThrownBy(() -> probe.expect(1L))
        .hasMessageContainingAll("expected: 1 (Long)", "1 (Integer)");
    assertThatThrownBy(() -> probe.expect(String.class))
        .hasMessageContaining("a message of type String");
    assertThatThrownBy(() -> probe.expect(new Condition<>(m -> false, "a miracle")))
        .hasMessageContaining("expected: a miracle");
    assertThatThrownBy(() -> probe.expectNoMessage(Duration.ZERO))
        .hasMessageContaining("no message for 0s");
    assertThatThrownBy(() -> probe.receive(3))
        .hasMessageContaining("waiting for message 2 of 3 at probe");
    assertThatThrownBy(() -> probe.fishFor(String.class)).hasMessageContaining("nothing pending");
    assertThatThrownBy(() -> probe.expectTerminated(alarm()))
        .hasMessageContaining("waiting for alarm to stop");
    assertThatIllegalArgumentException().isThrownBy(() -> probe.expectNoMessage(ofSeconds(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> probe.receive(-1));
  }

  @Test
  void deadLettersAreInTheTrace() {
    ActorRef<String> quitter = actors.spawn("quitter", (context, message) -> context.stop());
    quitter.tell("first");
    quitter.tell("queued");
    actors.runUntilIdle();
    quitter.tell("late");
    assertThat(actors.trace().deadLetters())
        .extracting(Object::toString)
        .containsExactly(
            "test → quitter: queued   <- dead letter",
            "test → quitter: late   <- dead letter: quitter has stopped");
  }

  @Test
  void theTraceShowsAMessageAsItWasDeliveredWhateverItsToStringDoes() {
    class Broken {
      @Override
      public String toString() {
        throw new StackOverflowError();
      }
    }
    ActorRef<Object> sink =
        actors.spawn(
            "probe",
            (context, message) -> {
              if (message instanceof List<?> list) {
                list.clear();
              }
            });
    List.of(
            new ArrayList<>(List.of("sent")),
            new Broken(),
            new Object(),
            "a\nb\033",
            "x".repeat(1_000_000),
            new byte[60])
        .forEach(sink::tell);
    actors.runUntilIdle();

    assertThat(actors.trace().steps()).extracting(Trace.Step::to).containsOnly("probe#2");
    assertThat(actors.trace().steps())
        .extracting(Trace.Step::message)
        .containsExactly(
            "[sent]",
            "Broken (toString threw StackOverflowError)",
            "Object",
            "a\\nb\\u001b",
            "x".repeat(200) + "... (1000000 characters)",
            "[" + "0, ".repeat(50) + "... (60 elements)]");
  }

  @Test
  void aLongTraceIsBoundedAndStopsAskingForHugeTexts() {
    AtomicInteger asked = new AtomicInteger();
    String huge = "x".repeat(1_000_000);
    class Huge {
      @Override
      public String toString() {
        return asked.incrementAndGet() > 0 ? huge : "";
      }
    }
    ActorRef<Huge> sink = actors.spawn("sink", (context, message) -> {});
    IntStream.range(0, 30_000).forEach(i -> sink.tell(new Huge()));
    actors.runUntilIdle();

    assertThat(asked).hasValueLessThan(100);
    assertThat(actors.trace().steps()).hasSize(10_100);
    assertThat(actors.trace().toString())
        .contains("29950 steps left out", "30000  test → sink")
        .hasSizeLessThan(8_000);
  }
}
