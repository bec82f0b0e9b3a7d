package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads YAML 1.2, where {@code NO} and {@code on} are strings, into a JSON tree. */
final class Yaml {
  private static final int MOST_NODES = 1_000_000;
  private static final int DEEPEST = 200;

  private int nodes;

  private Yaml() {}

  static JsonNode parse(String text, String label) throws Malformed {
    LoadSettings settings =
        LoadSettings.builder()
            .setLabel(label)
            .setSchema(new CoreSchema())
            .setCodePointLimit(Integer.MAX_VALUE)
            // The size of the expanded tree is limited instead.
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .setAllowNonScalarKeys(false)
            .build();
    try {
      return new Yaml().tree(new Load(settings).loadFromString(text), 0);
    } catch (YamlEngineException e) {
      throw new Malformed(String.valueOf(e.getMessage()).strip());
    } catch (StackOverflowError e) {
      // The parser recurses and has no depth limit of its own.
      throw tooDeep();
    }
  }

  private JsonNode tree(@Nullable Object value, int depth) throws Malformed {
    if (depth > DEEPEST) {
      throw tooDeep();
    }
    if (++nodes > MOST_NODES) {
      throw new Malformed("with its aliases expanded it has more than " + MOST_NODES + " values");
    }
    if (value instanceof Map<?, ?> map) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        object.set(String.valueOf(entry.getKey()), tree(entry.getValue(), depth + 1));
      }
      return object;
    }
    if (value instanceof List<?> list) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      for (Object item : list) {
        array.add(tree(item, depth + 1));
      }
      return array;
    }
    return value instanceof String text
        ? JsonNodeFactory.instance.textNode(text)
        : Json.value(value);
  }

  private static Malformed tooDeep() {
    return new Malformed("it is nested more than " + DEEPEST + " levels deep");
  }
}
