package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.web.internal.openapi.Documents.Place;
import java.net.URI;
import java.util.stream.StreamSupport;

/** Rewrites a file's schemas where the validator would read them otherwise than OpenAPI does. */
record SchemaCorrections(Documents documents, boolean openApi30) {

  JsonNode corrected(URI file) {
    JsonNode copy = documents.load(file).deepCopy();
    correct(file, copy);
    return copy;
  }

  private void correct(URI file, JsonNode node) {
    if (node instanceof ObjectNode schema) {
      if (openApi30 && schema.path("nullable").booleanValue() && !takesNull(schema)) {
        schema.remove("nullable");
      }
      // The validator excuses a required property that is write-only, but not through a $ref.
      for (JsonNode name : schema.path("required")) {
        if (schema.path("properties").path(name.asText()) instanceof ObjectNode property
            && isWriteOnly(new Place(file, "", property))) {
          property.put("writeOnly", true);
        }
      }
    }
    node.forEach(child -> correct(file, child));
  }

  /** {@code nullable} widens the {@code type} beside it, and no other constraint. */
  private static boolean takesNull(JsonNode schema) {
    return schema.has("type")
        && (!schema.has("enum")
            || StreamSupport.stream(schema.path("enum").spliterator(), false)
                .anyMatch(JsonNode::isNull));
  }

  private boolean isWriteOnly(Place property) {
    try {
      return documents.resolve(property).node().path("writeOnly").booleanValue();
    } catch (IllegalArgumentException e) {
      return false; // The validator names a broken reference if a response needs it.
    }
  }
}
