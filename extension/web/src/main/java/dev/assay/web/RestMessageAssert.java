package dev.assay.web;

import dev.assay.web.internal.http.HeaderLines;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.http.Secrets;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.JsonPaths;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.json.Text;
import java.util.Optional;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * The assertions that requests and responses share. A failure shows the messages, with credentials
 * masked.
 *
 * @param <S> the assert class itself
 * @param <A> the type of the value under test
 */
public abstract class RestMessageAssert<S extends RestMessageAssert<S, A>, A>
    extends AbstractAssert<S, A> {

  RestMessageAssert(@Nullable A actual, Class<S> self) {
    super(actual, self);
  }

  abstract RestMessage message(A actual);

  abstract Transcript transcript(A actual);

  /** Verifies that the header is there. Names ignore case. */
  public S hasHeader(String name) {
    return expect(message().header(name).isPresent(), "the header " + name + ", but it is missing");
  }

  /** Verifies that one of the header's lines, or all of them joined by commas, is the value. */
  public S hasHeader(String name, String value) {
    Optional<String> found = message().header(name);
    if (found.equals(Optional.of(value)) || message().headers().allValues(name).contains(value)) {
      return myself;
    }
    Secrets secrets = transcript(actual).secrets();
    throw fail(
        "the header %s: %s, but it is %s"
            .formatted(
                name,
                secrets.header(name, value),
                found.map(line -> secrets.header(name, line)).orElse("missing")));
  }

  /** Verifies that the header is not there. */
  public S doesNotHaveHeader(String name) {
    // A name that no header can have would pass for good.
    HeaderLines.requireName(name);
    return expect(message().header(name).isEmpty(), "no header " + name);
  }

  /**
   * Verifies the media type. Only the parameters given here are compared, so {@code text/plain}
   * accepts any charset; {@code text/*} accepts any text.
   */
  public S hasContentType(String mediaType) {
    MediaType expected = MediaType.of(mediaType);
    return expect(
        message().contentType().filter(expected::includes).isPresent(),
        "the content type %s, but it is %s"
            .formatted(mediaType, message().header("Content-Type").orElse("missing")));
  }

  /** Verifies that the body is exactly the text. */
  public S hasBody(String text) {
    return expectText(text().equals(text), "the body ", text);
  }

  /** Verifies that the body contains the text. */
  public S hasBodyContaining(String text) {
    return expectText(text().contains(text), "a body that contains ", text);
  }

  /** Verifies that the body equals a document, as {@link JsonAssert#isEqualTo} does. */
  public S hasJsonBody(Object document) {
    body().isEqualTo(document);
    return myself;
  }

  /** Navigates to the body, and fails if it is not JSON. The content type is not looked at. */
  public JsonAssert json() {
    return body().isJson();
  }

  private JsonAssert body() {
    JsonAssert body =
        new JsonAssert(Parsed.read(message()::decode, false), JsonPaths.ROOT, transcript(actual));
    body.info.description(info.description());
    return body;
  }

  private String text() {
    try {
      return message().decode();
    } catch (Malformed e) {
      throw fail("a body of text, but " + e.getMessage());
    }
  }

  private S expectText(boolean held, String what, String text) {
    if (!held) {
      throw fail(what + Json.write(Text.cut(transcript(actual).hide(text), 500)));
    }
    return myself;
  }

  final A present() {
    if (actual == null) {
      throw failure("Expecting an HTTP message, but there is null");
    }
    return actual;
  }

  private RestMessage message() {
    return message(present());
  }

  final S expect(boolean held, String what) {
    if (!held) {
      throw fail(what);
    }
    return myself;
  }

  final AssertionError fail(String what) {
    return failure("%s", "Expecting " + Text.cut(what, 1000) + transcript(actual).footer());
  }
}
