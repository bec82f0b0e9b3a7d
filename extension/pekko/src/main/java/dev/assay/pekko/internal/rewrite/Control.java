package dev.assay.pekko.internal.rewrite;

import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** What the {@link Hooks} call on a thread that runs a simulation. */
public interface Control {

  /** Returns whether the simulation has ended, so that the hooks must do nothing. */
  boolean isOver();

  long nanoTime();

  /** Returns the id of a new actor, by which hash sets order it. */
  int nextId();

  int nextInt(int bound);

  double nextDouble();

  /** A behaviour threw, whether or not a supervisor will catch it. */
  void threw(Throwable failure, @Nullable Object input);

  /** A behaviour has taken a signal. What this throws counts as thrown by the behaviour. */
  void signalled(Object result, Object behavior, Object signal);

  /** An ask has made the address for its reply. */
  void asked(Object replyTo);

  /** Returns whether it takes over the delivery of a reply to an ask. */
  boolean replied(Object replyTo, @Nullable Object reply, @Nullable Object sender);

  /** An actor has called {@code pipeToSelf}. */
  void piped(CompletionStage<?> stage);

  /** Scala's {@code Await} is about to block. */
  void awaiting(Object awaitable, Object limit) throws TimeoutException;

  /** Takes charge of the Java view of a Scala future, or of a stage that depends on one (null). */
  ControlledFuture.Driver converted(@Nullable Object source);
}
