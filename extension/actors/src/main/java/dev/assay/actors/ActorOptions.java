package dev.assay.actors;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How one actor runs. Immutable: each method returns a changed copy.
 *
 * <pre>{@code ActorOptions.defaults().capacity(100).recoverer(failure -> Recovery.RESUME)}</pre>
 */
public final class ActorOptions {

  private static final ActorOptions DEFAULTS = new ActorOptions(new Values());

  /** Behind a final field, so that options are safe to share however they are published. */
  static final class Values {
    int capacity = Integer.MAX_VALUE;
    int quota = 1_000;
    Duration timeout = Duration.ofSeconds(30);
    @Nullable Recoverer recoverer;
    @Nullable Consumer<@Nullable Throwable> finalizer;
    @Nullable Consumer<Object> beforeReceive;
    @Nullable Consumer<Object> afterSend;
    @Nullable Consumer<Object> onDeadLetter;
  }

  final Values values;

  private ActorOptions(Values values) {
    this.values = values;
  }

  /** Returns an unbounded mailbox, a quota of 1,000, a timeout of 30 seconds, and no hooks. */
  public static ActorOptions defaults() {
    return DEFAULTS;
  }

  /** Limits the messages that may wait. When full, outside senders wait and actors are refused. */
  public ActorOptions capacity(int messages) {
    requirePositive("capacity", messages);
    return with(copy -> copy.capacity = messages);
  }

  /**
   * Sets the back pressure: how many messages a sender outside any actor may be ahead of this actor
   * before it waits. {@link Integer#MAX_VALUE} turns it off.
   */
  public ActorOptions quota(int messages) {
    requirePositive("quota", messages);
    return with(copy -> copy.quota = messages);
  }

  /** Sets the timeout of an {@code ask} that names none. */
  public ActorOptions defaultTimeout(Duration timeout) {
    Nanos.positive("timeout", timeout);
    return with(copy -> copy.timeout = timeout);
  }

  /** Sets what handles the exceptions of this actor and of its children. */
  public ActorOptions recoverer(Recoverer recoverer) {
    requireNonNull(recoverer, "recoverer");
    return with(copy -> copy.recoverer = recoverer);
  }

  /** Sets what runs after {@code onStop}, even if that throws. It takes the cause, or null. */
  public ActorOptions finalizer(Consumer<@Nullable Throwable> finalizer) {
    requireNonNull(finalizer, "finalizer");
    return with(copy -> copy.finalizer = finalizer);
  }

  /** Sets what sees each message just before {@code onMessage}; what it throws fails the actor. */
  public ActorOptions beforeReceive(Consumer<Object> hook) {
    requireNonNull(hook, "hook");
    return with(copy -> copy.beforeReceive = hook);
  }

  /**
   * Sets what sees each message that {@code tell} or {@code ask} queued, on the sender's thread.
   */
  public ActorOptions afterSend(Consumer<Object> hook) {
    requireNonNull(hook, "hook");
    return with(copy -> copy.afterSend = hook);
  }

  /**
   * Sets what gets each accepted message that will never be handled, because the actor failed or
   * stopped itself. It runs in the actor's turn, before {@code onStop}.
   */
  public ActorOptions onDeadLetter(Consumer<Object> hook) {
    requireNonNull(hook, "hook");
    return with(copy -> copy.onDeadLetter = hook);
  }

  private ActorOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.capacity = values.capacity;
    copy.quota = values.quota;
    copy.timeout = values.timeout;
    copy.recoverer = values.recoverer;
    copy.finalizer = values.finalizer;
    copy.beforeReceive = values.beforeReceive;
    copy.afterSend = values.afterSend;
    copy.onDeadLetter = values.onDeadLetter;
    change.accept(copy);
    return new ActorOptions(copy);
  }

  private static void requirePositive(String what, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("The " + what + " must be at least 1, but is " + value);
    }
  }
}
