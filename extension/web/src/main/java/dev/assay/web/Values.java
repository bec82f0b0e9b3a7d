package dev.assay.web;

import dev.assay.web.internal.http.UrlEncoding;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The decoded values of a query or a form. A getter reads a name's first value, and gives the
 * default if there is none. A malformed value throws {@link IllegalArgumentException}, which inside
 * a handler becomes a 400 response.
 */
public final class Values {
  private final String kind;
  private final Map<String, List<String>> values;

  Values(String kind, @Nullable String encoded) {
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

  /** Reads {@code true} or {@code false}, also as {@code 1}, {@code 0}, {@code on}, {@code off}. */
  public boolean valueAsBoolean(String name, boolean byDefault) {
    return read(
        name,
        byDefault,
        "true or false",
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "1", "on" -> true;
              case "false", "0", "off" -> false;
              default -> throw new IllegalArgumentException(text);
            });
  }

  /** Reads a whole number. */
  public int valueAsInt(String name, int byDefault) {
    return read(name, byDefault, "an int", Integer::valueOf);
  }

  /** Reads a decimal number. */
  public double valueAsDouble(String name, double byDefault) {
    return read(name, byDefault, "a number", text -> new BigDecimal(text).doubleValue());
  }

  /** Reads an ISO duration, such as {@code PT90S}. */
  public Duration valueAsDuration(String name, Duration byDefault) {
    return read(name, byDefault, "an ISO duration", Duration::parse);
  }

  /** Reads an ISO time with an offset, such as {@code 2030-01-31T12:00:00Z}. */
  public Instant valueAsTime(String name, Instant byDefault) {
    return read(name, byDefault, "an ISO time", text -> OffsetDateTime.parse(text).toInstant());
  }

  /** Reads any type, such as with {@code UUID::fromString}. The parser throws on malformed text. */
  public <T> T valueAs(String name, T byDefault, Function<String, ? extends T> parser) {
    return read(name, byDefault, "valid", parser);
  }

  private <T> T read(String name, T byDefault, String what, Function<String, ? extends T> parser) {
    List<String> found = all(name);
    try {
      return found.isEmpty() ? byDefault : parser.apply(found.get(0));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new Refusal(
          400, "The %s value %s=%s is not %s".formatted(kind, name, found.get(0), what));
    }
  }

  boolean includes(Values other) {
    return other.values.entrySet().stream()
        .allMatch(entry -> all(entry.getKey()).containsAll(entry.getValue()));
  }
}
