package dev.assay.web.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Writes a request's body as its operation describes.
 *
 * @param content the described media types, by name
 */
public record RequestBody(JsonNode content) {

  /** Returns a described type; if there are several, JSON. */
  public String preferredType() {
    return Json.keys(content).stream()
        .filter(type -> !type.contains("*"))
        .min(Comparator.comparing(type -> !MediaType.of(type).isJson()))
        .orElse("application/json");
  }

  public byte[] write(MediaType type, Object body) {
    if (body instanceof byte[] bytes) {
      return bytes.clone();
    }
    String text = text(type, body);
    try {
      Charset charset = Objects.requireNonNullElse(type.charset(), UTF_8);
      if (!charset.newEncoder().canEncode(text)) {
        throw new Malformed("it holds a character that " + charset + " lacks");
      }
      return text.getBytes(charset);
    } catch (Malformed e) {
      throw new IllegalArgumentException("Cannot write the body: " + e.getMessage(), e);
    }
  }

  private String text(MediaType type, Object body) {
    if (body instanceof CharSequence text) {
      return text.toString();
    }
    if (type.isJson()) {
      return Json.write(body);
    }
    JsonNode fields = Json.value(body);
    if (!type.isForm() || !fields.isObject()) {
      throw new IllegalArgumentException("Give this " + type.name() + " body as text or bytes");
    }
    List<String> pairs = new ArrayList<>();
    for (String name : Json.keys(fields)) {
      if (fields.hasNonNull(name)) {
        pairs.addAll(field(name, fields.get(name)));
      }
    }
    pairs.removeIf(String::isEmpty);
    return String.join("&", pairs);
  }

  /** Follows the field's Encoding Object. Without one, an object is JSON and an array repeats. */
  private List<String> field(String name, JsonNode value) {
    JsonNode encoding =
        content
            .path(
                Json.keys(content).stream()
                    .filter(type -> MediaType.of(type).isForm())
                    .findFirst()
                    .orElse(""))
            .path("encoding")
            .path(name);
    if (encoding.has("style") || encoding.has("explode") || encoding.has("allowReserved")) {
      return List.of(Parameter.of(name, "query", encoding, null).write(value));
    }
    List<String> pairs = new ArrayList<>();
    for (JsonNode item : value.isArray() ? value : List.of(value)) {
      String types =
          encoding
              .path("contentType")
              .asText(item.isContainerNode() ? "application/json" : "text/plain");
      MediaType type = MediaType.of(types.split(",", 2)[0]);
      pairs.add(Parameter.of(name, "query", encoding, type).write(item));
    }
    return pairs;
  }
}
