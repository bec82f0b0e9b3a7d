package dev.assay.web.internal.http;

import dev.assay.web.internal.json.Json;
import java.net.http.HttpHeaders;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Masks credentials in failure messages. It knows them by the name of their header, parameter or
 * field, and then hides their values wherever else they turn up.
 */
public final class Secrets {
  public static final String MASK = "***";

  private static final Pattern SECRET_NAME =
      Pattern.compile(
          ".*(password|secret).*|sig|session|.*(authorization|cookie|token|passwd|pwd|passphrase"
              + "|(api|access|private|subscription)key|signature|credentials?|sessionid|jwt|auth)");

  /** In each, group 1 is a name and group 2 its value: JSON, query or form, XML, multipart. */
  private static final List<Pattern> NAMED_VALUES =
      List.of(
          Pattern.compile("\"([^\"\\\\]{1,80}+)\"\\s*+:\\s*+\"((?:[^\"\\\\]++|\\\\.)++)"),
          Pattern.compile("\"([^\"\\\\]{1,80}+)\"\\s*+:\\s*+(\\d++)"),
          Pattern.compile("(?<![\\w.%\\]-])([\\w.%\\[\\]-]{1,80}+)=(?=([^&\\s\"'<>;]{1,8192}+))"),
          Pattern.compile("<([\\w:.-]{1,80}+)[^<>]{0,200}+>([^<]++)(?=</)"),
          Pattern.compile("name=\"([^\"]{1,80}+)\"\\r?\\n\\r?\\n([^\\r\\n]++)"));

  private static final Pattern USER_INFO = Pattern.compile("(?<=://)[^/?#@\\s\"]{1,500}+(?=@)");

  // Hiding a shorter value everywhere would garble words that merely contain it.
  private static final int SHORTEST_HIDDEN_EVERYWHERE = 6;
  private static final int MOST_VALUES = 500;

  private final Set<String> extraNames;
  private final Set<String> values =
      new TreeSet<>(
          Comparator.comparingInt(String::length).reversed().thenComparing(value -> value));

  /**
   * @param extraNames names that hold credentials although they do not look it
   */
  public Secrets(Set<String> extraNames) {
    this.extraNames = extraNames.stream().map(Secrets::plain).collect(Collectors.toSet());
  }

  public boolean isSecret(String name) {
    String plain = plain(name);
    return extraNames.contains(plain) || SECRET_NAME.matcher(plain).matches();
  }

  private static String plain(String name) {
    return UrlEncoding.decode(name).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  public void learn(HttpHeaders headers) {
    headers.map().forEach((name, lines) -> lines.forEach(line -> learnHeader(name, line)));
  }

  private void learnHeader(String name, String line) {
    if (!isSecret(name)) {
      learn(line);
    } else if (plain(name).endsWith("cookie")) {
      List<String> pairs = MediaType.split(line, ';');
      // After its first pair, Set-Cookie holds only attributes such as the path.
      for (String pair : plain(name).startsWith("set") ? pairs.subList(0, 1) : pairs) {
        remember(pair.substring(pair.indexOf('=') + 1));
      }
    } else {
      remember(line.substring(line.indexOf(' ') + 1));
    }
  }

  /** Notes the credentials in a URI or a body. */
  public void learn(String text) {
    for (Pattern pattern : NAMED_VALUES) {
      Matcher found = pattern.matcher(text);
      while (found.find()) {
        if (isSecret(found.group(1))) {
          remember(found.group(2));
        }
      }
    }
  }

  private void remember(String value) {
    if (value.length() >= SHORTEST_HIDDEN_EVERYWHERE && values.size() < MOST_VALUES) {
      String json = Json.write(value);
      values.addAll(
          List.of(value, UrlEncoding.decode(value), json.substring(1, json.length() - 1)));
    }
  }

  public String header(String name, String value) {
    if (!isSecret(name)) {
      return hide(value);
    }
    Matcher scheme = Pattern.compile("(?i)(Basic|Bearer|Digest|Negotiate|DPoP) ").matcher(value);
    return scheme.lookingAt() ? scheme.group() + MASK : MASK;
  }

  public String hide(String text) {
    String hidden = USER_INFO.matcher(text).replaceAll(MASK);
    for (Pattern pattern : NAMED_VALUES) {
      hidden = hideNamed(pattern.matcher(hidden), hidden);
    }
    for (String value : values) {
      hidden = hidden.replace(value, MASK);
    }
    return hidden;
  }

  private String hideNamed(Matcher found, String text) {
    StringBuilder hidden = new StringBuilder();
    int copied = 0;
    while (found.find()) {
      if (found.start(2) >= copied && isSecret(found.group(1))) {
        hidden.append(text, copied, found.start(2)).append(MASK);
        copied = found.end(2);
      }
    }
    return hidden.append(text, copied, text.length()).toString();
  }
}
