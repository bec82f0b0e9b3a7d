package dev.assay.web.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.JsonPaths.Located;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Finds where an array stops being sorted by a field. */
public final class JsonOrder {
  private JsonOrder() {}

  /** Returns the first fault, if there is one. */
  public static Optional<String> fault(
      Located array, String field, boolean descending, Function<Located, String> show) {
    List<Located> keys = new ArrayList<>();
    for (Located item : array.items()) {
      List<Located> trail = JsonPaths.follow(item, field);
      Located key = trail.get(trail.size() - 1);
      if (!key.exists()) {
        return Optional.of(key.path() + " is missing");
      }
      keys.add(key);
      JsonNode value = key.node();
      if (!(value.isNumber() || value.isTextual())
          || value.isNumber() != keys.get(0).node().isNumber()) {
        return Optional.of(
            key.path() + " is " + show.apply(key) + "; only all numbers or all strings sort");
      }
    }
    Comparator<JsonNode> order = descending ? order(keys).reversed() : order(keys);
    for (int i = 1; i < keys.size(); i++) {
      Located before = keys.get(i - 1);
      Located after = keys.get(i);
      if (order.compare(before.node(), after.node()) > 0) {
        return Optional.of(
            "%s is %s, then %s is %s"
                .formatted(before.path(), show.apply(before), after.path(), show.apply(after)));
      }
    }
    return Optional.empty();
  }

  private static Comparator<JsonNode> order(List<Located> keys) {
    if (keys.stream().allMatch(key -> key.node().isNumber())) {
      return Comparator.comparing(JsonNode::decimalValue);
    }
    // As text, times with other offsets or more digits sort wrongly.
    if (keys.stream().allMatch(key -> instant(key.node()).isPresent())) {
      return Comparator.comparing(node -> instant(node).orElseThrow());
    }
    return Comparator.comparing(JsonNode::textValue);
  }

  private static Optional<Instant> instant(JsonNode text) {
    try {
      return Optional.of(OffsetDateTime.parse(text.textValue()).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
