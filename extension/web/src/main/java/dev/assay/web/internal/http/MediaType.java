package dev.assay.web.internal.http;

import dev.assay.web.internal.json.Malformed;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A media type or range (RFC 9110, 8.3.1), with what is case-insensitive in lower case.
 *
 * @param name type and subtype, such as {@code text/plain}
 */
public record MediaType(String name, Map<String, String> parameters) {
  public static final String TOKEN = "[-!#$%&'*+.^_`|~0-9a-zA-Z]+";
  private static final Pattern NAME = Pattern.compile(TOKEN + "/" + TOKEN);

  /** Reads a type that came over the wire. */
  public static Optional<MediaType> parse(String text) {
    List<String> parts = split(text, ';');
    String name = parts.get(0).toLowerCase(Locale.ROOT);
    // Two Content-Type lines arrive joined by a comma, and recipients disagree on which counts.
    return NAME.matcher(name).matches() && split(text, ',').size() == 1
        ? Optional.of(new MediaType(name, parameters(parts)))
        : Optional.empty();
  }

  /** Reads a type that a test wrote. */
  public static MediaType of(String text) {
    return parse(text)
        .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not a media type"));
  }

  /** Reads the parameters that follow the first part. */
  static Map<String, String> parameters(List<String> parts) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      if (equals > 0) {
        String key = part.substring(0, equals).strip().toLowerCase(Locale.ROOT);
        String value = unquote(part.substring(equals + 1).strip());
        parameters.put(key, key.equals("charset") ? value.toLowerCase(Locale.ROOT) : value);
      }
    }
    return parameters;
  }

  private static String unquote(String value) {
    return value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"")
        ? value.substring(1, value.length() - 1).replaceAll("\\\\(.)", "$1")
        : value;
  }

  /** Splits at a separator that is not inside a quoted string. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    boolean escaped = false;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '"' && !escaped) {
        quoted = !quoted;
      } else if (next == separator && !quoted) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
      escaped = quoted && !escaped && next == '\\';
    }
    parts.add(text.substring(start).strip());
    return parts;
  }

  /** Returns whether the other type is in this range and has at least these parameters. */
  public boolean includes(MediaType other) {
    return includesName(other) && other.parameters.entrySet().containsAll(parameters.entrySet());
  }

  public boolean includesName(MediaType other) {
    return name.equals("*/*")
        || name.equals(other.name)
        || (name.endsWith("/*") && other.name.startsWith(name.substring(0, name.length() - 1)));
  }

  /** Ranks ranges: of those that include a type, the highest one governs it. */
  public int specificity() {
    int named = name.equals("*/*") ? 0 : name.endsWith("/*") ? 1 : 2;
    return named * 1000 + parameters.size();
  }

  public boolean isJson() {
    return name.endsWith("/json") || name.endsWith("+json");
  }

  public boolean isXml() {
    return name.endsWith("/xml") || name.endsWith("+xml");
  }

  public boolean isForm() {
    return name.equals("application/x-www-form-urlencoded");
  }

  public @Nullable Charset charset() throws Malformed {
    String charset = parameters.get("charset");
    try {
      return charset == null ? null : Charset.forName(charset);
    } catch (IllegalArgumentException e) {
      throw new Malformed("the charset \"" + charset + "\" is unknown");
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(name);
    parameters.forEach(
        (key, value) ->
            text.append(';')
                .append(key)
                .append('=')
                .append(
                    value.matches(TOKEN)
                        ? value
                        : '"' + value.replaceAll("[\"\\\\]", "\\\\$0") + '"'));
    return text.toString();
  }
}
