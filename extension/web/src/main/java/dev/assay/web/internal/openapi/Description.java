package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Text;
import dev.assay.web.internal.openapi.Documents.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An OpenAPI 3.0 or 3.1 description, indexed by operation id. */
public final class Description {
  private static final List<String> METHODS =
      List.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

  private record Found(String path, String method, Place item) {}

  private final Documents documents;
  private final Place root;
  private final String name;
  private final Schemas schemas;
  private final Map<String, Found> operations = new TreeMap<>();

  public Description(Documents documents) {
    this.documents = documents;
    this.root = documents.root();
    this.name = Documents.name(root.file());
    String version = root.get("openapi").node().asText();
    if (!version.matches("3\\.[01](\\..*)?")) {
      throw new IllegalArgumentException(
          name
              + " is not an OpenAPI 3.0 or 3.1 description: "
              + (version.isEmpty() ? "it has no openapi field" : "its version is " + version));
    }
    this.schemas = new Schemas(documents, version.startsWith("3.0"));
    for (String path : Json.keys(root.get("paths").node())) {
      if (path.startsWith("/")) {
        index(path, documents.resolve(root.get("paths").get(path)));
      }
    }
  }

  private void index(String path, Place item) {
    for (String method : METHODS) {
      Place id = item.get(method).get("operationId");
      if (id.exists()
          && operations.put(id.node().asText(), new Found(path, method, item)) != null) {
        throw new IllegalArgumentException(name + " has two operations with the id " + id.node());
      }
    }
  }

  public Operation operation(String id) {
    Found found = operations.get(id);
    if (found == null) {
      throw new IllegalArgumentException(
          "%s has no operation \"%s\". It has: %s"
              .formatted(name, id, Text.cut(String.join(", ", operations.keySet()), 2000)));
    }
    Place operation = found.item().get(found.method());
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    List<Parameter> keys = apiKeys();
    keys.forEach(key -> parameters.put(key.id(), key));
    // An operation's own parameter overrides its path's.
    for (Place list : List.of(found.item().get("parameters"), operation.get("parameters"))) {
      for (int i = 0; i < list.node().size(); i++) {
        Parameter parameter = Parameter.of(documents.resolve(list.get(i)).node());
        if (!parameter.isIgnored()) {
          parameters.put(parameter.id(), parameter);
        }
      }
    }
    return new Operation(
        id,
        found.method().toUpperCase(Locale.ROOT),
        found.path(),
        List.copyOf(parameters.values()),
        keys.stream().map(Parameter::name).toList(),
        new RequestBody(documents.resolve(operation.get("requestBody")).get("content").node()),
        new Responses(documents, schemas, operation.get("responses")));
  }

  private List<Parameter> apiKeys() {
    Place schemes = root.get("components").get("securitySchemes");
    List<Parameter> keys = new ArrayList<>();
    for (String key : Json.keys(schemes.node())) {
      JsonNode scheme = documents.resolve(schemes.get(key)).node();
      if (scheme.path("type").asText().equals("apiKey")) {
        keys.add(Parameter.apiKey(scheme));
      }
    }
    return keys;
  }

  public String name() {
    return name;
  }
}
