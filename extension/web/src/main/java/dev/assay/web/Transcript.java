package dev.assay.web;

import dev.assay.web.internal.http.Secrets;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.json.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Prints requests and responses for a failure, shortened and with credentials masked. */
final class Transcript implements Origin {
  private static final int BODY_SHOWN = 2000;
  // Masking comes before shortening, so that a cut cannot leave half a credential.
  private static final int BODY_SEARCHED = 100_000;
  private static final int HEADERS_SHOWN = 40;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

  private final List<RestMessage> messages;
  private @Nullable Secrets secrets;

  Transcript(List<RestMessage> messages) {
    this.messages = messages;
  }

  synchronized Secrets secrets() {
    if (secrets == null) {
      Set<String> apiKeys = new HashSet<>();
      for (RestMessage message : messages) {
        if (message instanceof RestRequest request) {
          apiKeys.addAll(request.apiKeys());
        }
      }
      secrets = new Secrets(apiKeys);
      for (RestMessage message : messages) {
        secrets.learn(message.startLine());
        secrets.learn(message.headers());
        secrets.learn(body(message));
      }
    }
    return secrets;
  }

  @Override
  public String hide(String text) {
    return secrets().hide(text);
  }

  @Override
  public boolean isSecret(String path) {
    return secrets().isSecret(path.substring(path.lastIndexOf('.') + 1));
  }

  @Override
  public String footer() {
    return "\n\n" + this;
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    for (RestMessage message : messages) {
      String arrow = message instanceof RestRequest ? "> " : "< ";
      lines(message).forEach(line -> lines.add((arrow + line).stripTrailing()));
    }
    return CONTROL.matcher(String.join("\n", lines)).replaceAll("\uFFFD");
  }

  private List<String> lines(RestMessage message) {
    List<String> head = new ArrayList<>(List.of(hide(message.startLine())));
    message
        .headers()
        .map()
        .forEach(
            (name, values) ->
                values.forEach(value -> head.add(name + ": " + secrets().header(name, value))));
    List<String> lines = new ArrayList<>();
    head.stream().limit(HEADERS_SHOWN).forEach(line -> lines.add(Text.cut(line, 300)));
    if (head.size() > HEADERS_SHOWN) {
      lines.add("... and " + (head.size() - HEADERS_SHOWN) + " more headers");
    }
    String body = body(message);
    if (!body.isEmpty()) {
      lines.add("");
      Text.cut(hide(body), BODY_SHOWN).lines().forEach(lines::add);
    }
    return lines;
  }

  private static String body(RestMessage message) {
    if (!message.hasKeptBody()) {
      return "(body not kept)";
    }
    try {
      return Text.cut(message.decode(), BODY_SEARCHED);
    } catch (Malformed e) {
      return "(" + message.bytes().length + " bytes that are not text)";
    }
  }
}
