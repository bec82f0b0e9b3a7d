package dev.assay.pekko;

import static dev.assay.pekko.Actors.echo;
import static dev.assay.pekko.Actors.fragile;
import static dev.assay.pekko.Actors.on;
import static dev.assay.pekko.Actors.relay;
import static dev.assay.pekko.Feature.tell;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.harness.Trace;
import dev.assay.pekko.Actors.Ping;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.pekko.actor.AbstractActorWithStash;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.DeadLetter;
import org.apache.pekko.actor.InvalidActorNameException;
import org.apache.pekko.actor.Props;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.MailboxSelector;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.eventstream.EventStream;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class HarnessTest {

  private PekkoHarness pekko;
  private PekkoProbe<String> out;

  @BeforeEach
  void start(PekkoHarness harness) {
    pekko = harness;
    out = pekko.probe("out");
  }

  @Test
  void spawnRunsOnlyTheSetupAndTellOnlyQueues() {
    List<String> seen = new ArrayList<>();
    ActorRef<String> actor =
        pekko.spawn(
            "actor",
            Behaviors.setup(
                context -> {
                  seen.add("setup on " + Thread.currentThread().getName());
                  return on((same, message) -> seen.add(message));
                }));
    actor.tell("hello");
    String setup = "setup on " + Thread.currentThread().getName();
    assertThat(seen).containsExactly(setup);
    pekko.runUntilIdle();
    assertThat(seen).containsExactly(setup, "hello");
    assertThat(actor.path().toStringWithoutAddress()).isEqualTo("/user/actor");
  }

  @Test
  void theTraceNamesActorsAndShowsMessagesWithoutTheirWrappers() {
    pekko.spawn(
        "parent",
        relay(
            out.ref(),
            context -> {
              ActorRef<Integer> numbers = context.messageAdapter(Integer.class, n -> "got " + n);
              ActorRef<String> child =
                  context.spawn(on((same, text) -> numbers.tell(text.length())), "child");
              context.watchWith(child, "gone");
              child.tell("four");
              context.stop(child);
              context.scheduleOnce(ofSeconds(1), child, "late");
            }));
    pekko.runUntilIdle();
    assertThat(pekko.trace().steps())
        .map(Trace.Step::toString)
        .containsExactly(
            "parent → parent/child: (start)",
            "parent → parent/child: four",
            "parent → parent/child: (stop)",
            "parent/child → parent: 4",
            "parent/child → parent: (has stopped)",
            "parent → out: got 4",
            "parent → parent: Terminated(parent/child)",
            "parent → out: gone",
            "timer → parent/child: late   <- dead letter: parent/child has stopped");
  }

  @Test
  void anHourOfTimersIsExact() {
    pekko.spawn(
        "alarm", relay(out.ref(), context -> context.scheduleOnce(ofHours(1), out.ref(), "ring")));
    out.expectNoMessage(ofHours(1).minusNanos(1));
    out.expect("ring");
    assertThat(pekko.clock().instant()).isEqualTo(Instant.parse("2000-01-01T01:00:00Z"));
  }

  @Test
  void periodicTimersAndReceiveTimeoutsDoNotKeepItRunning() {
    pekko.spawn(
        "ticker",
        Behaviors.<String>withTimers(
            timers -> {
              timers.startTimerWithFixedDelay("delay", ofSeconds(1));
              timers.startTimerAtFixedRate("rate", ofSeconds(1));
              return relay(out.ref(), context -> context.setReceiveTimeout(ofMillis(10), "idle"));
            }));
    pekko.runUntilIdle();
    assertThat(out.receiveAll()).isEmpty();
    out.expect("idle");
  }

  @Test
  void theSchedulerRunsAndCancelsTasks() {
    var scheduler = pekko.system().scheduler();
    var pool = pekko.system().executionContext();
    List<String> ran = new ArrayList<>();
    Duration second = ofSeconds(1);
    Cancellable once = scheduler.scheduleOnce(second, () -> ran.add("once"), pool);
    Cancellable rate = scheduler.scheduleAtFixedRate(second, second, () -> ran.add("rate"), pool);
    Cancellable delay =
        scheduler.scheduleWithFixedDelay(second, second, () -> ran.add("delay"), pool);
    pekko.advance(ofSeconds(2));
    assertThat(List.of(once.cancel(), rate.cancel(), delay.cancel(), delay.cancel()))
        .containsExactly(false, true, true, false);
    pekko.advance(ofSeconds(9));
    assertThat(ran).containsExactly("once", "rate", "delay", "rate", "delay");
    assertThat(delay.isCancelled()).isTrue();
  }

  @Test
  void stopWaitsAndFreesTheName() {
    ActorRef<String> actor =
        pekko.spawn(
            "actor",
            Behaviors.receive(String.class)
                .onSignal(
                    PostStop.class,
                    signal -> {
                      out.ref().tell("stopped");
                      return Behaviors.same();
                    })
                .build());
    assertThatThrownBy(() -> pekko.spawn("actor", echo()))
        .isInstanceOf(InvalidActorNameException.class);
    pekko.stop(actor);
    out.expect("stopped");
    pekko.spawn("actor", echo()).tell(new Ping("again", out.ref()));
    out.expect("again");
  }

  @Test
  void expectTerminatedFailsForAnActorThatLives() {
    ActorRef<String> actor = pekko.spawn("actor", fragile(out.ref()));
    assertThatThrownBy(() -> out.expectTerminated(actor))
        .hasMessageStartingWith("The test is waiting for actor to stop, but nothing pending");
    actor.tell("stop");
    out.expectTerminated(actor);
  }

  @Test
  void deadAndUnhandledLettersAreInTheTraceAndOnTheEventStream() {
    PekkoProbe<DeadLetter> letters = pekko.probe("letters");
    pekko.system().eventStream().tell(new EventStream.Subscribe<>(DeadLetter.class, letters.ref()));
    tell(pekko.spawn("actor", fragile(out.ref())), "stop", "too late");
    pekko.spawn("empty", Behaviors.empty()).tell("odd");
    assertThat(letters.receive().message()).isEqualTo("too late");
    assertThat(pekko.trace().steps())
        .map(Trace.Step::toString)
        .contains(
            "test → actor: too late   <- dead letter: actor has stopped",
            "test → empty: odd   <- unhandled");
  }

  @Test
  void aBoundedMailboxOverflows() {
    tell(pekko.spawn("small", fragile(out.ref()), MailboxSelector.bounded(2)), "a", "b", "c");
    pekko.runUntilIdle();
    assertThat(out.receiveAll()).containsExactly("a 1", "b 2");
    assertThat(pekko.trace().deadLetters())
        .map(Trace.Step::toString)
        .containsExactly("test → small: c   <- dead letter: the mailbox is full");
  }

  @Test
  void restartLimitsCountVirtualTime() {
    pekko.allowFailure(IllegalStateException.class);
    ActorRef<String> actor =
        pekko.spawn(
            "actor",
            Behaviors.supervise(fragile(out.ref()))
                .onFailure(SupervisorStrategy.restart().withLimit(1, ofHours(1))));
    for (int i = 0; i < 3; i++) {
      tell(actor, "boom", "alive");
      out.expect("alive 1");
      pekko.advance(ofHours(2));
    }
    tell(actor, "boom", "boom");
    out.expectTerminated(actor);
  }

  @Test
  void classicActorsRunTooWithTheirStash() {
    var classic =
        pekko.system().classicSystem().actorOf(Props.create(Gate.class, () -> new Gate(out.ref())));
    tell(Adapter.toTyped(classic), "first", "second", "open", "third");
    assertThat(out.receive(3)).containsExactly("first", "second", "third");
  }

  static final class Gate extends AbstractActorWithStash {
    private final ActorRef<String> out;

    Gate(ActorRef<String> out) {
      this.out = out;
    }

    @Override
    public Receive createReceive() {
      return receiveBuilder()
          .matchEquals(
              "open",
              open -> {
                unstashAll();
                getContext().become(receiveBuilder().match(String.class, out::tell).build());
              })
          .matchAny(other -> stash())
          .build();
    }
  }

  @Test
  void theCodeUnderTestMayTerminateTheSystem() {
    ActorRef<String> actor =
        pekko.spawn("actor", on((context, m) -> context.getSystem().terminate()));
    actor.tell("go");
    pekko.await(pekko.system().getWhenTerminated());
    out.expectTerminated(actor);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void followsATestToAnotherThread() {
    Feature.asker(pekko, "asker", pekko.spawn("echo", echo()), out.ref());
    out.expect("asker");
  }
}
