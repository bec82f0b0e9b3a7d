package dev.assay.internal.schedule;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A user's object as one short line. It never throws, whatever {@code toString} does. */
public final class MessageText {

  private static final int MAX_LENGTH = 200;
  private static final int MAX_ELEMENTS = 50;

  private MessageText() {}

  public static String of(@Nullable Object value) {
    return oneLine(whole(value));
  }

  /** The text before it is cut. */
  static String whole(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    try {
      if (value.getClass().isArray()) {
        return array(value);
      }
      String text = String.valueOf(value.toString());
      // An identity hash says nothing, and would differ in a replay.
      return text.startsWith(value.getClass().getName() + "@") ? typeName(value.getClass()) : text;
    } catch (Throwable thrown) {
      return typeName(value.getClass()) + " (toString threw " + typeName(thrown.getClass()) + ")";
    }
  }

  /** A short name of a class that is the same on every JVM, also for a lambda. */
  public static String typeName(Class<?> type) {
    if (type.isArray()) {
      return typeName(type.getComponentType()) + "[]";
    }
    String name = type.getName();
    int lambda = name.indexOf("$$Lambda");
    String plain = name.substring(name.lastIndexOf('.') + 1, lambda < 0 ? name.length() : lambda);
    if (lambda >= 0) {
      return "lambda in " + plain.substring(plain.lastIndexOf('$') + 1);
    }
    return type.isAnonymousClass() ? plain : type.getSimpleName();
  }

  static String oneLine(String text) {
    int end = Math.min(text.length(), MAX_LENGTH);
    if (end < text.length() && Character.isHighSurrogate(text.charAt(end - 1))) {
      end--;
    }
    StringBuilder line = new StringBuilder(end);
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line.append("\\n");
      } else if (Character.isISOControl(c)) {
        line.append(String.format("\\u%04x", (int) c));
      } else {
        line.append(c);
      }
    }
    if (end < text.length()) {
      line.append("... (").append(text.length()).append(" characters)");
    }
    return line.toString();
  }

  private static String array(Object array) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    int length = java.lang.reflect.Array.getLength(array);
    for (int i = 0; i < Math.min(length, MAX_ELEMENTS); i++) {
      Object element = java.lang.reflect.Array.get(array, i);
      text.add(
          element != null && element.getClass().isArray()
              ? typeName(element.getClass())
              : of(element));
    }
    return length > MAX_ELEMENTS
        ? text.add("... (" + length + " elements)").toString()
        : text.toString();
  }
}
