package dev.assay.harness;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import dev.assay.internal.schedule.plan.FaultRule;
import dev.assay.internal.schedule.plan.FaultRule.Kind;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * Something that an exploration may make go wrong, by default at most once in a schedule.
 * Immutable.
 *
 * <pre>{@code Exploration.schedules(1_000).faults(Fault.drop(Ack.class).to("client").atMost(2))}
 * </pre>
 *
 * <p>Names are those of the trace; one that ends in {@code *} matches every name that begins so. A
 * fault that never matches anything fails the exploration.
 */
public final class Fault {

  final FaultRule rule;

  private Fault(FaultRule rule) {
    this.rule = rule;
  }

  private static Fault of(Kind kind, Class<?> type, long delayNanos) {
    requireNonNull(type, "type");
    return new Fault(new FaultRule(kind, type, message -> true, "*", "*", delayNanos, 1));
  }

  private Fault with(Predicate<Object> filter, String from, String to, int limit) {
    return new Fault(
        new FaultRule(rule.kind(), rule.type(), filter, from, to, rule.delayNanos(), limit));
  }

  /** May lose a message, or a reply to an {@code ask}, of this type. */
  public static Fault drop(Class<?> type) {
    return of(Kind.DROP, type, 0);
  }

  /** May deliver a message of this type a second time, at any later point. */
  public static Fault duplicate(Class<?> type) {
    return of(Kind.DUPLICATE, type, 0);
  }

  /** May keep a message of this type back for so long, while later ones pass it. */
  public static Fault delay(Class<?> type, Duration time) {
    return of(Kind.DELAY, type, Nanos.positive("delay", time));
  }

  /**
   * May make the actor fail between two messages with an {@link InjectedCrash}, which recoverers
   * and parents see as any other exception. By itself it does not fail the test.
   */
  public static Fault crash(String actor) {
    return of(Kind.CRASH, Object.class, 0).to(actor);
  }

  /** Spares the messages of other senders. */
  public Fault from(String sender) {
    requireMessages();
    return with(rule.filter(), requireNonNull(sender, "sender"), rule.to(), rule.limit());
  }

  /** Spares other actors. */
  public Fault to(String actor) {
    return with(rule.filter(), rule.from(), requireNonNull(actor, "actor"), rule.limit());
  }

  /** Spares the messages that do not match. */
  public Fault when(Predicate<Object> matching) {
    requireMessages();
    return with(rule.filter().and(matching), rule.from(), rule.to(), rule.limit());
  }

  /** Sets how often it may happen in one schedule. */
  public Fault atMost(int times) {
    if (times < 1) {
      throw new IllegalArgumentException("A fault must be allowed at least once, not " + times);
    }
    return with(rule.filter(), rule.from(), rule.to(), times);
  }

  private void requireMessages() {
    if (rule.kind() == Kind.CRASH) {
      throw new IllegalArgumentException("A crash is chosen by its actor alone, not by a message");
    }
  }

  @Override
  public String toString() {
    return rule.toString();
  }
}
