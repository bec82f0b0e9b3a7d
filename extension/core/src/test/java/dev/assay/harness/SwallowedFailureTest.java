package dev.assay.harness;

import static dev.assay.harness.Harnessed.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.Recovery;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A future catches whatever its callback throws, which must not make a test pass. */
@ExtendWith(AssayExtension.class)
@SuppressWarnings("FutureReturnValueIgnored") // Ignoring them is the subject.
class SwallowedFailureTest {

  private static final String CALLBACK = "A callback of a future failed";
  private static final String TASK = "An assertion failed in a task of pool";
  private static final ActorOptions RESUMES =
      ActorOptions.defaults().recoverer(failure -> Recovery.RESUME);

  private static CompletableFuture<Integer> answered(ActorHarness run) {
    return run.spawn("account", new Bank.Account()).ask(Bank.Read::new);
  }

  private static CompletableFuture<Integer> unanswered(ActorHarness run) {
    return run.<Bank.Command>spawn("mute", (context, message) -> {}).ask(Bank.Read::new);
  }

  private static void failAnAssertion() {
    assertThat(0).isOne();
  }

  private static void throwAnException() {
    throw new IllegalStateException("boom");
  }

  @Test
  void anAssertionInACallbackOfAnAskWhateverHandlesItLater() {
    assertFails(run -> answered(run).thenRun(() -> failAnAssertion()), CALLBACK, "but was: 0");
    assertFails(
        run -> answered(run).thenRun(() -> failAnAssertion()).exceptionally(e -> null), CALLBACK);
    assertFails(run -> unanswered(run).whenComplete((value, e) -> failAnAssertion()), CALLBACK);
  }

  @Test
  void anAssertionThatARecovererSeesOnlyWrapped() {
    assertFails(
        run ->
            run.spawn("a", (c, m) -> answered(run).thenRun(() -> failAnAssertion()).join(), RESUMES)
                .tell("go"),
        CALLBACK);
    assertFails(
        run ->
            run.spawn(
                    "a", (c, m) -> run.pool("pool").submit(() -> failAnAssertion()).get(), RESUMES)
                .tell("go"),
        TASK);
  }

  @Test
  void anExceptionInACallbackOfAnAskThatNothingReads() {
    assertFails(run -> answered(run).thenRun(() -> throwAnException()), CALLBACK, "boom");
    assertFails(
        run -> answered(run).thenRunAsync(() -> throwAnException()).thenRun(() -> {}), "boom");
  }

  @Test
  void anAssertionInAnAsyncStageOfAPlainFuture() {
    assertFails(run -> CompletableFuture.runAsync(() -> failAnAssertion(), run.pool("pool")), TASK);
    assertFails(
        run -> {
          ExecutorService pool = run.pool("pool");
          CompletableFuture.supplyAsync(() -> 1, pool)
              .thenAcceptBothAsync(
                  CompletableFuture.completedFuture(2), (a, b) -> failAnAssertion(), pool);
        },
        TASK);
  }

  @Test
  void whatTheTestItselfReadsIsItsOwnToJudge(ActorHarness actors) {
    ExecutorService pool = actors.pool("pool");
    for (Runnable fails : List.<Runnable>of(() -> failAnAssertion(), () -> throwAnException())) {
      assertThatThrownBy(() -> actors.await(CompletableFuture.runAsync(fails, pool)));
      assertThatThrownBy(() -> actors.await(answered(actors).thenRun(fails)));
      assertThatThrownBy(() -> answered(actors).thenRun(fails).thenRun(() -> {}).join());
      assertThatThrownBy(() -> answered(actors).thenRunAsync(fails, pool).get());
      assertThatThrownBy(() -> pool.submit(fails).get());
    }
  }

  @Test
  void anExceptionThatTheCodeHandlesOrDidNotThrowIsNoFailure(ActorHarness actors) {
    Explored explored =
        actors.explore(
            Exploration.schedules(20),
            run -> {
              Runnable fails = () -> throwAnException();
              answered(run).thenRun(fails).exceptionally(e -> null);
              CompletableFuture.allOf(answered(run).thenRun(fails)).exceptionally(e -> null);
              CompletableFuture.completedFuture(1)
                  .thenCompose(one -> answered(run).thenRun(fails))
                  .exceptionally(e -> null);
              CompletableFuture.runAsync(fails, run.pool("pool")).exceptionally(e -> null);
              answered(run).thenCompose(balance -> unanswered(run)).thenRun(() -> {});
              unanswered(run).handle((balance, e) -> balance + 1);
              CompletableFuture<Integer> cancelled = answered(run);
              cancelled.thenRun(() -> {});
              cancelled.cancel(false);
            });
    assertThat(explored.schedules()).isEqualTo(20);
  }
}
