package dev.assay.internal.forms;

import org.jspecify.annotations.Nullable;

/** The user's own words for a check, formatted only if it fails. */
public final class Message {

  public static final Message NONE = new Message("");

  private final @Nullable String format;
  private final @Nullable Object @Nullable [] arguments;

  public Message(@Nullable String format, @Nullable Object @Nullable ... arguments) {
    this.format = format;
    this.arguments = arguments;
  }

  /** A mistake in the message must not hide the failure that it is about. */
  public String text() {
    if (format == null || (arguments != null && arguments.length == 0)) {
      return format == null ? "" : format;
    }
    try {
      return String.format(format, arguments);
    } catch (Throwable e) {
      return format + " (the message could not be formatted: " + e.getClass().getName() + ")";
    }
  }
}
