package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.json.Text;
import dev.assay.web.internal.openapi.Documents.Place;
import java.net.http.HttpHeaders;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The responses that an operation is described to give. */
public final class Responses {
  private final Documents documents;
  private final Schemas schemas;
  private final Place responses;

  Responses(Documents documents, Schemas schemas, Place responses) {
    this.documents = documents;
    this.schemas = schemas;
    this.responses = responses;
  }

  /** Returns one line for each way in which a response differs from the description. */
  public List<String> faults(String method, int status, HttpHeaders headers, byte[] body) {
    Optional<Place> described =
        Stream.of(Integer.toString(status), status / 100 + "XX", "default")
            .map(responses::get)
            .filter(Place::exists)
            .findFirst()
            .map(documents::resolve);
    if (described.isEmpty()) {
      return List.of(
          "the status " + status + " is not one of the described " + Json.keys(responses.node()));
    }
    List<String> faults =
        new ResponseHeaders(documents, schemas).faults(described.get().get("headers"), headers);
    if (!method.equals("HEAD") && status != 204 && status != 205 && status != 304) {
      faults.addAll(bodyFaults(described.get().get("content"), headers, body));
    } else if (body.length > 0) {
      faults.add("there is a body, but HTTP allows none in a " + status + " response to " + method);
    }
    return faults;
  }

  private List<String> bodyFaults(Place content, HttpHeaders headers, byte[] body) {
    List<String> types = Json.keys(content.node());
    if (types.isEmpty()) {
      return body.length == 0 ? List.of() : List.of("there is a body, but none is described");
    }
    Optional<String> declared =
        headers.allValues("Content-Type").stream().reduce((first, next) -> first + ", " + next);
    Optional<MediaType> actual = declared.flatMap(MediaType::parse);
    Optional<String> key = actual.flatMap(type -> governing(types, type));
    if (actual.isEmpty() || key.isEmpty()) {
      return List.of(
          declared.map(type -> "the content type " + type).orElse("a missing content type")
              + (" is not one of the described " + types));
    }
    Place schema = content.get(key.get()).get("schema");
    try {
      if (actual.get().isJson()) {
        JsonNode tree = Json.parse(Text.decode(body, actual.get().charset()));
        return schema.exists() ? schemas.faults(schema, tree) : List.of();
      }
      return schema.exists() ? textFaults(schema, actual.get(), body) : List.of();
    } catch (Malformed e) {
      return List.of("the body is not " + actual.get().name() + ": " + e.getMessage());
    }
  }

  // A described charset says how text is encoded, not which schema applies.
  private static Optional<String> governing(List<String> described, MediaType actual) {
    return described.stream()
        .filter(
            key -> {
              MediaType range = MediaType.of(key);
              range.parameters().remove("charset");
              return range.includes(actual);
            })
        .max(Comparator.comparingInt(key -> MediaType.of(key).specificity()));
  }

  private List<String> textFaults(Place schema, MediaType type, byte[] body) throws Malformed {
    JsonNode described = documents.resolve(schema).node();
    String kind = described.path("type").asText();
    if ((described.isObject() && described.isEmpty())
        || described.path("format").asText().equals("binary")
        || described.has("contentMediaType")) {
      return List.of();
    }
    if (kind.equals("string") || described.isBoolean()) {
      return schemas.faults(schema, Json.value(Text.decode(body, type.charset())));
    }
    if (List.of("integer", "number", "boolean").contains(kind)) {
      return schemas.faults(schema, Json.parse(Text.decode(body, type.charset())));
    }
    // Passing a body that was never looked at would be a false pass.
    throw new UnsupportedOperationException(
        "Only JSON and plain values can be held to a schema, and this body is %s. Use send()."
            .formatted(type.name()));
  }
}
