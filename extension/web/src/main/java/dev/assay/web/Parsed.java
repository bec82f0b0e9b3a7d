package dev.assay.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.json.Text;
import org.jspecify.annotations.Nullable;

/** A JSON tree, or why there is none. The fault waits until an assertion can report it. */
record Parsed(@Nullable JsonNode tree, String fault) {

  interface Source {
    String text() throws Malformed;
  }

  static Parsed of(JsonNode tree) {
    return new Parsed(tree, "");
  }

  static Parsed nothing(String what) {
    return new Parsed(null, "Expecting JSON, but there is " + what);
  }

  /** Reads the source; if it is not JSON, the fault can quote its start. */
  static Parsed read(Source source, boolean quote) {
    String text = "";
    try {
      text = source.text();
      return of(Json.parse(text));
    } catch (Malformed e) {
      String start = quote && !text.isBlank() ? "\n" + Text.cut(text, 500).indent(2) : "";
      return new Parsed(null, ("Expecting JSON: " + e.getMessage() + start).stripTrailing());
    }
  }
}
