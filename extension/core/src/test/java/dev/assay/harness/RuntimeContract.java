package dev.assay.harness;

import static dev.assay.actors.ActorOptions.defaults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorStoppedException;
import dev.assay.actors.Behavior;
import dev.assay.actors.Cancellable;
import dev.assay.actors.ChildFailedException;
import dev.assay.actors.QueueStatus;
import dev.assay.actors.Recoverer;
import dev.assay.actors.Recovery;
import dev.assay.actors.Subscription;
import dev.assay.testing.World;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The runtime's guarantees, which must hold on real threads and in every schedule of the harness.
 */
@Timeout(60)
abstract class RuntimeContract {

  abstract void in(World.Case body) throws Exception;

  private static final Duration SOON = Duration.ofMillis(10);
  private static final Duration NEVER = Duration.ofHours(1);
  private static final ActorOptions STOPS_ON_FAILURE = defaults().recoverer(e -> Recovery.STOP);

  /** A message that says what its receiver does. */
  interface Act {
    void run(ActorContext<Act> context) throws Exception;
  }

  /** Does as it is told, and logs its stop. */
  private record Obedient(String name, List<String> log) implements Behavior<Act> {
    Obedient() {
      this("actor", new CopyOnWriteArrayList<>());
    }

    @Override
    public void onMessage(ActorContext<Act> context, Act act) throws Exception {
      act.run(context);
    }

    @Override
    public void onStop(Throwable cause) {
      log.add(cause == null ? name : name + ": " + cause.getMessage());
    }
  }

  private static final Act NOTHING = context -> {};
  private static final Act FAIL =
      context -> {
        throw new Exception("boom");
      };

  private static <T> T call(ActorRef<Act> actor, Function<ActorContext<Act>, T> function) {
    return actor.<T>ask(replyTo -> context -> replyTo.tell(function.apply(context))).join();
  }

  private static Throwable endOf(World world, ActorRef<?> actor) {
    CompletableFuture<Throwable> cause = new CompletableFuture<>();
    actor.onTermination(cause::complete);
    return world.await(cause);
  }

  private static Behavior<Act> startingWith(Act start, List<String> log) {
    return new Behavior<>() {
      @Override
      public void onStart(ActorContext<Act> context) throws Exception {
        start.run(context);
      }

      @Override
      public void onMessage(ActorContext<Act> context, Act act) throws Exception {
        act.run(context);
      }

      @Override
      public void onStop(Throwable cause) {
        log.add("stop: " + (cause == null ? null : cause.getMessage()));
      }
    };
  }

  @Test
  void spawnReturnsAfterOnStartAndStopAfterOnStop() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new ArrayList<>();
          ActorRef<Act> actor = system.spawn("a", startingWith(context -> log.add("start"), log));
          assertThat(log).containsExactly("start");
          assertThat(actor.tell(context -> log.add("message"))).isTrue();
          actor.stop();
          actor.stop();
          assertThat(log).containsExactly("start", "message", "stop: null");
          assertThat(actor.isStopped()).isTrue();
          assertThat(actor.tell(NOTHING)).isFalse();
        });
  }

  @Test
  void spawnRethrowsTheFailureOfOnStartAfterCleaningUp() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new ArrayList<>();
          RuntimeException unchecked = new IllegalStateException("no");
          Act throwing =
              context -> {
                throw unchecked;
              };
          assertThatThrownBy(() -> system.spawn("a", startingWith(throwing, log)))
              .isSameAs(unchecked);
          assertThatThrownBy(() -> system.spawn("b", startingWith(FAIL, log)))
              .hasMessage("b failed to start")
              .hasRootCauseMessage("boom");
          assertThat(log).containsExactly("stop: no", "stop: boom");
        });
  }

  @Test
  void messagesComeOneAtATimeAndInOrderForEachSender() throws Exception {
    in(
        (world, system) -> {
          List<Integer> seen = new ArrayList<>();
          ActorRef<Integer> sink = system.spawn("sink", (context, number) -> seen.add(number));
          List<ActorRef<Act>> senders = new ArrayList<>();
          for (int s = 0; s < 3; s++) {
            int first = 100 * s;
            senders.add(system.spawn("sender", new Obedient()));
            senders.get(s).tell(context -> IntStream.range(first, first + 20).forEach(sink::tell));
          }
          senders.forEach(ActorRef::stop);
          sink.stop();
          assertThat(seen.stream().collect(Collectors.groupingBy(n -> n / 100)).values())
              .hasSize(3)
              .allSatisfy(fromOne -> assertThat(fromOne).hasSize(20).isSorted());
        });
  }

  @Test
  void aRelayedMessageComesAfterTheDirectOneThatWasSentFirst() throws Exception {
    in(
        (world, system) -> {
          List<String> seen = new ArrayList<>();
          ActorRef<String> sink = system.spawn("sink", (context, text) -> seen.add(text));
          ActorRef<String> relay = system.spawn("relay", (context, text) -> sink.tell(text));
          ActorRef<Act> source = system.spawn("source", new Obedient());
          source.tell(context -> assertThat(sink.tell("direct") && relay.tell("relayed")).isTrue());
          List.of(source, relay, sink).forEach(ActorRef::stop);
          assertThat(seen).containsExactly("direct", "relayed");
        });
  }

  @Test
  void anAskCompletesWithTheFirstReply() throws Exception {
    in(
        (world, system) -> {
          List<Boolean> accepted = new ArrayList<>();
          ActorRef<Act> actor = system.spawn("a", new Obedient());
          CompletableFuture<Integer> reply =
              actor.ask(to -> context -> accepted.addAll(List.of(to.tell(1), to.tell(2))));
          assertThat(reply.get()).isEqualTo(1);
          actor.stop();
          assertThat(accepted).containsExactly(true, false);
        });
  }

  @Test
  void anAskTimesOutByItsOwnOrTheDefaultTimeout() throws Exception {
    in(
        (world, system) -> {
          ActorRef<Act> slow =
              system.spawn("slow", new Obedient(), defaults().defaultTimeout(NEVER));
          ActorRef<Act> hasty =
              system.spawn("hasty", new Obedient(), defaults().defaultTimeout(SOON));
          assertThatThrownBy(slow.ask(to -> NOTHING, SOON)::join)
              .hasCauseInstanceOf(TimeoutException.class)
              .hasRootCauseMessage("slow did not answer within 10ms");
          assertThatThrownBy(hasty.ask(to -> NOTHING)::join)
              .hasCauseInstanceOf(TimeoutException.class);
        });
  }

  @Test
  void anAskFailsAtOnceWhenTheActorStopsOrHasStopped() throws Exception {
    in(
        (world, system) -> {
          ActorRef<Act> actor = system.spawn("a", new Obedient(), STOPS_ON_FAILURE);
          CompletableFuture<Object> ignored = actor.ask(to -> NOTHING, NEVER);
          actor.tell(FAIL);
          actor.stop();
          for (CompletableFuture<Object> reply :
              List.of(ignored, actor.ask(to -> NOTHING, NEVER))) {
            assertThat(reply).isCompletedExceptionally();
            assertThatThrownBy(reply::join)
                .hasCauseInstanceOf(ActorStoppedException.class)
                .hasRootCauseMessage("boom");
          }
        });
  }

  @Test
  void anAskOfAnActorThatIsStillStoppingGetsItsFailureToo() throws Exception {
    in(
        (world, system) -> {
          AtomicReference<ActorRef<Act>> self = new AtomicReference<>();
          AtomicReference<CompletableFuture<Object>> reply = new AtomicReference<>();
          ActorOptions asksLast =
              STOPS_ON_FAILURE.finalizer(cause -> reply.set(self.get().ask(to -> NOTHING, NEVER)));
          self.set(system.spawn("a", new Obedient(), asksLast));
          self.get().tell(FAIL);
          self.get().stop();
          assertThatThrownBy(reply.get()::join).hasRootCauseMessage("boom");
        });
  }

  @Test
  void aTerminationCallbackRunsOnceUnlessCancelled() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new CopyOnWriteArrayList<>();
          ActorRef<Act> actor = system.spawn("a", new Obedient());
          Subscription kept = actor.onTermination(cause -> log.add("kept " + cause));
          Subscription cancelled = actor.onTermination(cause -> log.add("cancelled"));
          assertThat(cancelled.cancel()).isTrue();
          assertThat(cancelled.cancel()).isFalse();
          system.close();
          Subscription late = actor.onTermination(cause -> log.add("late"));

          assertThat(log).containsExactly("kept null", "late");
          assertThat(List.of(kept.wasAlreadyStopped(), kept.cancel()))
              .containsExactly(false, false);
          assertThat(List.of(late.wasAlreadyStopped(), late.cancel())).containsExactly(true, false);
        });
  }

  @Test
  void aTerminationCallbackDoesNotHoldUpTheTermination() throws Exception {
    in(
        (world, system) -> {
          CompletableFuture<Boolean> stopReturned = new CompletableFuture<>();
          CompletableFuture<Boolean> calledBack = new CompletableFuture<>();
          ActorRef<Act> actor = system.spawn("a", new Obedient());
          actor.onTermination(cause -> calledBack.complete(world.await(stopReturned)));
          actor.stop();
          stopReturned.complete(true);
          assertThat(world.await(calledBack)).isTrue();
        });
  }

  @Test
  void aChildThatStopsNormallyLeavesItsParentRunning() throws Exception {
    in(
        (world, system) -> {
          ActorRef<Act> parent = system.spawn("parent", new Obedient());
          ActorRef<Act> child = call(parent, context -> context.spawn("child", new Obedient()));
          child.tell(ActorContext::stop);
          assertThat(endOf(world, child)).isNull();
          assertThat(child.name()).isEqualTo("parent/child");
          assertThat(RuntimeContract.<String>call(parent, context -> "alive")).isEqualTo("alive");
        });
  }

  @Test
  void aFailingChildStopsItsParentAndSiblingsAndTheParentStopsLast() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new CopyOnWriteArrayList<>();
          ActorRef<Act> root = system.spawn("root", new Obedient("root", log), STOPS_ON_FAILURE);
          ActorRef<Act> parent = call(root, c -> c.spawn("parent", new Obedient("parent", log)));
          ActorRef<Act> bad = call(parent, c -> c.spawn("bad", new Obedient("bad", log)));
          call(parent, c -> c.spawn("good", new Obedient("good", log)));
          bad.tell(FAIL);

          assertThat(endOf(world, root))
              .isInstanceOfSatisfying(
                  ChildFailedException.class,
                  e -> assertThat(e.child()).isEqualTo("root/parent/bad"))
              .hasRootCauseMessage("boom");
          assertThat(log)
              .containsExactly(
                  "bad: boom",
                  "good",
                  "parent: root/parent/bad failed",
                  "root: root/parent/bad failed");
        });
  }

  @Test
  void aRecovererResumesAfterItsOwnFailureAndAChilds() throws Exception {
    in(
        (world, system) -> {
          List<String> failures = new ArrayList<>();
          CompletableFuture<Boolean> both = new CompletableFuture<>();
          Recoverer resume =
              failure -> {
                failures.add(failure.getMessage());
                if (failures.size() == 2) {
                  both.complete(true);
                }
                return Recovery.RESUME;
              };
          ActorRef<Act> parent = system.spawn("p", new Obedient(), defaults().recoverer(resume));
          parent.tell(FAIL);
          RuntimeContract.<ActorRef<Act>>call(parent, c -> c.spawn("c", new Obedient())).tell(FAIL);
          world.await(both);
          assertThat(RuntimeContract.<List<String>>call(parent, c -> failures))
              .containsExactly("boom", "p/c failed");
        });
  }

  @Test
  void aChildsOwnRecovererSparesTheParentUnlessItThrows() throws Exception {
    in(
        (world, system) -> {
          ActorOptions passesOn =
              defaults()
                  .recoverer(
                      failure -> {
                        throw failure;
                      });
          ActorRef<Act> parent = system.spawn("p", new Obedient(), STOPS_ON_FAILURE);
          ActorRef<Act> first =
              call(parent, c -> c.spawn("first", new Obedient(), STOPS_ON_FAILURE));
          first.tell(FAIL);
          assertThat(endOf(world, first)).hasMessage("boom");
          ActorRef<Act> second = call(parent, c -> c.spawn("second", new Obedient(), passesOn));
          second.tell(FAIL);
          assertThat(endOf(world, parent)).hasMessage("p/second failed");
        });
  }

  @Test
  void aFailureInOnStopReachesTheParentAndTheFinalizerStillRuns() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new ArrayList<>();
          // Its log cannot be written to.
          Behavior<Act> failsToStop = new Obedient("c", List.of());
          ActorOptions finalizing =
              defaults().finalizer(cause -> log.add(cause.getClass().getSimpleName()));
          ActorRef<Act> parent = system.spawn("p", new Obedient(), STOPS_ON_FAILURE);
          RuntimeContract.<ActorRef<Act>>call(parent, c -> c.spawn("c", failsToStop, finalizing))
              .stop();
          assertThat(endOf(world, parent)).hasCauseInstanceOf(UnsupportedOperationException.class);
          assertThat(log).containsExactly("UnsupportedOperationException");
        });
  }

  @Test
  void stoppingItselfTurnsQueuedMessagesIntoDeadLettersAndHooksSeeEachMessage() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new ArrayList<>();
          ActorOptions hooks =
              defaults()
                  .afterSend(message -> log.add("sent " + message))
                  .beforeReceive(message -> log.add("receives " + message))
                  .onDeadLetter(message -> log.add("dead " + message))
                  .finalizer(cause -> log.add("finalized"));
          Behavior<String> quitter =
              new Behavior<>() {
                @Override
                public void onStart(ActorContext<String> context) {
                  context.self().tell("a");
                  context.self().tell("b");
                }

                @Override
                public void onMessage(ActorContext<String> context, String message) {
                  context.stop();
                  log.add("accepts " + context.self().tell("c"));
                }
              };
          endOf(world, system.spawn("quitter", quitter, hooks));
          assertThat(log)
              .containsExactly(
                  "sent a", "sent b", "receives a", "accepts false", "dead b", "finalized");
        });
  }

  @Test
  void anActorNeverWaitsForRoomOrForAStop() throws Exception {
    in(
        (world, system) -> {
          ActorRef<Act> actor = system.spawn("a", new Obedient(), defaults().capacity(2).quota(1));
          List<Object> seen =
              call(
                  actor,
                  context -> {
                    ActorRef<Act> self = context.self();
                    List<Object> results =
                        List.of(
                            self.tell(NOTHING),
                            self.queueStatus().isFull(),
                            self.tell(NOTHING),
                            self.tell(NOTHING),
                            self.queueStatus(),
                            catchThrowable(self.ask(to -> NOTHING)::join).getCause().getClass());
                    self.stop();
                    return results;
                  });
          assertThat(seen)
              .containsExactly(
                  true,
                  false,
                  true,
                  false,
                  new QueueStatus(2, 2),
                  RejectedExecutionException.class);
          assertThat(endOf(world, actor)).isNull();
        });
  }

  @Test
  void anOutsideSenderWaitsForItsQuotaAndForCapacity() throws Exception {
    in(
        (world, system) -> {
          for (ActorOptions options : List.of(defaults().quota(3), defaults().capacity(3))) {
            AtomicInteger handled = new AtomicInteger();
            ActorRef<Act> actor = system.spawn("a", new Obedient(), options);
            for (int sent = 1; sent <= 30; sent++) {
              assertThat(actor.tell(context -> handled.incrementAndGet())).isTrue();
              assertThat(sent - handled.get())
                  .as("three queued, one in hand")
                  .isLessThanOrEqualTo(4);
            }
            actor.stop();
            assertThat(handled).hasValue(30);
          }
        });
  }

  @Test
  void aScheduledMessageComesAfterItsDelayUnlessCancelled() throws Exception {
    in(
        (world, system) -> {
          CompletableFuture<Instant> fired = new CompletableFuture<>();
          ActorRef<Act> actor = system.spawn("a", new Obedient());
          Instant before = system.clock().instant();
          Cancellable kept =
              call(
                  actor,
                  context -> {
                    assertThat(context.schedule(Duration.ZERO, FAIL).cancel()).isTrue();
                    return context.schedule(SOON, later -> fired.complete(later.clock().instant()));
                  });
          assertThat(world.await(fired)).isAfterOrEqualTo(before.plusMillis(9));
          assertThat(kept.cancel()).isFalse();
          Cancellable pending = call(actor, context -> context.schedule(NEVER, FAIL));
          actor.stop();
          assertThat(pending.cancel()).as("stopping has cancelled it").isFalse();
        });
  }

  @Test
  void aRepeatedMessageComesUntilItIsCancelled() throws Exception {
    in(
        (world, system) -> {
          AtomicInteger ticks = new AtomicInteger();
          AtomicReference<Cancellable> timer = new AtomicReference<>();
          CompletableFuture<Integer> atEnd = new CompletableFuture<>();
          Act tick =
              context -> {
                if (ticks.incrementAndGet() == 3 && timer.get().cancel()) {
                  context.schedule(SOON, later -> atEnd.complete(ticks.get()));
                }
              };
          system
              .spawn("a", new Obedient())
              .tell(context -> timer.set(context.scheduleRepeatedly(Duration.ofMillis(1), tick)));
          assertThat(world.await(atEnd)).isEqualTo(3);
        });
  }

  @Test
  void closingStopsEveryActorAndRefusesNewOnes() throws Exception {
    in(
        (world, system) -> {
          List<String> log = new CopyOnWriteArrayList<>();
          ActorRef<Act> parent = system.spawn("p", new Obedient("parent", log));
          parent.tell(context -> context.spawn("c", new Obedient("child", log)));
          system.close();
          assertThat(log).containsExactly("child", "parent");
          assertThatIllegalStateException()
              .isThrownBy(() -> system.spawn("late", new Obedient()))
              .withMessage("Cannot spawn late: the actor system is closed");
        });
  }

  @Test
  void misuseIsRefusedAtOnce() throws Exception {
    in(
        (world, system) -> {
          ActorRef<Act> actor = system.spawn("a", new Obedient());
          ActorContext<Act> context = call(actor, own -> own);
          assertThatNullPointerException().isThrownBy(() -> actor.tell(null));
          assertThatIllegalArgumentException().isThrownBy(() -> system.spawn(" ", new Obedient()));
          assertThatIllegalArgumentException()
              .isThrownBy(() -> actor.ask(to -> NOTHING, Duration.ZERO).join())
              .withMessage("The timeout must be positive, but is PT0S");
          assertThatIllegalArgumentException()
              .isThrownBy(() -> context.schedule(SOON.negated(), FAIL));
          assertThatIllegalArgumentException().isThrownBy(() -> defaults().capacity(0));
          actor.stop();
          assertThatIllegalStateException().isThrownBy(() -> context.spawn("c", new Obedient()));
        });
  }
}
