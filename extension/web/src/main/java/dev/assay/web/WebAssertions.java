package dev.assay.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.JsonPaths;
import dev.assay.web.internal.json.Text;
import java.net.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/**
 * The entry points of the web assertions. Alone, they throw at the first failure; inside {@code
 * check.on(..)}, they report to the check in its mode.
 */
public final class WebAssertions {
  private WebAssertions() {}

  /** Starts assertions on JSON text. */
  public static JsonAssert assertThatJson(@Nullable CharSequence text) {
    return json(text == null ? Parsed.nothing("null") : Parsed.read(text::toString, true));
  }

  /** Starts assertions on JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static JsonAssert assertThatJson(byte @Nullable [] bytes) {
    return json(
        bytes == null ? Parsed.nothing("null") : Parsed.read(() -> Text.decode(bytes, null), true));
  }

  /** Starts assertions on a Jackson tree. */
  public static JsonAssert assertThatJson(@Nullable JsonNode tree) {
    if (tree == null || tree.isMissingNode()) {
      return json(Parsed.nothing(tree == null ? "null" : "a missing node"));
    }
    return json(Parsed.read(() -> Json.write(tree), true));
  }

  private static JsonAssert json(Parsed parsed) {
    return new JsonAssert(parsed, JsonPaths.ROOT, Origin.TEST);
  }

  /**
   * Starts assertions on a response of the JDK's client. Those on the body need it to have been
   * received as a string, as bytes or into a file.
   */
  public static ResponseAssert assertThatResponse(@Nullable HttpResponse<?> response) {
    return new ResponseAssert(response == null ? null : JdkExchanges.of(response));
  }

  /** Starts assertions on the response that a {@link RestHarness} received. */
  public static ResponseAssert assertThatResponse(@Nullable Exchange exchange) {
    return new ResponseAssert(exchange);
  }

  /** Starts assertions on one of {@link RestServer#requests()}. */
  public static RequestAssert assertThatRequest(@Nullable RestRequest request) {
    return new RequestAssert(request);
  }

  /** Starts assertions on what a server has received. */
  public static RestServerAssert assertThatServer(RestServer server) {
    return new RestServerAssert(server);
  }
}
