package dev.assay.internal.layout;

import dev.assay.internal.explain.Bounded;
import dev.assay.internal.explain.Colors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.opentest4j.MultipleFailuresError;

/** Several failures of one test, all in the message, because build tools print little else. */
public final class ChecksFailedError extends MultipleFailuresError {

  private static final long serialVersionUID = 1L;

  /** Past this many characters a line that has already failed is counted, not shown again. */
  private static final int ROOM_FOR_REPEATS = 12_000;

  /** Past this many characters a failure is named only by its place. */
  private static final int ROOM = 48_000;

  private static final int EXCEPTION_BYTES = 4_000;

  private final String text;

  private ChecksFailedError(String heading, List<Throwable> all, String text) {
    super(heading, all);
    this.text = text;
  }

  /**
   * Lays out the failures.
   *
   * @param failures the explained failures that were kept
   * @param failed how many checks failed, kept or not
   * @param made how many checks were made
   * @param exceptions what the test threw besides
   */
  public static ChecksFailedError of(
      List<AssertionError> failures,
      long failed,
      long made,
      List<Throwable> exceptions,
      String footer,
      boolean colored) {
    String heading = heading(failed, made, exceptions.size());
    StringBuilder text = new StringBuilder(heading);
    List<Throwable> shown = appendFailures(failures, text);
    long dropped = failed - failures.size();
    if (dropped > 0) {
      text.append("\n\n").append(number(dropped)).append(" later failures were only counted");
    }
    List<Throwable> all = new ArrayList<>(failures);
    for (Throwable exception : exceptions) {
      all.add(exception);
      shown.add(exception);
      text.append("\n\n").append(Lines.numbered(all.size(), describe(exception)));
    }
    if (!footer.isEmpty()) {
      text.append("\n\n").append(footer);
    }
    ChecksFailedError error =
        new ChecksFailedError(
            heading, all, colored ? Colors.paint(text.toString()) : text.toString());
    // A flood of failures must not end in a thousand stack traces.
    for (Throwable part : dropped > 0 ? shown : all) {
      error.addSuppressed(part);
    }
    if (!all.isEmpty()) {
      // Surefire names the failing line only if the top trace has a frame of the test class.
      error.setStackTrace(all.get(0).getStackTrace());
    }
    return error;
  }

  private static String heading(long failed, long made, int exceptions) {
    String thrown =
        exceptions == 1 ? "an exception was thrown" : exceptions + " exceptions were thrown";
    if (failed == 0) {
      return thrown;
    }
    String checks = number(failed) + " of " + number(made) + (made == 1 ? " check" : " checks");
    return checks + " failed" + (exceptions == 0 ? "" : ", and " + thrown);
  }

  private static List<Throwable> appendFailures(List<AssertionError> failures, StringBuilder text) {
    List<Throwable> shown = new ArrayList<>();
    Set<String> shownPlaces = new HashSet<>();
    Map<String, Integer> hidden = new LinkedHashMap<>();
    for (int i = 0; i < failures.size(); i++) {
      AssertionError failure = failures.get(i);
      String place = CallSite.of(failure).place();
      if (text.length() < (shownPlaces.add(place) ? ROOM : ROOM_FOR_REPEATS)) {
        text.append("\n\n").append(Lines.numbered(i + 1, Lines.messageOf(failure)));
        shown.add(failure);
      } else {
        hidden.put(place, hidden.getOrDefault(place, 0) + 1);
      }
    }
    text.append(hidden.isEmpty() ? "" : "\n");
    for (Map.Entry<String, Integer> place : hidden.entrySet()) {
      text.append("\nnot shown: ").append(place.getValue()).append(" more");
      text.append(place.getKey().isEmpty() ? "" : " at ").append(place.getKey());
    }
    return shown;
  }

  private static String describe(Throwable exception) {
    String message =
        exception instanceof AssertionError
            ? Lines.messageOf(exception)
            : Lines.describe(exception);
    return Lines.join(
        Lines.head(CallSite.of(exception)),
        Bounded.text(message, EXCEPTION_BYTES * (exception instanceof AssertionError ? 4 : 1)),
        Lines.causes(exception));
  }

  private static String number(long count) {
    return count < 1_000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
  }

  @Override
  public String getMessage() {
    return text;
  }
}
