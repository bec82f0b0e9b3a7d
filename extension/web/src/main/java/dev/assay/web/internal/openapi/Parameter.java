package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.http.UrlEncoding;
import dev.assay.web.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A parameter, and how its style writes a value.
 *
 * @param in {@code path}, {@code query}, {@code header} or {@code cookie}
 * @param asJson whether the value is sent as JSON text
 */
public record Parameter(String name, String in, String style, boolean explode, boolean asJson) {

  static Parameter of(JsonNode described) {
    String in = described.path("in").asText();
    boolean form = in.equals("query") || in.equals("cookie");
    String style = described.path("style").asText(form ? "form" : "simple");
    return new Parameter(
        described.path("name").asText(),
        in,
        style,
        described.path("explode").asBoolean(style.equals("form")),
        Json.keys(described.path("content")).stream().anyMatch(t -> MediaType.of(t).isJson()));
  }

  /** Returns a field of a form body. */
  public static Parameter formField(String name) {
    return new Parameter(name, "query", "form", true, false);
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
    JsonNode value = asJson ? Json.value(Json.write(given)) : given;
    String assign = encode(name) + "=";
    String pairs = in.equals("cookie") ? "; " : "&";
    return switch (style) {
      case "simple" -> String.join(",", parts(value, ""));
      case "label" -> "." + String.join(explode ? "." : ",", parts(value, ""));
      case "matrix" -> ";" + named(value, assign, ";", ",");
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
    return encode(value.isNull() ? "" : value.asText());
  }

  private String encode(String text) {
    return in.equals("header") ? text : UrlEncoding.encode(text);
  }
}
