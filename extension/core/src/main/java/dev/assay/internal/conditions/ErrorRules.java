package dev.assay.internal.conditions;

import dev.assay.internal.explain.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;

/** Judges throwables, their causes and their parts. */
public final class ErrorRules {
  private static final int MAX_LISTED = 8;

  /** An overridden {@code getCause} can make up a new cause every time. */
  private static final int MAX_CAUSES = 100_000;

  private static final Verdict NO_ERROR = Verdict.failed(() -> "there is no error");

  private ErrorRules() {}

  public static Verdict like(@Nullable Throwable error, String text) {
    if (error == null) {
      return NO_ERROR;
    }
    if (isLike(error, text)) {
      return Verdict.HELD;
    }
    String message = error.getMessage();
    if (message == null) {
      return Verdict.failed(() -> Values.typeOf(error) + " has no message");
    }
    return Verdict.failed(
        () -> "the message is " + Values.show(message) + hint(error, message, text));
  }

  public static Verdict wraps(@Nullable Throwable error, Predicate<Throwable> wanted) {
    if (error == null) {
      return NO_ERROR;
    }
    List<Throwable> chain = chainOf(error);
    for (Throwable link : chain) {
      if (wanted.test(link)) {
        return Verdict.held(() -> "the cause chain holds " + show(link));
      }
    }
    return Verdict.failed(() -> "the cause chain is " + listed(chain, " -> "));
  }

  public static Verdict contains(@Nullable Throwable error, String text) {
    if (error == null) {
      return NO_ERROR;
    }
    List<Throwable> parts = partsOf(error);
    for (Throwable part : parts) {
      if (isLike(part, text)) {
        return Verdict.held(() -> "it contains " + show(part));
      }
    }
    return Verdict.failed(
        () ->
            parts.isEmpty()
                ? show(error) + " has no suppressed errors or parts"
                : "it contains only " + listed(parts, ", "));
  }

  /** Returns the type and the message on one short line. */
  public static String show(Throwable error) {
    String message = error.getMessage();
    return Values.typeOf(error) + (message == null ? "" : "(" + Values.show(message) + ")");
  }

  private static String hint(Throwable error, String message, String text) {
    if (message.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))) {
      return " (only the case differs)";
    }
    for (Throwable cause : chainOf(error)) {
      if (isLike(cause, text)) {
        return " (the text is in its cause " + show(cause) + ")";
      }
    }
    return "";
  }

  private static boolean isLike(Throwable error, String text) {
    String message = error.getMessage();
    return message != null && message.contains(text);
  }

  private static List<Throwable> chainOf(Throwable error) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Throwable> chain = new ArrayList<>();
    Throwable link = error;
    while (link != null && seen.add(link) && chain.size() < MAX_CAUSES) {
      chain.add(link);
      link = link.getCause();
    }
    return chain;
  }

  private static List<Throwable> partsOf(Throwable error) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.add(error);
    List<Throwable> parts = new ArrayList<>();
    Deque<Throwable> open = new ArrayDeque<>(List.of(error));
    while (!open.isEmpty()) {
      Throwable next = open.remove();
      List<Throwable> inner = new ArrayList<>();
      if (next instanceof MultipleFailuresError multiple) {
        inner.addAll(multiple.getFailures());
      }
      Collections.addAll(inner, next.getSuppressed());
      for (Throwable part : inner) {
        if (seen.add(part)) {
          parts.add(part);
          open.add(part);
        }
      }
    }
    return parts;
  }

  private static String listed(List<Throwable> errors, String separator) {
    List<String> shown = new ArrayList<>();
    errors.stream().limit(MAX_LISTED).forEach(error -> shown.add(show(error)));
    if (errors.size() > MAX_LISTED) {
      shown.add("… " + Values.number(errors.size() - MAX_LISTED) + " more");
    }
    return String.join(separator, shown);
  }
}
