package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.http.UrlEncoding;
import dev.assay.web.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A parameter, and how its style writes a value.
 *
 * @param in {@code path}, {@code query}, {@code header} or {@code cookie}
 * @param content the media type that the value is sent as, or null if the style alone applies
 * @param allowReserved whether a query value keeps the characters that URIs reserve
 */
public record Parameter(
    String name,
    String in,
    String style,
    boolean explode,
    @Nullable MediaType content,
    boolean allowReserved) {
  private static final MediaType TEXT = MediaType.of("text/plain");

  // Of the reserved characters, a query cannot hold [, ] and #, and a form gives &, = and + a
  // meaning.
  private static final Pattern NOT_PASSED =
      Pattern.compile("(?:[^\\w.~:/?@!$'()*,;%-]|%(?!\\p{XDigit}{2}))++");

  static Parameter of(JsonNode described) {
    return of(
        described.path("name").asText(),
        described.path("in").asText(),
        described,
        Json.keys(described.path("content")).stream().findFirst().map(MediaType::of).orElse(null));
  }

  static Parameter apiKey(JsonNode scheme) {
    return of(scheme.path("name").asText(), scheme.path("in").asText(), scheme, TEXT);
  }

  static Parameter of(String name, String in, JsonNode described, @Nullable MediaType content) {
    boolean form = in.equals("query") || in.equals("cookie");
    String style = described.path("style").asText(form ? "form" : "simple");
    return new Parameter(
        name,
        in,
        style,
        described.path("explode").asBoolean(style.equals("form")),
        content,
        in.equals("query") && described.path("allowReserved").asBoolean());
  }

  /** OpenAPI says to ignore these, because other parts of a description govern them. */
  boolean isIgnored() {
    return in.equals("header") && name.matches("(?i)Accept|Content-Type|Authorization");
  }

  String id() {
    return in + ":" + name;
  }

  boolean isCalled(String other) {
    return in.equals("header")
        ? name.equalsIgnoreCase(other) || id().equalsIgnoreCase(other)
        : name.equals(other) || id().equals(other);
  }

  /** Returns the text for the path or header, or the pairs for the query or cookie. */
  public String write(JsonNode given) {
    JsonNode value = content != null && content.isJson() ? Json.value(Json.write(given)) : given;
    String assign = encode(name) + "=";
    String pairs = in.equals("cookie") ? "; " : "&";
    return switch (style) {
      case "simple" -> String.join(",", parts(value, ""));
      case "label" -> "." + String.join(explode ? "." : ",", parts(value, ""));
      case "matrix" -> (";" + named(value, assign, ";", ",")).replaceAll("=(?=;|$)", "");
      case "form" -> named(value, assign, pairs, ",");
      case "spaceDelimited" -> named(value, assign, pairs, "%20");
      case "pipeDelimited" -> named(value, assign, pairs, "%7C");
      case "deepObject" -> deepObject(value);
      default -> throw new IllegalArgumentException(name + " has the unknown style " + style);
    };
  }

  private String named(JsonNode value, String assign, String betweenPairs, String betweenItems) {
    return explode
        ? String.join(betweenPairs, parts(value, assign))
        : assign + String.join(betweenItems, parts(value, ""));
  }

  private List<String> parts(JsonNode value, String itemPrefix) {
    List<String> parts = new ArrayList<>();
    if (value.isObject()) {
      for (Map.Entry<String, JsonNode> field : value.properties()) {
        String key = encode(field.getKey());
        String text = scalar(field.getValue());
        parts.addAll(explode ? List.of(key + "=" + text) : List.of(key, text));
      }
    } else {
      (value.isArray() ? value : List.of(value)).forEach(it -> parts.add(itemPrefix + scalar(it)));
    }
    return parts;
  }

  private String deepObject(JsonNode value) {
    if (!value.isObject()) {
      throw new IllegalArgumentException(name + " has the style deepObject and takes an object");
    }
    return String.join(
        "&",
        Json.keys(value).stream()
            .map(key -> encode(name + "[" + key + "]") + "=" + scalar(value.get(key)))
            .toList());
  }

  private String scalar(JsonNode value) {
    if (value.isContainerNode()) {
      throw new IllegalArgumentException(
          "The style " + style + " of " + name + " cannot hold nested objects or arrays");
    }
    String text = value.isNull() ? "" : value.asText();
    if (allowReserved) {
      return NOT_PASSED.matcher(text).replaceAll(found -> UrlEncoding.encode(found.group()));
    }
    if (in.equals("cookie") && content != null && !content.isJson()) {
      if (text.contains(";")) {
        throw new IllegalArgumentException(
            "The cookie " + name + " is sent as it is, so it cannot hold a semicolon");
      }
      return text;
    }
    return encode(text);
  }

  private String encode(String text) {
    return in.equals("header") ? text : UrlEncoding.encode(text);
  }
}
