package dev.assay.internal.layout;

import dev.assay.internal.explain.Bounded;
import dev.assay.internal.explain.Explainer;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A check that failed, with all that its message is worked out from. */
public final class FailedCheck {

  private static final int MESSAGE_BYTES = 6_000;
  private static final int HEADING_BYTES = 1_000;
  private static final @Nullable Object[] NO_ARGUMENTS = {};

  private final String name;
  private final Throwable error;
  private final String explainAs;
  private final @Nullable Object[] arguments;
  private final @Nullable Object actual;
  private final String heading;

  /** A failure of which only the error is known. */
  public FailedCheck(String name, Throwable error) {
    this(name, error, name, NO_ARGUMENTS, null, "");
  }

  /** A failure of the AssertJ method {@code explainAs}, made by the check {@code name}. */
  public FailedCheck(
      String name,
      Throwable error,
      String explainAs,
      @Nullable Object[] arguments,
      @Nullable Object actual,
      String heading) {
    this.name = name;
    this.error = error;
    this.explainAs = explainAs;
    this.arguments = arguments;
    this.actual = actual;
    this.heading = heading;
  }

  public String name() {
    return name;
  }

  public Throwable error() {
    return error;
  }

  /** The same failure under another check's name, with a line that comes before the others. */
  public FailedCheck within(String outerName, String line) {
    return new FailedCheck(
        outerName, error, explainAs, arguments, actual, Lines.join(line, heading));
  }

  /** The error as it would be thrown without Assay. */
  public AssertionError rawError() {
    return error instanceof AssertionError assertion
        ? assertion
        : new AssertionError(Lines.describe(error), error);
  }

  /**
   * Builds the error that JUnit shows. It must be built at once, while the values are as they were.
   *
   * @param keepValues whether to carry expected and actual even if they are large
   */
  public AssertionError explained(CallSite caller, String section, boolean keepValues) {
    CallSite site = caller.narrowedBy(error);
    String message =
        error instanceof AssertionError ? Lines.messageOf(error) : Lines.describe(error);
    if (actual instanceof Throwable) {
      message = Lines.withoutLibraryFrames(message);
    }
    String shown = Bounded.text(message, MESSAGE_BYTES);
    boolean whole = shown.length() == message.length();
    String text =
        Lines.join(
            Lines.head(site),
            section.isEmpty() ? "" : "in section: " + Bounded.text(section, HEADING_BYTES),
            Bounded.text(heading, HEADING_BYTES),
            shown,
            error instanceof AssertionError assertion
                ? Explainer.explain(explainAs, arguments, actual, assertion)
                : "",
            Lines.causes(error));
    AssertionError explained = Errors.like(error, text, whole || keepValues, causeToKeep(whole));
    explained.setStackTrace(caller.traceOf(error));
    if (explained.getCause() != error && whole) {
      for (Throwable suppressed : error.getSuppressed()) {
        explained.addSuppressed(suppressed);
      }
    }
    return explained;
  }

  /** An error of another library's own class may say more than its message, so it is kept. */
  private @Nullable Throwable causeToKeep(boolean messageIsWhole) {
    Class<?> type = error.getClass();
    boolean onlyAMessage =
        type == AssertionError.class
            || type == AssertionFailedError.class
            || type.getName().startsWith("org.assertj.");
    boolean replaced = onlyAMessage || (error instanceof AssertionError && !messageIsWhole);
    return replaced ? error.getCause() : error;
  }
}
