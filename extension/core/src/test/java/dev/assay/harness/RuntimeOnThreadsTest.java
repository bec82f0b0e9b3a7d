package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import dev.assay.testing.World;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class RuntimeOnThreadsTest extends RuntimeContract {

  @Override
  void in(World.Case body) throws Exception {
    World.onThreads(body);
  }

  @Test
  void anAskTimesOutEvenWhileItsSenderWaitsForRoom() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    try (ActorSystem system = ActorSystem.create()) {
      ActorRef<Object> stuck =
          system.spawn(
              "stuck", (context, message) -> gate.await(), ActorOptions.defaults().capacity(1));
      stuck.tell("in hand");
      stuck.tell("queued");
      CompletableFuture<Object> reply = stuck.ask(replyTo -> "no room", Duration.ofMillis(20));
      Thread.currentThread().interrupt();
      boolean accepted = stuck.tell("interrupted");
      boolean stillInterrupted = Thread.interrupted();
      gate.countDown();

      assertThatThrownBy(reply::join).hasCauseInstanceOf(TimeoutException.class);
      assertThat(accepted).isFalse();
      assertThat(stillInterrupted).isTrue();
    }
  }

  @Test
  void aFailureThatNothingHandledGoesToTheUncaughtExceptionHandler() {
    CompletableFuture<Throwable> reported = new CompletableFuture<>();
    try (ActorSystem system = ActorSystem.create()) {
      Behavior<String> crashing =
          (context, message) -> {
            context.stop();
            throw new Exception(message);
          };
      ActorOptions listening =
          ActorOptions.defaults()
              .finalizer(
                  cause ->
                      Thread.currentThread()
                          .setUncaughtExceptionHandler((thread, e) -> reported.complete(e)));
      system.spawn("worker", crashing, listening).tell("boom");
    }
    assertThat(reported.getNow(null))
        .hasMessage("worker failed, and nothing handled it")
        .hasRootCauseMessage("boom");
  }
}
