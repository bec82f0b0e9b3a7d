package dev.assay.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorStoppedException;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Cancellable;
import dev.assay.actors.Recovery;
import dev.assay.actors.SerialActor;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SerialActorTest extends BlockContract {

  @Test
  void actionsRunOneAtATimeInEachCallersOrder() throws Exception {
    inEachWorld(
        (world, system) -> {
          SerialActor actor = SerialActor.spawn(system, "list");
          List<Integer> unguarded = new ArrayList<>();
          Future<Integer> other =
              world.elsewhere(
                  () -> {
                    IntStream.range(100, 120).forEach(i -> actor.doAsync(() -> unguarded.add(i)));
                    return actor.call(unguarded::size);
                  });
          IntStream.range(0, 20).forEach(i -> actor.doAsync(() -> unguarded.add(i)));
          assertThat(other.get()).isBetween(20, 40);

          List<Integer> all = actor.call(() -> List.copyOf(unguarded));
          assertThat(all).filteredOn(i -> i < 100).hasSize(20).isSorted();
          assertThat(all).filteredOn(i -> i >= 100).hasSize(20).isSorted();
        });
  }

  @Test
  void aCallerGetsTheResultOrTheExceptionAndTheActorGoesOn() throws Exception {
    inEachWorld(
        (world, system) -> {
          SerialActor actor = SerialActor.spawn(system, "serial");
          IOException checked = new IOException("disk");
          RuntimeException unchecked = new ArithmeticException("sum");

          assertThatThrownBy(() -> actor.doSync(throwing(unchecked))).isSameAs(unchecked);
          assertThatThrownBy(() -> actor.doSync(throwing(checked), NEVER))
              .isInstanceOf(CompletionException.class)
              .cause()
              .isSameAs(checked);
          assertThat(actor.<String>call(() -> null)).isNull();
          assertThat(world.await(actor.callAsync(() -> 7))).isEqualTo(7);
          assertThat(actor.error()).isEmpty();
        });
  }

  @Test
  void anExceptionThatNoCallerWaitsForIsTheActorsError() throws Exception {
    inEachWorld(
        (world, system) -> {
          SerialActor actor = SerialActor.spawn(system, "serial", stopOnFailure());
          IOException failure = new IOException("disk");
          actor.doAsync(throwing(failure));

          assertThatThrownBy(() -> actor.call(() -> 1)).isInstanceOf(ActorStoppedException.class);
          actor.stop();
          assertThat(actor.error()).containsSame(failure);
          assertThatThrownBy(() -> actor.doAsync(() -> {}))
              .hasMessage("serial has stopped")
              .hasCause(failure);
        });
  }

  @Test
  void anExceptionAfterItsCallerGaveUpIsNotLost() throws Exception {
    inEachWorld(
        (world, system) -> {
          SerialActor actor = SerialActor.spawn(system, "serial", stopOnFailure());
          IOException failure = new IOException("late");
          CompletableFuture<CompletableFuture<?>> own = new CompletableFuture<>();
          world.insideAnActor(
              () ->
                  own.complete(
                      actor.callAsync(
                          () -> {
                            own.join().cancel(false);
                            throw failure;
                          })));
          actor.stop();
          assertThat(actor.error()).containsSame(failure);
        });
  }

  @Test
  void anInterruptEndsTheWaitAndCallsOffTheWork() {
    CountDownLatch gate = new CountDownLatch(1);
    List<String> ran = log();
    try (ActorSystem system = ActorSystem.create()) {
      SerialActor actor = SerialActor.spawn(system, "serial");
      actor.doAsync(gate::await);
      Thread.currentThread().interrupt();
      Throwable thrown = catchThrowable(() -> actor.doSync(() -> ran.add("work")));
      boolean interrupted = Thread.interrupted();
      gate.countDown();

      assertThat(thrown).hasCauseInstanceOf(InterruptedException.class);
      assertThat(interrupted).isTrue();
    }
    assertThat(ran).isEmpty();
  }

  @Test
  void aRecovererCanKeepItRunning() throws Exception {
    inEachWorld(
        (world, system) -> {
          ActorOptions resuming = ActorOptions.defaults().recoverer(failure -> Recovery.RESUME);
          SerialActor actor = SerialActor.spawn(system, "serial", resuming);
          actor.doAsync(throwing(new IOException("disk")));
          assertThat(actor.call(() -> "alive")).isEqualTo("alive");
        });
  }

  @Test
  void workThatIsCancelledInTimeNeverRuns() throws Exception {
    inEachWorld(
        (world, system) -> {
          SerialActor actor = SerialActor.spawn(system, "serial");
          List<String> ran = log();
          Cancellable first = actor.doAsync(() -> ran.add("first"));
          // From inside an action, so that the others are sure to be queued still.
          List<Boolean> cancelled =
              actor.call(
                  () ->
                      List.of(
                          actor.doAsync(() -> ran.add("action")).cancel(),
                          actor.callAsync(() -> ran.add("call")).cancel(false)));
          actor.stop();

          assertThat(cancelled).containsExactly(true, true);
          assertThat(first.cancel()).isFalse();
          assertThat(ran).containsExactly("first");
        });
  }

  @Test
  void workThatTimesOutInTheQueueNeverRuns() throws Exception {
    inEachWorld(
        (world, system) -> {
          ActorOptions impatient = ActorOptions.defaults().defaultTimeout(BRIEF);
          SerialActor actor = SerialActor.spawn(system, "serial", impatient);
          List<String> ran = log();
          List<Throwable> failures = log();
          actor.doAsync(
              () -> {
                failures.add(catchThrowable(actor.callAsync(() -> ran.add("default"))::join));
                Duration own = Duration.ofMillis(1);
                failures.add(catchThrowable(actor.callAsync(() -> ran.add("own"), own)::join));
              });
          actor.doSync(() -> {}, NEVER);
          actor.stop();

          assertThat(ran).isEmpty();
          assertThat(failures)
              .extracting(failure -> failure.getCause().toString())
              .containsExactly(
                  TimeoutException.class.getName() + ": serial did not answer within 20ms",
                  TimeoutException.class.getName() + ": serial did not answer within 1ms");
        });
  }

  @Test
  void stopRunsWhatWasAcceptedAndRefusesTheRest() throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> ran = log();
          ActorOptions options = ActorOptions.defaults().finalizer(cause -> ran.add("finalizer"));
          SerialActor actor = SerialActor.spawn(system, "serial", options);
          try (actor) {
            actor.doAsync(() -> ran.add("action"));
          }

          assertThat(ran).containsExactly("action", "finalizer");
          assertThat(actor.isStopped()).isTrue();
          assertThat(actor.error()).isEmpty();
          assertThatThrownBy(() -> actor.doSync(() -> {}))
              .isInstanceOf(ActorStoppedException.class);
        });
  }

  @Test
  void anActorIsRefusedRatherThanMadeToWait() throws Exception {
    inEachWorld(
        (world, system) -> {
          SerialActor actor =
              SerialActor.spawn(system, "serial", ActorOptions.defaults().capacity(1));

          assertThatThrownBy(() -> actor.doSync(() -> actor.call(() -> 1)))
              .hasMessage("An actor must not wait for serial; use doAsync or callAsync");
          assertThatThrownBy(
                  () ->
                      actor.doSync(
                          () -> {
                            actor.doAsync(() -> {});
                            assertThat(actor.queueStatus().isFull()).isTrue();
                            actor.doAsync(() -> {});
                          }))
              .isInstanceOf(RejectedExecutionException.class);
        });
  }

  private static SerialActor.Action throwing(Exception failure) {
    return () -> {
      throw failure;
    };
  }
}
