package dev.assay.pekko;

import static dev.assay.harness.Exploration.exhaustive;
import static dev.assay.harness.Exploration.schedules;
import static dev.assay.pekko.Actors.echo;
import static dev.assay.pekko.Actors.fragile;
import static dev.assay.pekko.Actors.named;
import static dev.assay.pekko.Actors.on;
import static dev.assay.pekko.Actors.relay;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.harness.Exploration;
import dev.assay.harness.ExplorationFailure;
import dev.assay.harness.Fault;
import dev.assay.harness.Ordering;
import dev.assay.pekko.Actors.Ping;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Extension;
import org.apache.pekko.actor.typed.ExtensionId;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Routers;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.apache.pekko.actor.typed.receptionist.ServiceKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class ExplorationTest {

  private PekkoHarness pekko;

  @BeforeEach
  void start(PekkoHarness harness) {
    pekko = harness;
  }

  /** Every sequence of reports that some schedule gives. */
  private Set<String> outcomes(Exploration how, BiConsumer<PekkoHarness, ActorRef<String>> setUp) {
    Set<String> outcomes = new HashSet<>();
    pekko.explore(
        how,
        run -> {
          PekkoProbe<String> out = run.probe("out");
          setUp.accept(run, out.ref());
          run.runUntilIdle();
          outcomes.add(String.join(",", out.receiveAll()));
        });
    return outcomes;
  }

  @Test
  void eachSenderKeepsItsOrder() {
    assertThat(
            outcomes(
                exhaustive(),
                (run, out) -> {
                  run.spawn("a", relay(out, context -> Feature.tell(out, "a1", "a2")));
                  run.spawn("b", relay(out, context -> out.tell("b")));
                }))
        .containsExactlyInAnyOrder("a1,a2,b", "a1,b,a2", "b,a1,a2");
  }

  @Test
  void aRelayOvertakesOnlyOnANetwork() {
    BiConsumer<PekkoHarness, ActorRef<String>> setUp =
        (run, out) -> {
          ActorRef<String> relay = run.spawn("relay", relay(out, context -> {}));
          out.tell("direct");
          relay.tell("relayed");
        };
    assertThat(outcomes(exhaustive(), setUp)).containsExactly("direct,relayed");
    assertThat(outcomes(exhaustive().ordering(Ordering.PER_PAIR), setUp))
        .containsExactlyInAnyOrder("direct,relayed", "relayed,direct");
  }

  @Test
  void aStopMayOvertakeMailButTerminatedComesLast() {
    assertThat(
            outcomes(
                exhaustive(),
                (run, out) ->
                    run.spawn(
                        "parent",
                        relay(
                            out,
                            context -> {
                              var child = context.spawn(fragile(context.getSelf()), "child");
                              context.watchWith(child, "gone");
                              Feature.tell(child, "a", "b");
                              context.stop(child);
                            }))))
        .containsExactlyInAnyOrder("gone", "a 1,gone", "a 1,b 2,gone");
  }

  @Test
  void aLaterMessageMayOvertakeTheReplyToAnAsk() {
    assertThat(
            outcomes(
                exhaustive(),
                (run, out) -> {
                  PekkoProbe<Ping> server = run.probe("server");
                  ActorRef<String> asker = Feature.asker(run, "reply", server.ref(), out);
                  server.receive().replyTo().tell("reply");
                  asker.tell("later");
                }))
        .containsExactlyInAnyOrder("reply,later", "later,reply");
  }

  @Test
  void aTimeoutRacesItsReplyOnlyWhenAskedTo() {
    BiConsumer<PekkoHarness, ActorRef<String>> setUp =
        (run, out) -> Feature.asker(run, "reply", run.spawn("echo", echo()), out);
    assertThat(outcomes(exhaustive(), setUp)).containsExactly("reply");
    assertThat(outcomes(exhaustive().racingTimers(), setUp))
        .containsExactlyInAnyOrder("reply", "TimeoutException");
  }

  @Test
  void theTestsOwnAskNeverLosesARace() {
    assertThat(
            outcomes(
                exhaustive().racingTimers(),
                (run, out) ->
                    out.tell(run.await(run.ask(run.spawn("echo", echo()), Actors::ping)))))
        .containsExactly("ping");
  }

  @Test
  void aDroppedReplyEndsInATimeout() {
    assertThat(
            outcomes(
                exhaustive().faults(Fault.drop(String.class).to("reply*")),
                (run, out) -> Feature.asker(run, "reply", run.spawn("echo", echo()), out)))
        .containsExactlyInAnyOrder("reply", "TimeoutException");
  }

  @Test
  void aMessageMayBeDuplicated() {
    assertThat(
            outcomes(
                exhaustive().faults(Fault.duplicate(String.class).to("counter")),
                (run, out) -> run.spawn("counter", fragile(out)).tell("a")))
        .containsExactlyInAnyOrder("a 1", "a 1,a 2");
  }

  @Test
  void aCrashGoesThroughSupervision() {
    Exploration crashes = exhaustive().faults(Fault.crash("actor"));
    assertThat(
            outcomes(crashes, (run, out) -> Feature.tell(run.spawn("actor", built(out)), "a", "b")))
        .containsExactlyInAnyOrder("", "1", "1,2");
    assertThat(
            outcomes(
                crashes,
                (run, out) -> {
                  var restarting =
                      Behaviors.supervise(built(out)).onFailure(SupervisorStrategy.restart());
                  Feature.tell(run.spawn("actor", restarting), "a", "b");
                }))
        .containsExactlyInAnyOrder("1,1", "1,2");
  }

  private static Behavior<String> built(ActorRef<String> out) {
    return Behaviors.setup(
        context -> {
          AtomicInteger count = new AtomicInteger();
          return Behaviors.receive(String.class)
              .onAnyMessage(
                  message -> {
                    out.tell(String.valueOf(count.incrementAndGet()));
                    return Behaviors.same();
                  })
              .build();
        });
  }

  @Test
  void aRandomRoutersChoiceIsSearchedAndReplayed() {
    Set<String> routees =
        outcomes(
            schedules(100),
            (run, out) ->
                run.spawn("pool", Routers.pool(3, named(out)).withRandomRouting()).tell("go"));
    assertThat(routees).containsExactlyInAnyOrder("$a", "$b", "$c");
    for (String routee : routees) {
      PekkoScenario avoidsIt =
          run -> {
            PekkoProbe<String> out = run.probe("out");
            run.spawn("pool", Routers.pool(3, named(out.ref())).withRandomRouting()).tell("go");
            assertThat(out.receive()).isNotEqualTo(routee);
          };
      String token =
          catchThrowableOfType(ExplorationFailure.class, () -> pekko.explore(avoidsIt)).token();
      assertThatThrownBy(() -> pekko.replay(token, avoidsIt))
          .hasMessageStartingWith("The replayed schedule failed");
    }
  }

  @Test
  void jitterIsTriedAtBothEnds() {
    Set<Long> delays = new HashSet<>();
    var backOff = SupervisorStrategy.restartWithBackoff(ofSeconds(1), ofSeconds(9), 1);
    pekko.explore(
        exhaustive(),
        run -> {
          PekkoProbe<String> out = run.probe("out");
          Instant start = run.clock().instant();
          var actor = run.spawn("a", Behaviors.supervise(fragile(out.ref())).onFailure(backOff));
          Feature.tell(actor, "boom", "back");
          out.expect("back 1");
          delays.add(run.clock().millis() - start.toEpochMilli());
        });
    assertThat(delays).hasSize(3).contains(1_000L, 1_999L);
  }

  @Test
  void schedulesShareASystemThatEndsWithTheExploration() {
    Set<ActorSystem<Void>> systems = new HashSet<>();
    pekko.explore(
        schedules(20),
        run -> {
          Feature.playAll(run);
          run.ask(run.<Ping>probe("unanswering").ref(), Actors::ping);
          run.runReady();
          systems.add(run.system());
        });
    assertThat(systems).singleElement().matches(system -> system.whenTerminated().isCompleted());
  }

  @Test
  void anAnonymousTopLevelActorHasTheSameNameInEverySchedule() {
    pekko.explore(
        schedules(3),
        run -> {
          ActorRef<Ping> actor = Adapter.spawnAnonymous(run.system().classicSystem(), echo());
          assertThat(actor.path().name()).isEqualTo("$a");
        });
  }

  @Test
  void aFailedScheduleLeavesNothingWithTheReceptionist() {
    PekkoScenario race =
        run -> {
          PekkoProbe<String> out = run.probe("out");
          for (String name : List.of("a", "b")) {
            run.spawn(name, relay(out.ref(), context -> out.ref().tell(name)));
          }
          PekkoProbe<Receptionist.Listing> listings = run.probe("listings");
          ServiceKey<String> key = ServiceKey.create(String.class, "key");
          run.system().receptionist().tell(Receptionist.register(key, out.ref()));
          run.system().receptionist().tell(Receptionist.find(key, listings.ref()));
          assertThat(listings.receive().getServiceInstances(key)).containsExactly(out.ref());
          out.expect("a");
        };
    assertThatThrownBy(() -> pekko.explore(race))
        .hasMessageContainingAll("out got the wrong message", "with 1 departure");
  }

  @Test
  void anExtensionsStateNeverReachesTheNextSchedule() {
    pekko.explore(
        schedules(5),
        run -> assertThat(Counter.ID.apply(run.system()).count.incrementAndGet()).isOne());
  }

  static final class Counter implements Extension {
    static final ExtensionId<Counter> ID =
        new ExtensionId<>() {
          @Override
          public Counter createExtension(ActorSystem<?> system) {
            return new Counter();
          }
        };

    final AtomicInteger count = new AtomicInteger();
  }

  @Test
  void aFailedCheckInAScenarioIsOneFailureWithAToken() {
    assertThat(Engine.failureOf(CheckCase.class))
        .hasMessageContainingAll("the first", "* 1  b → judge: b", "-Dassay.replay=");
  }

  @ExtendWith(AssayExtension.class)
  static class CheckCase {
    @Test
    void inASupervisedActor(Check check, PekkoHarness pekko) {
      pekko.explore(
          run -> {
            AtomicInteger seen = new AtomicInteger();
            Behavior<String> judging =
                on(
                    (context, name) ->
                        check.equal(seen.getAndIncrement() == 0 ? name : "a", "a", "the first"));
            ActorRef<String> judge =
                run.spawn(
                    "judge",
                    Behaviors.supervise(judging)
                        .onFailure(Throwable.class, SupervisorStrategy.resume()));
            run.spawn("a", relay(judge, context -> judge.tell("a")));
            run.spawn("b", relay(judge, context -> judge.tell("b")));
          });
    }
  }
}
