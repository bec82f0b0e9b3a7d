package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.openapi.Documents.Place;
import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;

/** Holds a response's headers to their Header Objects, whose style is always {@code simple}. */
record ResponseHeaders(Documents documents, Schemas schemas) {

  List<String> faults(Place described, HttpHeaders headers) {
    List<String> faults = new ArrayList<>();
    for (String name : Json.keys(described.node())) {
      if (name.equalsIgnoreCase("Content-Type")) {
        continue;
      }
      Place header = documents.resolve(described.get(name));
      List<String> lines = headers.allValues(name);
      if (!lines.isEmpty()) {
        try {
          faults(header, lines)
              .forEach(fault -> faults.add("the header " + name + fault.substring(1)));
        } catch (Malformed e) {
          faults.add("the header " + name + " is malformed: " + e.getMessage());
        }
      } else if (header.get("required").node().asBoolean()) {
        faults.add("the required header " + name + " is missing");
      }
    }
    return faults;
  }

  /** Returns lines that start with a path, and so with {@code $}. */
  private List<String> faults(Place header, List<String> lines) throws Malformed {
    List<String> types = Json.keys(header.get("content").node());
    Place schema =
        (types.isEmpty() ? header : header.get("content").get(types.get(0))).get("schema");
    if (!schema.exists()) {
      return List.of();
    }
    String joined = String.join(",", lines);
    if (!types.isEmpty() && MediaType.of(types.get(0)).isJson()) {
      return schemas.faults(schema, Json.parse(joined));
    }
    Place resolved = documents.resolve(schema);
    if (hasType(resolved, "array")) {
      ArrayNode items = JsonNodeFactory.instance.arrayNode();
      parts(joined).forEach(part -> items.add(plain(part, resolved.get("items"))));
      return schemas.faults(schema, items);
    }
    if (hasType(resolved, "object")) {
      return schemas.faults(
          schema, object(parts(joined), header.get("explode").node().asBoolean(), resolved));
    }
    return lines.stream()
        .flatMap(line -> schemas.faults(schema, plain(line, schema)).stream())
        .distinct()
        .toList();
  }

  private static boolean hasType(Place schema, String type) {
    JsonNode types = schema.get("type").node();
    return types.asText().equals(type)
        || StreamSupport.stream(types.spliterator(), false)
            .anyMatch(each -> each.asText().equals(type));
  }

  private static List<String> parts(String list) {
    return MediaType.split(list, ',').stream().filter(part -> !part.isEmpty()).toList();
  }

  private JsonNode object(List<String> parts, boolean explode, Place schema) throws Malformed {
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    for (int i = 0; i < parts.size(); i += explode ? 1 : 2) {
      List<String> pair =
          explode ? List.of(parts.get(i).split("=", 2)) : parts.subList(i, parts.size());
      if (pair.size() < 2) {
        throw new Malformed("a key has no value");
      }
      Place property = schema.get("properties").get(pair.get(0));
      object.set(
          pair.get(0),
          plain(pair.get(1), property.exists() ? property : schema.get("additionalProperties")));
    }
    return object;
  }

  /** A header has no types, so {@code 7} is text where the schema takes that, and else a number. */
  private JsonNode plain(String text, Place schema) {
    JsonNode string = JsonNodeFactory.instance.textNode(text);
    if (!schema.exists()
        || hasType(documents.resolve(schema), "string")
        || schemas.faults(schema, string).isEmpty()) {
      return string;
    }
    try {
      JsonNode value = Json.parse(text);
      return value.isNumber() || value.isBoolean() ? value : string;
    } catch (Malformed e) {
      return string;
    }
  }
}
