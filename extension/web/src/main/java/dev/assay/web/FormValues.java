package dev.assay.web;

import dev.assay.internal.text.Conversion;
import dev.assay.web.internal.http.UrlEncoding;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The decoded values of a query or a form. A getter reads a name's first value, and gives the
 * default if there is none. A malformed value throws {@link IllegalArgumentException}, which inside
 * a handler becomes a 400 response.
 */
public final class FormValues {
  private final String kind;
  private final Map<String, List<String>> values;

  FormValues(String kind, @Nullable String encoded) {
    this.kind = kind;
    this.values = UrlEncoding.pairs(encoded);
  }

  /** Returns each value of the name, in order. */
  public List<String> all(String name) {
    return List.copyOf(values.getOrDefault(name, List.of()));
  }

  /** Returns the text, which may be empty. */
  public String valueAsString(String name, String byDefault) {
    return valueAs(name, byDefault, text -> text);
  }

  /** Reads true, yes, on or 1, and false, no, off or 0, in any case. */
  public boolean valueAsBoolean(String name, boolean byDefault) {
    return read(name, byDefault, Conversion.BOOLEAN);
  }

  /** Reads a decimal whole number. */
  public int valueAsInt(String name, int byDefault) {
    return read(name, byDefault, Conversion.INT);
  }

  /** Reads a finite number, such as {@code 0.75} or {@code 1e-3}. */
  public double valueAsDouble(String name, double byDefault) {
    return read(name, byDefault, Conversion.DOUBLE);
  }

  /** Reads a duration such as {@code 1h30m} or {@code PT90M}. */
  public Duration valueAsDuration(String name, Duration byDefault) {
    return read(name, byDefault, Conversion.DURATION);
  }

  /** Reads an ISO 8601 time with an offset, such as {@code 2030-01-31T12:00:00Z}. */
  public Instant valueAsTime(String name, Instant byDefault) {
    return read(name, byDefault, Conversion.TIME);
  }

  /** Reads any type, such as with {@code UUID::fromString}. The parser throws on malformed text. */
  public <T> T valueAs(String name, T byDefault, Function<String, ? extends T> parser) {
    return read(name, byDefault, Conversion.by(parser));
  }

  private <T> T read(String name, T byDefault, Conversion<T> conversion) {
    List<String> found = all(name);
    try {
      return found.isEmpty() ? byDefault : conversion.parser().apply(found.get(0));
    } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
      throw new Refusal(
          400,
          "The %s value %s=%s is not %s".formatted(kind, name, found.get(0), conversion.wanted()));
    }
  }

  boolean includes(FormValues other) {
    return other.values.entrySet().stream()
        .allMatch(entry -> all(entry.getKey()).containsAll(entry.getValue()));
  }
}
