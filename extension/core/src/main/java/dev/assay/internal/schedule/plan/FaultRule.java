package dev.assay.internal.schedule.plan;

import java.util.Locale;
import java.util.function.Predicate;

/**
 * Where a fault may strike.
 *
 * @param delayNanos how long a delay lasts; 0 for the other kinds
 * @param limit how often it may strike in one schedule
 */
public record FaultRule(
    Kind kind,
    Class<?> type,
    Predicate<Object> filter,
    String from,
    String to,
    long delayNanos,
    int limit) {

  /** What goes wrong. */
  public enum Kind {
    DROP,
    DUPLICATE,
    DELAY,
    CRASH
  }

  public boolean crashes(String actor) {
    return kind == Kind.CRASH && named(to, actor);
  }

  public boolean matches(String sender, String receiver, Object message) {
    return kind != Kind.CRASH
        && type.isInstance(message)
        && named(from, sender)
        && named(to, receiver)
        && filter.test(message);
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
