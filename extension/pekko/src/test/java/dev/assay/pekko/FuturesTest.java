package dev.assay.pekko;

import static dev.assay.harness.Exploration.schedules;
import static dev.assay.pekko.Actors.echo;
import static dev.assay.pekko.Actors.on;
import static dev.assay.pekko.Actors.relay;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.HOURS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.pekko.Actors.Ping;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.pattern.CircuitBreaker;
import org.apache.pekko.pattern.Patterns;
import org.apache.pekko.pattern.StatusReply;
import org.apache.pekko.stream.DelayOverflowStrategy;
import org.apache.pekko.stream.Materializer;
import org.apache.pekko.stream.javadsl.Sink;
import org.apache.pekko.stream.javadsl.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import scala.concurrent.Await;
import scala.concurrent.duration.FiniteDuration;
import scala.jdk.javaapi.FutureConverters;

@ExtendWith(AssayExtension.class)
class FuturesTest {

  private PekkoHarness pekko;
  private PekkoProbe<String> out;
  private ActorRef<Ping> echo;
  private ActorRef<Ping> mute;

  @BeforeEach
  void start(PekkoHarness harness) {
    pekko = harness;
    out = pekko.probe("out");
    echo = pekko.spawn("echo", echo());
    mute = pekko.spawn("mute", Behaviors.ignore());
  }

  private CompletableFuture<String> ask(ActorRef<Ping> actor) {
    CompletionStage<String> reply =
        AskPattern.ask(actor, to -> new Ping("hi", to), ofHours(9), pekko.system().scheduler());
    return reply.toCompletableFuture();
  }

  private Duration elapsed() {
    return Duration.between(Instant.parse("2000-01-01T00:00:00Z"), pekko.clock().instant());
  }

  @Test
  void anActorsAskIsInTheTrace() {
    Feature.asker(pekko, "alice", echo, out.ref());
    out.expect("alice");
    assertThat(pekko.trace().toString().stripIndent() + "\n")
        .isEqualTo(
            """
            1  alice → echo: Ping[text=alice, replyTo=Actor[pekko://assay/temp/echo$1#0]]
            2  echo → alice:future: alice
            3  alice:future → alice: alice
            4  alice → out: alice
            """);
  }

  @Test
  void theTestMayBlockOnAskPatternAndOnItsDependents() throws Exception {
    assertThat(ask(echo).join()).isEqualTo("hi");
    assertThat(ask(echo).get()).isEqualTo("hi");
    assertThat(ask(echo).thenApply(String::length).thenApplyAsync(n -> n + 1).join()).isEqualTo(3);
    assertThat(ask(echo).thenCombine(ask(echo), String::concat).get(1, HOURS)).isEqualTo("hihi");
    assertThat(elapsed()).isZero();
    assertThat(ask(mute).exceptionally(failure -> "none").join()).isEqualTo("none");
    assertThat(elapsed()).hasHours(9);
  }

  @Test
  void everyTimeoutIsVirtual() {
    assertThatThrownBy(() -> ask(mute).get(1, HOURS)).isInstanceOf(TimeoutException.class);
    assertThatThrownBy(() -> ask(mute).orTimeout(1, HOURS).join())
        .hasCauseInstanceOf(TimeoutException.class);
    assertThat(ask(mute).completeOnTimeout("late", 1, HOURS).join()).isEqualTo("late");
    assertThatThrownBy(() -> pekko.await(pekko.<Ping, String>ask(mute, to -> new Ping("", to))))
        .hasCauseInstanceOf(TimeoutException.class);
    assertThat(elapsed()).hasMinutes(181);
  }

  @Test
  void anActorMayJoinOrAwait() {
    Feature.tell(
        pekko.spawn(
            "blocker",
            Behaviors.receiveMessage(
                how -> {
                  out.ref().tell(how.equals("join") ? ask(echo).join() : await(how));
                  return Behaviors.same();
                })),
        "join",
        "await",
        "await in vain");
    assertThat(out.receive(3)).containsExactly("hi", "hi", "timed out");
    assertThat(elapsed()).hasMinutes(5);
  }

  private String await(String how) throws Exception {
    var reply = FutureConverters.asScala(ask(how.equals("await") ? echo : mute));
    try {
      return Await.result(reply, FiniteDuration.create(5, MINUTES));
    } catch (TimeoutException e) {
      return "timed out";
    }
  }

  @Test
  void classicAskAndPipeAreControlled() throws Exception {
    ActorRef<String> upper =
        pekko.spawn(
            "upper",
            on((context, text) -> Adapter.toClassic(context).sender().tell(text + "!", null)));
    var classic = Adapter.toClassic(upper);
    Patterns.pipe(Patterns.ask(classic, "java", ofSeconds(1)), pekko.system().executionContext())
        .to(Adapter.toClassic(out.ref()));
    out.expect("java!");
    assertThat(Await.result(Patterns.ask(classic, "scala", 1000), FiniteDuration.create(1, HOURS)))
        .isEqualTo("scala!");
  }

  @Test
  void askWithStatusCarriesAnError() {
    ActorRef<ActorRef<StatusReply<String>>> refuser =
        pekko.spawn("refuser", on((context, to) -> to.tell(StatusReply.error("no"))));
    pekko.spawn(
        "asker",
        relay(
            out.ref(),
            context ->
                context.askWithStatus(
                    String.class, refuser, ofSeconds(1), to -> to, (ok, no) -> no.getMessage())));
    out.expect("no");
  }

  @Test
  void retriesAndCircuitBreakersRunOnVirtualTime() {
    var classic = pekko.system().classicSystem();
    CircuitBreaker breaker =
        CircuitBreaker.create(classic.scheduler(), 1, ofHours(1), ofHours(2)).withRandomFactor(0.5);
    List<String> outcomes = new ArrayList<>();
    var reply =
        Patterns.retry(
            () ->
                breaker
                    .callWithCircuitBreakerCS(() -> ask(outcomes.isEmpty() ? mute : echo))
                    .whenComplete((text, failure) -> outcomes.add(Actors.outcome(text, failure))),
            9,
            Duration.ofMinutes(10),
            ofHours(9),
            0.2,
            classic);
    assertThat(pekko.await(reply)).isEqualTo("hi");
    assertThat(outcomes).contains("CircuitBreakerOpenException").endsWith("hi");
    assertThat(elapsed()).isGreaterThanOrEqualTo(ofHours(3));
  }

  @Test
  void streamsRunOnVirtualTime() {
    var delayed =
        Source.from(List.of(1, 2, 3))
            .throttle(1, ofHours(1))
            .delay(ofSeconds(10), DelayOverflowStrategy.backpressure())
            .runWith(Sink.seq(), pekko.system());
    assertThat(pekko.await(delayed)).containsExactly(1, 2, 3);
    assertThat(elapsed()).isEqualTo(ofHours(2).plusSeconds(10));
    var idle = Source.never().idleTimeout(ofSeconds(30)).run(pekko.system());
    assertThatThrownBy(() -> pekko.await(idle)).hasCauseInstanceOf(TimeoutException.class);
  }

  @Test
  void anActorMayHaveAMaterializerOfItsOwn() {
    pekko.explore(
        schedules(30),
        run -> {
          PekkoProbe<String> words = run.probe("words");
          run.spawn(
              "streamer",
              relay(
                  words.ref(),
                  context ->
                      context.pipeToSelf(
                          Source.from(List.of("a", "b"))
                              .runFold(
                                  "", String::concat, Materializer.createMaterializer(context)),
                          Actors::outcome)));
          words.expect("ab");
        });
  }
}
