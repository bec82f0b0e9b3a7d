package dev.assay.internal.layout;

import dev.assay.internal.explain.Bounded;
import dev.assay.internal.explain.SafeRepresentation;
import dev.assay.internal.explain.SourceLines;
import java.util.Optional;

/** The lines that failure messages are made of. */
final class Lines {

  private static final int MOST_CAUSES = 4;
  private static final int CAUSE_BYTES = 300;

  private Lines() {}

  /** The check's place and source, then the test's if the check sits in a helper. */
  static String head(CallSite site) {
    if (site.frames().isEmpty()) {
      return "";
    }
    StackTraceElement helperCall = site.helperCall();
    return join(quote(site.line()), helperCall == null ? "" : "called from " + quote(helperCall));
  }

  private static String quote(StackTraceElement frame) {
    Optional<String> source = SourceLines.at(frame);
    return CallSite.placeOf(frame) + (source.isPresent() ? "   " + source.get() : "");
  }

  /** The message without the blank lines that AssertJ puts around it. */
  static String messageOf(Throwable error) {
    String message = SafeRepresentation.messageOf(error);
    int start = 0;
    while (start < message.length() && "\r\n".indexOf(message.charAt(start)) >= 0) {
      start++;
    }
    return message.substring(start).stripTrailing();
  }

  /** AssertJ prints a throwable's whole trace, which would push the explanation off the screen. */
  static String withoutLibraryFrames(String message) {
    StringBuilder kept = new StringBuilder();
    for (String line : message.split("\n", -1)) {
      boolean frame = line.startsWith("\tat ");
      // The class follows its module, as in "at java.base/java.lang.Thread.run".
      if (!frame || !Frames.isLibrary(line.substring(Math.max(4, line.lastIndexOf('/') + 1)))) {
        kept.append(line).append('\n');
      }
    }
    return kept.toString().stripTrailing();
  }

  static String describe(Throwable error) {
    String message = messageOf(error);
    return error.getClass().getName() + (message.isEmpty() ? "" : ": " + message);
  }

  static String causes(Throwable error) {
    String lines = "";
    Throwable cause = error.getCause();
    for (int shown = 0; cause != null && shown < MOST_CAUSES; shown++) {
      lines = join(lines, "caused by: " + Bounded.text(describe(cause), CAUSE_BYTES));
      cause = cause.getCause();
    }
    return lines;
  }

  /** One part under another, leaving out the empty ones. */
  static String join(String... parts) {
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      if (!part.isEmpty()) {
        text.append(text.length() == 0 ? "" : "\n").append(part);
      }
    }
    return text.toString();
  }

  static String numbered(int number, String text) {
    String label = number + ") ";
    String indent = " ".repeat(label.length());
    StringBuilder numbered = new StringBuilder(label);
    for (int i = 0; i < text.length(); i++) {
      numbered.append(text.charAt(i));
      if (text.charAt(i) == '\n' && i + 1 < text.length() && text.charAt(i + 1) != '\n') {
        numbered.append(indent);
      }
    }
    return numbered.toString();
  }
}
