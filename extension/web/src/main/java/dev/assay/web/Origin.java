package dev.assay.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.Text;

/** Where a JSON document came from, which decides what its failures show. */
interface Origin {
  /** A document that the test holds. */
  Origin TEST = new Origin() {};

  /** Returns the text with any credentials masked. */
  default String hide(String text) {
    return text;
  }

  default boolean isSecret(String path) {
    return false;
  }

  /** Returns what follows the message of a failure. */
  default String footer() {
    return "";
  }

  default String show(String path, JsonNode value) {
    return isSecret(path) ? "***" : Text.cut(hide(value.toString()), 200);
  }
}
