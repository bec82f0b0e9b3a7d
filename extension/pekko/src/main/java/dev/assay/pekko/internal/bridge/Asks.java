package dev.assay.pekko.internal.bridge;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.Timer;
import dev.assay.internal.schedule.jdk.Futures;
import dev.assay.pekko.internal.rewrite.ControlledFuture;
import java.util.IdentityHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.pattern.PromiseActorRef;
import org.jspecify.annotations.Nullable;

/**
 * The asks of a session, and the futures of Pekko's Java API.
 *
 * <p>On real threads the reply to an actor's ask passes through the JDK's pool, so later messages
 * can overtake it. Here each such future is a node of its own, which gives the same freedom.
 */
final class Asks {

  private static final String AWAITED = "a future";

  private static final class Ask {
    final PromiseActorRef replyTo;
    final Node asker;
    @Nullable Node future;

    Ask(PromiseActorRef replyTo, Node asker) {
      this.replyTo = replyTo;
      this.asker = asker;
    }
  }

  private final Session session;
  private final Simulation simulation;
  private final Futures futures;
  private final CompletableFuture<?> parentOfDependents;
  private final IdentityHashMap<ActorRef, Ask> asks = new IdentityHashMap<>();
  private @Nullable Ask newest;
  private @Nullable PromiseActorRef delivering;
  private @Nullable Node completingAt;
  private boolean testHasAsked;

  Asks(Session session) {
    this.session = session;
    this.simulation = session.simulation;
    this.futures = new Futures(simulation);
    this.parentOfDependents = futures.create(AWAITED);
  }

  void asked(PromiseActorRef replyTo) {
    if (session.hasSystem() && replyTo.provider() == session.system().provider()) {
      // Pekko numbers the address when it is first printed, which only some runs do.
      replyTo.path();
      newest = new Ask(replyTo, simulation.current());
      asks.put(replyTo, newest);
      testHasAsked = !simulation.isInStep();
    }
  }

  /** Returns whether the timer that is being set is the timeout of an ask of the test itself. */
  boolean takeTestsNewAsk() {
    boolean taken = testHasAsked;
    testHasAsked = false;
    return taken;
  }

  boolean isAsk(ActorRef address) {
    return asks.containsKey(address);
  }

  /** Whether the running code passes on the outcome of a future. */
  boolean isCompleting() {
    return completingAt == simulation.current();
  }

  boolean replied(PromiseActorRef replyTo, Object reply, @Nullable ActorRef sender) {
    Ask ask = asks.get(replyTo);
    if (replyTo.equals(delivering)) {
      delivering = null;
      return false;
    }
    if (ask == null || session.isBackstage() || isStagehand()) {
      return false;
    }
    Runnable delivery =
        () -> {
          delivering = replyTo;
          complete(() -> replyTo.tell(reply, sender));
        };
    if (ask.future != null) {
      simulation.post(ask.future, Event.Kind.MESSAGE, reply, delivery);
    } else if (replyTo.isTerminated()) {
      return false;
    } else {
      simulation.handOver(ask.asker, reply, delivery);
    }
    return true;
  }

  private boolean isStagehand() {
    return session.acting != null && Cells.isStagehand(session.acting.cell);
  }

  private void complete(Runnable completion) {
    Node outer = completingAt;
    completingAt = simulation.current();
    try {
      completion.run();
    } finally {
      completingAt = outer;
    }
  }

  ControlledFuture.Driver converted(@Nullable Object source) {
    Node maker = simulation.current();
    if (source == null || maker.kind() != Node.Kind.ACTOR || session.isBackstage()) {
      return new Driver(null);
    }
    Node node = simulation.node(maker.name() + ":future", Node.Kind.ACTOR);
    if (newest != null && newest.replyTo.result() == source) {
      newest.future = node;
    }
    return new Driver(node);
  }

  /** Takes the open asks out of the system, where the next session will use their names. */
  void forget() {
    for (Ask ask : asks.values()) {
      session.system().provider().unregisterTempActor(ask.replyTo.path());
    }
  }

  private final class Driver implements ControlledFuture.Driver {
    private final @Nullable Node node;

    Driver(@Nullable Node node) {
      this.node = node;
    }

    @Override
    public void execute(Runnable callback) {
      if (simulation.hasEnded() || session.isBackstage() || simulation.current() == node) {
        callback.run();
        return;
      }
      session.enter();
      post(simulation.current().kind() == Node.Kind.TIMER ? "(timeout)" : "(completed)", callback);
    }

    private void post(String label, Runnable callback) {
      if (node == null) {
        futures.post(label, () -> complete(callback));
      } else {
        simulation.post(node, Event.Kind.TASK, label, () -> complete(callback));
      }
    }

    @Override
    public <U extends @Nullable Object> CompletableFuture<U> newDependent() {
      return parentOfDependents.newIncompleteFuture();
    }

    @Override
    public boolean waitUntil(BooleanSupplier done, long nanos) {
      if (nanos != Long.MAX_VALUE) {
        return simulation.driveUntil(done, nanos, AWAITED);
      }
      simulation.block(done, AWAITED);
      return true;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
    public void expire(CompletableFuture<?> future, long nanos, Runnable action) {
      if (!future.isDone()) {
        Runnable expiry = () -> post("(a future times out)", action);
        Timer timer = simulation.timer(Math.max(0, nanos), 0, Timer.Mode.ONCE, expiry);
        future.whenCompleteAsync((value, failure) -> timer.cancel(), Runnable::run);
      }
    }

    @Override
    public void failed(Throwable failure) {
      if (!simulation.hasEnded() && session.tryEnter()) {
        session.failures.failOnAssertion("a future or stream", failure);
      }
    }
  }
}
