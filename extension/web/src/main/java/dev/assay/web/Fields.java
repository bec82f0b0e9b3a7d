package dev.assay.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.JsonPaths.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares an object's fields with expected types and values. */
record Fields(Origin origin) {

  /**
   * Returns one line for each fault.
   *
   * @param closed whether a field that is in neither map is a fault
   */
  List<String> faults(
      Located object, Map<String, ?> required, Map<String, ?> optional, boolean closed) {
    List<String> faults = new ArrayList<>();
    new TreeMap<String, Object>(required)
        .forEach((key, expected) -> fault(object.key(key), expected).ifPresent(faults::add));
    new TreeMap<String, Object>(optional)
        .forEach(
            (key, expected) ->
                fault(object.key(key), expected)
                    .filter(fault -> object.key(key).exists())
                    .ifPresent(faults::add));
    for (String key : Json.keys(object.node())) {
      if (closed && !required.containsKey(key) && !optional.containsKey(key)) {
        Located extra = object.key(key);
        faults.add(extra.path() + ": unexpected " + origin.show(extra.path(), extra.node()));
      }
    }
    return faults;
  }

  Optional<String> fault(Located actual, @Nullable Object expected) {
    if (expected instanceof Class<?> type) {
      throw new IllegalArgumentException("Expect a JsonType, not the class " + type.getName());
    }
    if (expected instanceof JsonType type) {
      return fault(actual, type.includes(actual.node()), type.label());
    }
    JsonNode value = Json.value(expected);
    return fault(actual, Json.same(actual.node(), value), origin.show(actual.path(), value));
  }

  private Optional<String> fault(Located actual, boolean held, String expected) {
    String path = actual.path();
    if (!actual.exists()) {
      return Optional.of(path + ": missing, expected " + expected);
    }
    return held
        ? Optional.empty()
        : Optional.of(
            path + ": expected " + expected + " but was " + origin.show(path, actual.node()));
  }

  /** Returns the path of each key, at any depth, that is not in camel case. */
  static List<String> notCamelCase(Located value) {
    List<String> paths = new ArrayList<>();
    for (String key : Json.keys(value.node())) {
      if (!key.matches("\\p{Ll}[\\p{L}\\p{Nd}]*")) {
        paths.add(value.key(key).path());
      }
      paths.addAll(notCamelCase(value.key(key)));
    }
    value.items().forEach(item -> paths.addAll(notCamelCase(item)));
    return paths;
  }
}
