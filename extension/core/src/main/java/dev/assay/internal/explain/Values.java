package dev.assay.internal.explain;

import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints any value on one short line, whatever its size and whatever its methods throw. */
public final class Values {
  private static final int WIDTH = 100;
  private static final int MAX_DEPTH = 3;

  private Values() {}

  /** Returns about 100 characters at most, with text quoted and invisible characters escaped. */
  public static String show(@Nullable Object value) {
    return show(value, 0);
  }

  /** Returns the number with its thousands separated, in every locale alike. */
  public static String number(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns the number and the noun, which gets an "s" unless there is exactly one. */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the simple name of the value's class, or the full one if it has no simple name. */
  public static String typeOf(Object value) {
    Class<?> type = value instanceof Enum<?> e ? e.getDeclaringClass() : value.getClass();
    return type.getSimpleName().isEmpty() ? type.getName() : type.getSimpleName();
  }

  /** Equality as AssertJ has it, with arrays by content; false where {@code equals} fails. */
  static boolean equal(@Nullable Object actual, @Nullable Object expected) {
    try {
      return Objects.deepEquals(actual, expected);
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }

  static String unprintable(Object value, Throwable thrown) {
    return "<" + typeOf(value) + ".toString() threw " + typeOf(thrown) + ">";
  }

  private static String show(@Nullable Object value, int depth) {
    if (value == null) {
      return "null";
    }
    try {
      return print(value, depth);
    } catch (Throwable e) {
      return unprintable(value, e);
    }
  }

  private static String print(Object value, int depth) {
    if (value instanceof CharSequence text) {
      return '"' + Visible.clipped(text.toString(), WIDTH) + '"';
    }
    if (value instanceof Character character) {
      return "'" + Visible.escape(character.toString()) + "'";
    }
    if (value instanceof Number || value instanceof Boolean) {
      return Visible.clipped(value.toString(), WIDTH);
    }
    if (Elements.isUnreadStream(value)) {
      return "a stream";
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return depth > MAX_DEPTH
          ? "…"
          : show(entry.getKey(), depth + 1) + "=" + show(entry.getValue(), depth + 1);
    }
    if (value instanceof Map<?, ?> map) {
      return "{" + joined(map.entrySet(), depth) + "}";
    }
    Collection<?> elements = value instanceof Collection<?> all ? all : Elements.of(value);
    if (elements != null) {
      return "[" + joined(elements, depth) + "]";
    }
    Shape shape = Shape.of(value);
    return shape.hasToString() || shape.fields().isEmpty()
        ? Visible.clipped(String.valueOf(value.toString()), WIDTH)
        : typeOf(value) + "{" + fields(value, shape, depth) + "}";
  }

  private static String joined(Collection<?> elements, int depth) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    for (Iterator<?> rest = elements.iterator(); rest.hasNext(); shown++) {
      text.append(shown == 0 ? "" : ", ");
      if (depth >= MAX_DEPTH || text.length() > WIDTH / (depth + 2)) {
        return text + "… " + number(elements.size() - shown) + " more";
      }
      text.append(show(rest.next(), depth + 1));
    }
    return text.toString();
  }

  private static String fields(Object value, Shape shape, int depth) {
    StringBuilder text = new StringBuilder();
    for (Field field : shape.fields()) {
      text.append(text.isEmpty() ? "" : ", ");
      if (depth >= MAX_DEPTH - 1 || text.length() > WIDTH / (depth + 2)) {
        return text + "…";
      }
      text.append(field.getName()).append('=').append(show(Shape.read(field, value), depth + 1));
    }
    return text.toString();
  }
}
