package dev.assay.web.internal.http;

import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text as text inside HTML and XML. */
public final class Markup {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*([\\w.-]+)\\s*}}");

  private Markup() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replace("\r", "&#13;");
  }

  /** Replaces each placeholder once, so a value that looks like one stays as it is. */
  public static String fill(String template, Map<String, ?> values) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            placeholder -> {
              Object value = values.get(placeholder.group(1));
              if (value == null) {
                throw new IllegalArgumentException(
                    "No value for %s among %s"
                        .formatted(placeholder.group(), new TreeSet<>(values.keySet())));
              }
              return Matcher.quoteReplacement(escape(value.toString()));
            });
  }
}
