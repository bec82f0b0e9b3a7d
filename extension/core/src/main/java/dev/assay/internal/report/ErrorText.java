package dev.assay.internal.report;

import dev.assay.internal.explain.SafeRepresentation;
import dev.assay.internal.ledger.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.opentest4j.MultipleFailuresError;

/** An exception as the report shows it: its causes and their own frames, within a bound. */
final class ErrorText {

  private static final int MAX_MESSAGE = 8_000;
  private static final int MAX_FRAMES = 12;
  private static final int MAX_ERRORS = 8;
  private static final List<String> LIBRARY_FRAMES =
      List.of(
          "org.junit.",
          "org.assertj.",
          "org.opentest4j.",
          "org.apache.maven.",
          "org.gradle.",
          "dev.assay.AssayExtension",
          "dev.assay.internal.",
          "jdk.internal.",
          "java.lang.reflect.");

  private final StringBuilder out = new StringBuilder();
  private int errors;

  private ErrorText() {}

  static String of(Throwable error) {
    ErrorText text = new ErrorText();
    text.append(error);
    return text.out.toString();
  }

  /**
   * Adds to the failed checks whatever else the test threw. JUnit's one error has both, but an
   * exception would be lost there behind a long list of failures.
   */
  static Outcome withOtherErrors(Outcome outcome, Throwable error) {
    if (outcome.failures().isEmpty()) {
      return outcome;
    }
    List<Outcome.Failed> failures = new ArrayList<>(outcome.failures());
    Set<String> known = new HashSet<>();
    for (Outcome.Failed failure : failures) {
      known.add(failure.text());
    }
    int limit = failures.size() + MAX_ERRORS;
    for (Throwable part : partsOf(error)) {
      String message = plainMessage(part);
      // A lone failure may have gained a footer.
      boolean listed = known.contains(message) || message.startsWith(failures.get(0).text());
      if (!listed && !isNote(part) && failures.size() < limit) {
        failures.add(new Outcome.Failed(List.of(), "", of(part), List.of()));
      }
    }
    return new Outcome(outcome.counts(), outcome.sections(), failures, outcome.todos());
  }

  static String messageOf(Throwable error) {
    return cut(plainMessage(error), MAX_MESSAGE);
  }

  static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "... (" + (text.length() - end) + " more characters)";
  }

  /** Assay attaches the seed as a suppressed exception that was never thrown. */
  private static boolean isNote(Throwable part) {
    return isLibrary(part.getClass().getName()) && part.getStackTrace().length == 0;
  }

  private static List<Throwable> partsOf(Throwable error) {
    List<Throwable> reported = new ArrayList<>(List.of(error));
    reported.addAll(List.of(error.getSuppressed()));
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Throwable> parts = new ArrayList<>();
    for (Throwable one : reported) {
      for (Throwable part :
          one instanceof MultipleFailuresError all ? all.getFailures() : List.of(one)) {
        if (seen.add(part)) {
          parts.add(part);
        }
      }
    }
    return parts;
  }

  /** The message without the colours that a terminal may have been given. */
  private static String plainMessage(Throwable error) {
    String message = SafeRepresentation.messageOf(error);
    return message.indexOf('\u001b') < 0 ? message : message.replaceAll("\u001b\\[[0-9;]*m", "");
  }

  /** The bound on errors also ends a cycle of causes. */
  private void append(Throwable error) {
    errors++;
    String message = messageOf(error);
    out.append(error.getClass().getName()).append(message.isEmpty() ? "" : ": ").append(message);
    appendFrames(error.getStackTrace());
    Throwable cause = error.getCause();
    if (cause != null && errors < MAX_ERRORS) {
      out.append("\nCaused by: ");
      append(cause);
    }
    int leftOut = 0;
    for (Throwable suppressed : error.getSuppressed()) {
      if (errors < MAX_ERRORS) {
        out.append("\nSuppressed: ");
        append(suppressed);
      } else {
        leftOut++;
      }
    }
    if (leftOut > 0) {
      out.append("\n... ").append(leftOut).append(" more suppressed");
    }
  }

  private void appendFrames(StackTraceElement[] frames) {
    // Below the reflective call of the test there is only the runner.
    int end = frames.length;
    for (int i = 0; i < frames.length && end == frames.length; i++) {
      if (frames[i].getClassName().startsWith("org.junit.platform.")) {
        end = i;
      }
    }
    while (end > 1
        && (isLibrary(frames[end - 1].getClassName())
            || frames[end - 1].getClassName().startsWith("java."))) {
      end--;
    }
    int shown = 0;
    for (int i = 0; i < end; i++) {
      if (!isLibrary(frames[i].getClassName()) && shown++ < MAX_FRAMES) {
        out.append("\n    at ").append(frames[i]);
      }
    }
    if (shown > MAX_FRAMES) {
      out.append("\n    ... ").append(shown - MAX_FRAMES).append(" more");
    }
  }

  private static boolean isLibrary(String className) {
    for (String prefix : LIBRARY_FRAMES) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
