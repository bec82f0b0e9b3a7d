package dev.assay.pekko;

import static dev.assay.harness.Exploration.schedules;
import static dev.assay.pekko.Actors.fragile;
import static dev.assay.pekko.Actors.on;
import static dev.assay.pekko.Actors.relay;
import static dev.assay.pekko.Engine.failureOf;
import static dev.assay.pekko.Engine.printed;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.assay.AssayExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.pekko.actor.AbstractActor;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ChildFailed;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.PreRestart;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Routers;
import org.apache.pekko.routing.BalancingPool;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.testkit.javadsl.TestKit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No body here drives the simulation or checks anything, unless it must: each would pass. */
class NoSilentPassTest {

  /** Arranges for the fault to be run somewhere. */
  interface Place extends Function<Runnable, PekkoScenario> {}

  private static Named<Place> place(String name, Place place) {
    return named(name, place);
  }

  private static Named<Place> actor(String name, Function<Runnable, Behavior<String>> behavior) {
    return place(name, fault -> pekko -> pekko.spawn("actor", behavior.apply(fault)).tell("boom"));
  }

  private static Behavior<String> handler(Runnable fault) {
    return on((context, message) -> fault.run());
  }

  private static Behavior<String> onSignal(Class<? extends Signal> type, Runnable fault) {
    return Behaviors.receive(String.class)
        .onAnyMessage(
            message -> {
              if (type == PreRestart.class) {
                throw new ArithmeticException();
              }
              return Behaviors.same();
            })
        .onSignal(
            type,
            signal -> {
              fault.run();
              return Behaviors.same();
            })
        .build();
  }

  private static Behavior<String> supervised(Behavior<String> behavior, SupervisorStrategy how) {
    return Behaviors.supervise(behavior).onFailure(Throwable.class, how);
  }

  private static Behavior<String> failingAdapter(Runnable fault) {
    return Behaviors.setup(
        context -> {
          context.pipeToSelf(
              CompletableFuture.completedFuture(""),
              (value, failure) -> {
                fault.run();
                return value;
              });
          return Behaviors.receive(String.class).build();
        });
  }

  private static Behavior<String> unstashing(Runnable fault) {
    return Behaviors.withStash(
        1,
        stash ->
            Behaviors.receiveMessage(message -> stash.stash(message).unstashAll(handler(fault))));
  }

  static Stream<Named<Place>> unsupervised() {
    SupervisorStrategy restart = SupervisorStrategy.restart();
    return Stream.of(
        actor("a handler", NoSilentPassTest::handler),
        actor("the setup", fault -> relay(null, context -> fault.run())),
        actor("a router's worker", fault -> Routers.pool(2, handler(fault))),
        actor("an unstashed message", NoSilentPassTest::unstashing),
        actor("an adapter", NoSilentPassTest::failingAdapter),
        actor("PostStop at tear-down", fault -> onSignal(PostStop.class, fault)),
        actor("PreRestart", fault -> supervised(onSignal(PreRestart.class, fault), restart)),
        actor(
            "beyond the restart limit",
            fault ->
                supervised(handler(fault), SupervisorStrategy.restart().withLimit(0, ofMillis(9)))),
        place("a task", fault -> pekko -> pekko.system().executionContext().execute(fault)),
        place(
            "a system actor",
            fault ->
                pekko ->
                    pekko.system().systemActorOf(handler(fault), "own", Props.empty()).tell("go")),
        place(
            "a classic actor",
            fault ->
                pekko -> pekko.system().classicSystem().actorOf(classic(fault)).tell("go", null)));
  }

  private static org.apache.pekko.actor.Props classic(Runnable fault) {
    return org.apache.pekko.actor.Props.create(
        AbstractActor.class,
        () ->
            new AbstractActor() {
              @Override
              public Receive createReceive() {
                return receiveBuilder().matchAny(message -> fault.run()).build();
              }
            });
  }

  static Stream<Named<Place>> supervised() {
    return Stream.of(
        actor("restart", fault -> supervised(handler(fault), SupervisorStrategy.restart())),
        actor("resume", fault -> supervised(handler(fault), SupervisorStrategy.resume())),
        actor("stop", fault -> supervised(handler(fault), SupervisorStrategy.stop())),
        actor(
            "a piped future",
            fault ->
                Behaviors.setup(
                    context -> {
                      var task = CompletableFuture.runAsync(fault, context.getExecutionContext());
                      context.pipeToSelf(task, (done, failure) -> "over");
                      return Behaviors.ignore();
                    })),
        place(
            "a stream",
            fault -> pekko -> Source.single(1).runForeach(one -> fault.run(), pekko.system())),
        place(
            "an ask's callback",
            fault ->
                pekko ->
                    pekko
                        .<Actors.Ping, String>ask(
                            pekko.spawn("echo", Actors.echo()), to -> new Actors.Ping("", to))
                        .thenRun(fault)));
  }

  @ParameterizedTest
  @MethodSource("unsupervised")
  void anExceptionFailsTheTest(Place place) {
    RuntimeException bug = new IllegalStateException("the bug");
    Runnable fault =
        () -> {
          throw bug;
        };
    assertThat(failureOf(place.apply(fault)))
        .hasMessageContaining("failed, and nothing handled it:\n  " + bug)
        .cause()
        .isSameAs(bug);
  }

  @ParameterizedTest
  @MethodSource({"unsupervised", "supervised"})
  void anAssertionErrorFailsTheTest(Place place) {
    AssertionError wrong = new AssertionError("the wrong value");
    Runnable fault =
        () -> {
          throw wrong;
        };
    assertThat(failureOf(place.apply(fault))).cause().isSameAs(wrong);
  }

  @ParameterizedTest
  @MethodSource("supervised")
  @ExtendWith(AssayExtension.class)
  void aHandledExceptionDoesNot(Place place, PekkoHarness pekko) throws Exception {
    List<String> thrown = new ArrayList<>();
    Runnable fault =
        () -> {
          thrown.add("once");
          throw new IllegalStateException();
        };
    place.apply(fault).run(pekko);
    pekko.runUntilIdle();
    assertThat(thrown).hasSize(1);
  }

  @Test
  void theFailureShowsTheTrace() {
    assertThat(failureOf(pekko -> pekko.spawn("actor", fragile(null)).tell("boom")))
        .hasMessage(
            """
            actor failed, and nothing handled it:
              java.lang.IllegalStateException: boom

            Trace:
                1  test → actor: boom   <- threw java.lang.IllegalStateException: boom""");
  }

  @Test
  @ExtendWith(AssayExtension.class)
  void anAllowedFailureReachesTheParent(PekkoHarness pekko) {
    pekko.allowFailure(IllegalStateException.class);
    pekko.explore(
        schedules(5),
        run -> {
          PekkoProbe<String> out = run.probe("out");
          run.spawn(
              "parent",
              Behaviors.<String>setup(
                  context -> {
                    ActorRef<String> child = context.spawn(fragile(out.ref()), "child");
                    context.watch(child);
                    child.tell("boom");
                    return onSignal(ChildFailed.class, () -> out.ref().tell("noticed"));
                  }));
          out.expect("noticed");
        });
  }

  @Test
  void allowingOneTypeAllowsNoOther() {
    Throwable failure =
        failureOf(
            pekko -> {
              pekko.allowFailure(ArithmeticException.class);
              pekko.spawn("actor", fragile(null)).tell("boom");
            });
    assertThat(failure).hasMessageStartingWith("actor failed");
  }

  @Test
  void aFatalErrorFailsTheTestAndNotTheJvm() {
    Runnable fault =
        () -> {
          throw new NoClassDefFoundError("Missing");
        };
    assertThat(failureOf(pekko -> pekko.spawn("actor", handler(fault)).tell("go")))
        .hasCauseInstanceOf(NoClassDefFoundError.class);
  }

  @Test
  void bareSupplyAsyncIsNamedThoughItAnswersAfterTheTest() {
    Semaphore gate = new Semaphore(0);
    Throwable failure =
        failureOf(
            pekko -> {
              pekko.spawn("actor", pipingFromARealThread(gate));
              gate.release();
            });
    assertThat(printed(failure)).contains("CompletableFuture.supplyAsync and runAsync without an");
  }

  @Test
  void bareSupplyAsyncIsNamedThoughItNeverAnswers() {
    Semaphore gate = new Semaphore(0);
    try {
      Throwable failure =
          failureOf(pekko -> pekko.explore(run -> run.spawn("slow", pipingFromARealThread(gate))));
      assertThat(printed(failure)).contains("slow still waits in pipeToSelf", "supplyAsync");
    } finally {
      gate.release(Integer.MAX_VALUE);
    }
  }

  private static Behavior<String> pipingFromARealThread(Semaphore gate) {
    return relay(
        null,
        context ->
            context.pipeToSelf(
                CompletableFuture.supplyAsync(
                    () -> {
                      gate.acquireUninterruptibly();
                      return "done";
                    }),
                Actors::outcome));
  }

  @Test
  @ExtendWith(AssayExtension.class)
  void aStandInThatNeverCompletesIsNoFault(PekkoHarness pekko) {
    PekkoProbe<String> out = pekko.probe("out");
    CompletableFuture<String> never = new CompletableFuture<>();
    pekko.spawn("actor", relay(out.ref(), context -> context.pipeToSelf(never, Actors::outcome)));
    out.expectNoMessage(ofMillis(1));
  }

  @Test
  void aBalancingPoolIsNamed() {
    Throwable failure =
        failureOf(
            pekko ->
                pekko
                    .system()
                    .classicSystem()
                    .actorOf(new BalancingPool(1).props(classic(() -> {})), "pool"));
    assertThat(failure).hasMessageContainingAll("would run on real threads", "BalancingPool");
  }

  @Test
  void aProbeOfTheTestKitIsNamed() {
    assertThat(failureOf(pekko -> TestProbe.create(pekko.system())))
        .hasMessageStartingWith("A TestProbe of Pekko's TestKit waits in real time");
    assertThat(failureOf(pekko -> new TestKit(pekko.system().classicSystem()).getRef()))
        .hasMessageStartingWith("A TestProbe of Pekko's TestKit waits in real time");
  }

  @Test
  void aHandlerThatBlocksIsStopped() {
    Throwable failure =
        failureOf(
            pekko -> {
              pekko.maxBlocked(ofMillis(100));
              Behavior<String> blocking =
                  Behaviors.receiveMessage(
                      message -> {
                        new CountDownLatch(1).await();
                        return Behaviors.same();
                      });
              pekko.spawn("sleeper", blocking).tell("go");
            });
    assertThat(failure).hasMessageStartingWith("sleeper blocked its thread for 100");
  }

  @Test
  void endlessSendingIsStopped() {
    Behavior<String> flood =
        on(
            (context, message) -> {
              while (true) {
                context.getSelf().tell(message);
              }
            });
    Throwable failure =
        failureOf(
            pekko -> {
              pekko.maxSteps(10);
              pekko.spawn("flood", flood).tell("more");
            });
    assertThat(failure).hasMessageStartingWith("flood keeps sending");
  }

  @Test
  void anActorOfAnEarlierScheduleIsRefused() {
    List<ActorRef<String>> kept = new ArrayList<>();
    Throwable failure =
        failureOf(
            pekko ->
                pekko.explore(
                    run -> {
                      kept.add(run.spawn("actor", Behaviors.ignore()));
                      kept.get(0).tell("hello");
                    }));
    assertThat(printed(failure)).contains("earlier schedule");
  }

  @Test
  void anActorOfTheTestIsRefusedInAScenario() {
    Throwable failure =
        failureOf(
            pekko -> {
              ActorRef<String> outer = pekko.spawn("outer", Behaviors.ignore());
              pekko.explore(run -> outer.tell("hello"));
            });
    assertThat(failure).hasMessageContaining("The scenario used the test's own harness");
  }

  @Test
  void aHarnessForAWholeClassIsRefused() {
    assertThat(printed(failureOf(SharedCase.class))).contains("belongs to one test");
  }

  @ExtendWith(AssayExtension.class)
  static class SharedCase {
    @BeforeAll
    static void start(PekkoHarness pekko) {}

    @Test
    void any() {}
  }
}
