package dev.assay.pekko.internal.bridge;

import dev.assay.internal.schedule.Simulation;
import dev.assay.pekko.internal.rewrite.Control;
import dev.assay.pekko.internal.rewrite.ControlledFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.MessageAdaptionFailure;
import org.apache.pekko.actor.typed.internal.InterceptorImpl;
import org.apache.pekko.pattern.PromiseActorRef;
import org.jspecify.annotations.Nullable;
import scala.concurrent.Future;
import scala.concurrent.duration.Duration;

/** Leads each hook to the part of a session that answers it. */
final class Controls implements Control {

  private final Session session;
  private final Simulation simulation;

  Controls(Session session) {
    this.session = session;
    this.simulation = session.simulation;
  }

  @Override
  public boolean isOver() {
    return simulation.hasEnded();
  }

  /** The test's own code keeps the real clock, or its loop on a deadline would never end. */
  @Override
  public long nanoTime() {
    return simulation.isInStep() ? simulation.now() : System.nanoTime();
  }

  @Override
  public int nextId() {
    return session.chance.nextId();
  }

  @Override
  public int nextInt(int bound) {
    return session.chance.nextInt(bound);
  }

  @Override
  public double nextDouble() {
    return session.chance.nextDouble();
  }

  @Override
  public void threw(Throwable failure, @Nullable Object input) {
    if (session.acting != null) {
      session.failures.threw(session.acting, failure, input);
    }
  }

  @Override
  public void signalled(Object result, Object behavior, Object signal) {
    if (session.acting != null
        && signal instanceof MessageAdaptionFailure failure
        && !(behavior instanceof InterceptorImpl)) {
      boolean handled = !Behavior.isUnhandled((Behavior<?>) result);
      session.failures.adapterFailed(session.acting, failure.exception(), handled);
    }
  }

  @Override
  public void asked(Object replyTo) {
    session.asks.asked((PromiseActorRef) replyTo);
  }

  @Override
  public boolean replied(Object replyTo, @Nullable Object reply, @Nullable Object sender) {
    return reply != null
        && session.asks.replied((PromiseActorRef) replyTo, reply, (ActorRef) sender);
  }

  @Override
  public void piped(CompletionStage<?> stage) {
    if (session.acting != null) {
      session.strays.piped(session.acting.cell, stage);
    }
  }

  @Override
  public void awaiting(Object awaitable, Object limit) throws TimeoutException {
    if (!(awaitable instanceof Future<?> future) || future.isCompleted()) {
      return;
    }
    Duration time = (Duration) limit;
    if (session.isBackstage()) {
      session.system().backstage.drain();
    } else if (time.equals(Duration.Inf())) {
      simulation.block(future::isCompleted, "a Scala future");
    } else if (time.isFinite()
        && !simulation.driveUntil(future::isCompleted, Math.max(0, time.toNanos()), "a future")
        // The test itself may be waiting for a real system, such as an ActorTestKit's.
        && simulation.isInStep()) {
      throw new TimeoutException("Future timed out after [" + time + "]");
    }
  }

  @Override
  public ControlledFuture.Driver converted(@Nullable Object source) {
    return session.asks.converted(source);
  }
}
