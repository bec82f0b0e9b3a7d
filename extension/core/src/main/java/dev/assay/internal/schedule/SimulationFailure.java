package dev.assay.internal.schedule;

import dev.assay.internal.ledger.Traced;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A failure that the harness itself found. Outside an exploration it ends with the trace. */
public final class SimulationFailure extends AssertionFailedError implements Traced {

  private static final long serialVersionUID = 1;
  private static final int MAX_ERROR_TEXT = 8_000;

  private final transient @Nullable RecordedTrace trace;

  SimulationFailure(String headline, @Nullable Throwable cause, @Nullable RecordedTrace trace) {
    super(message(headline, trace), cause);
    this.trace = trace;
  }

  SimulationFailure(
      String headline, String expected, String actual, @Nullable RecordedTrace trace) {
    super(message(headline, trace), expected, actual);
    this.trace = trace;
  }

  @Override
  public List<Delivery> deliveries() {
    return trace == null ? List.of() : trace.deliveries();
  }

  /** An error's text, bounded: an assertion's own message, or else with the type in front. */
  public static String describe(Throwable error) {
    String text;
    try {
      String message = error.getMessage();
      text = error instanceof AssertionError && message != null ? message : error.toString();
    } catch (RuntimeException e) {
      text = error.getClass().getName();
    }
    if (text.length() > MAX_ERROR_TEXT) {
      text = text.substring(0, MAX_ERROR_TEXT) + "... (" + text.length() + " characters)";
    }
    return text.stripIndent().strip();
  }

  /** Returns whether the error is the part, or has it among its causes or suppressed errors. */
  public static boolean contains(Throwable error, Throwable part) {
    return partsOf(error).contains(part);
  }

  /** Returns the first failed assertion among the error, its causes and suppressed errors. */
  public static @Nullable Throwable assertionIn(Throwable error) {
    return partsOf(error).stream()
        .filter(AssertionError.class::isInstance)
        .findFirst()
        .orElse(null);
  }

  /** Returns the error, its causes and its suppressed errors, nearest first. */
  static List<Throwable> partsOf(Throwable error) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Throwable> parts = new ArrayList<>();
    Deque<Throwable> open = new ArrayDeque<>(List.of(error));
    while (!open.isEmpty()) {
      Throwable next = open.remove();
      if (seen.add(next)) {
        parts.add(next);
        Collections.addAll(open, next.getSuppressed());
        if (next.getCause() != null) {
          open.add(next.getCause());
        }
      }
    }
    return parts;
  }

  private static String message(String headline, @Nullable RecordedTrace trace) {
    return trace == null ? headline : headline + "\n\nTrace:\n" + trace;
  }
}
