package dev.assay.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Percent-encoding in paths, queries and forms. */
public final class UrlEncoding {
  // The URL standard keeps such a percent sign as it is, where URLDecoder would throw.
  private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  private UrlEncoding() {}

  /** Encodes all but the unreserved characters, so the result is safe in any part of a URI. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }

  /** Reads {@code a=1&a=2&b}, keeping the order. */
  public static Map<String, List<String>> pairs(@Nullable String encoded) {
    Map<String, List<String>> pairs = new LinkedHashMap<>();
    for (String pair : encoded == null ? new String[0] : encoded.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        pairs
            .computeIfAbsent(decodeForm(parts[0]), name -> new ArrayList<>())
            .add(parts.length == 2 ? decodeForm(parts[1]) : "");
      }
    }
    return pairs;
  }

  /** Splits a path before decoding it, so {@code %2F} stays inside its segment. */
  public static List<String> segments(String rawPath) {
    String inner = rawPath.replaceFirst("^/", "").replaceFirst("(?<=.)/$", "");
    return inner.isEmpty()
        ? List.of()
        : Arrays.stream(inner.split("/", -1)).map(UrlEncoding::decode).toList();
  }

  /** Decodes a part of a path or fragment, where a plus sign is not a space. */
  public static String decode(String text) {
    return decodeForm(text.replace("+", "%2B"));
  }

  private static String decodeForm(String text) {
    return URLDecoder.decode(LONE_PERCENT.matcher(text).replaceAll("%25"), UTF_8);
  }
}
