package dev.assay.internal.report;

import java.util.List;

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

  /** The message alone, without the colours that a terminal may have been given. */
  static String messageOf(Throwable error) {
    String message;
    try {
      message = error.getMessage();
    } catch (RuntimeException | StackOverflowError e) {
      return "(getMessage threw " + e.getClass().getName() + ")";
    }
    if (message == null) {
      return "";
    }
    String kept = cut(message, MAX_MESSAGE);
    return kept.indexOf('\u001b') < 0 ? kept : kept.replaceAll("\u001b\\[[0-9;]*m", "");
  }

  static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length;
    return text.substring(0, end) + "... (" + (text.length() - end) + " more characters)";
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
