package dev.assay.harness;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.internal.Nanos;
import java.time.Duration;
import java.util.Locale;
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

  /** What goes wrong. */
  public enum Kind {
    DROP,
    DUPLICATE,
    DELAY,
    CRASH
  }

  private final Kind kind;
  private final Class<?> type;
  private final Predicate<Object> filter;
  private final String from;
  private final String to;
  private final Duration delay;
  private final int limit;

  private Fault(
      Kind kind,
      Class<?> type,
      Predicate<Object> filter,
      String from,
      String to,
      Duration delay,
      int limit) {
    this.kind = kind;
    this.type = requireNonNull(type, "type");
    this.filter = filter;
    this.from = requireNonNull(from, "sender");
    this.to = requireNonNull(to, "actor");
    this.delay = delay;
    this.limit = limit;
  }

  private static Fault of(Kind kind, Class<?> type, Duration delay) {
    return new Fault(kind, type, message -> true, "*", "*", delay, 1);
  }

  /** May lose a message, or a reply to an {@code ask}, of this type. */
  public static Fault drop(Class<?> type) {
    return of(Kind.DROP, type, Duration.ZERO);
  }

  /** May deliver a message of this type a second time, at any later point. */
  public static Fault duplicate(Class<?> type) {
    return of(Kind.DUPLICATE, type, Duration.ZERO);
  }

  /** May keep a message of this type back for so long, while later ones pass it. */
  public static Fault delay(Class<?> type, Duration time) {
    Nanos.positive("delay", time);
    return of(Kind.DELAY, type, time);
  }

  /**
   * May make the actor fail between two messages with an {@link InjectedCrash}, which recoverers
   * and parents see as any other exception. By itself it does not fail the test.
   */
  public static Fault crash(String actor) {
    return of(Kind.CRASH, Object.class, Duration.ZERO).to(actor);
  }

  /** Spares the messages of other senders. */
  public Fault from(String sender) {
    requireMessages();
    return new Fault(kind, type, filter, sender, to, delay, limit);
  }

  /** Spares other actors. */
  public Fault to(String actor) {
    return new Fault(kind, type, filter, from, actor, delay, limit);
  }

  /** Spares the messages that do not match. */
  public Fault when(Predicate<Object> matching) {
    requireMessages();
    return new Fault(kind, type, filter.and(matching), from, to, delay, limit);
  }

  /** Sets how often it may happen in one schedule. */
  public Fault atMost(int times) {
    if (times < 1) {
      throw new IllegalArgumentException("A fault must be allowed at least once, not " + times);
    }
    return new Fault(kind, type, filter, from, to, delay, times);
  }

  public Kind kind() {
    return kind;
  }

  /** Returns how often it may happen in one schedule. */
  public int limit() {
    return limit;
  }

  /** Returns how long a delay lasts; zero for the other kinds. */
  public Duration duration() {
    return delay;
  }

  /** Returns whether it may strike this actor, or the messages to it. */
  public boolean targets(String actor) {
    return named(to, actor);
  }

  /** Returns whether it may strike this message. */
  public boolean matches(String sender, String receiver, Object message) {
    return kind != Kind.CRASH
        && type.isInstance(message)
        && named(from, sender)
        && targets(receiver)
        && filter.test(message);
  }

  private void requireMessages() {
    if (kind == Kind.CRASH) {
      throw new IllegalArgumentException("A crash is chosen by its actor alone, not by a message");
    }
  }

  private static boolean named(String pattern, String name) {
    return pattern.endsWith("*")
        ? name.regionMatches(0, pattern, 0, pattern.length() - 1)
        : name.equals(pattern);
  }

  @Override
  public String toString() {
    if (kind == Kind.CRASH) {
      return "crash " + to;
    }
    return kind.name().toLowerCase(Locale.ROOT)
        + " "
        + type.getSimpleName()
        + (from.equals("*") ? "" : " from " + from)
        + (to.equals("*") ? "" : " to " + to);
  }
}
