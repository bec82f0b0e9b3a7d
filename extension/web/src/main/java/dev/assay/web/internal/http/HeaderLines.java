package dev.assay.web.internal.http;

import java.net.http.HttpHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The header fields of a message that a test is putting together. */
public final class HeaderLines {
  private final Map<String, List<String>> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * Adds a line.
   *
   * @throws IllegalArgumentException if it could not be sent as one line, or would frame the body
   */
  public void add(String name, String value) {
    requireName(name);
    if (name.equalsIgnoreCase("Content-Length") || name.equalsIgnoreCase("Transfer-Encoding")) {
      throw new IllegalArgumentException(name + " follows from the body and cannot be set");
    }
    if (!value.matches("[\\t\\x20-\\x7e\\x80-\\xff]*")) {
      throw new IllegalArgumentException(
          "The header " + name + " cannot hold a line break, a control or a non-Latin-1 character");
    }
    lines.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  public static void requireName(String name) {
    if (!name.matches(MediaType.TOKEN)) {
      throw new IllegalArgumentException("\"" + name + "\" is not a header name");
    }
  }

  /** Adds a line unless the test has set that header. */
  public void addDefault(String name, String value) {
    if (!lines.containsKey(name)) {
      add(name, value);
    }
  }

  public HttpHeaders toHeaders() {
    return headers(lines);
  }

  /** Copies the fields, merging names that differ only in case. */
  public static HttpHeaders headers(Map<String, List<String>> fields) {
    Map<String, List<String>> merged = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    fields.forEach(
        (name, values) -> merged.computeIfAbsent(name, key -> new ArrayList<>()).addAll(values));
    return HttpHeaders.of(merged, (name, value) -> true);
  }
}
