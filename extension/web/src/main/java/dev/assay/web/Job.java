package dev.assay.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.Handler.Next;
import dev.assay.web.RestMessage.Body;
import dev.assay.web.internal.http.HeaderLines;
import dev.assay.web.internal.http.Markup;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.http.Preferences;
import dev.assay.web.internal.http.Xml;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/**
 * One request on its way through a route's handlers, and the answer that it gets. Use it only on
 * the handler's thread. The answer is sent once the last handler has returned.
 *
 * <p>A body or a value that cannot be read is the client's fault: the reading method ends the
 * handlers, and the server answers 400, or 415 for another content type or coding.
 */
public final class Job {
  private static final String JSON = "application/json";
  private static final String XML = "application/xml";

  private final RestRequest request;
  private final @Nullable String id;
  private final Map<String, Object> attributes = new HashMap<>();
  private final HeaderLines headers = new HeaderLines();
  private int status;
  private byte[] body = {};

  Job(RestRequest request, @Nullable String id) {
    this.request = request;
    this.id = id;
  }

  /** Returns the request, with its method, headers and raw body. */
  public RestRequest request() {
    return request;
  }

  /** Returns the decoded id of {@code /domain/resource/id}. */
  public Optional<String> id() {
    return Optional.ofNullable(id);
  }

  /** Returns the values in the query. */
  public FormValues query() {
    return request.query();
  }

  /** Returns the values of a URL-encoded form. */
  public FormValues form() {
    return read(
        "a URL-encoded form", MediaType::isForm, () -> new FormValues("form", request.decode()));
  }

  /** Returns the ranges in {@code Accept}, best first, without those of quality 0. */
  public List<String> acceptedTypes() {
    return Preferences.types(request.headers().allValues("Accept"));
  }

  /** Returns the offered type that {@code Accept} rates highest; of equal ones, the first. */
  public Optional<String> preferredType(String... offered) {
    return Preferences.choose(request.headers().allValues("Accept"), List.of(offered));
  }

  /** Returns the ranges in {@code Accept-Language}, best first, without those of quality 0. */
  public List<String> acceptedLanguages() {
    return Preferences.languages(request.headers().allValues("Accept-Language"));
  }

  /** Returns the {@code Version} header. */
  public Optional<String> version() {
    return request.header("Version");
  }

  /** Keeps a value for this request's later handlers. */
  public void setAttribute(String name, Object value) {
    attributes.put(name, value);
  }

  /** Returns what an earlier handler kept. */
  public <T> Optional<T> attribute(String name, Class<T> type) {
    return Optional.ofNullable(attributes.get(name)).map(type::cast);
  }

  /** Reads the body as JSON. */
  public JsonNode readJson() {
    return read("JSON", MediaType::isJson, () -> Json.parse(request.decode()));
  }

  /** Reads the body as JSON into a record or a bean, ignoring fields that the type lacks. */
  public <T> T readJson(Class<T> type) {
    JsonNode tree = readJson();
    return read("a " + type.getSimpleName(), any -> true, () -> Json.bind(tree, type));
  }

  /** Reads the body as XML. A DOCTYPE is refused, so no entity is ever loaded or expanded. */
  public Document readXml() {
    return read("XML", MediaType::isXml, () -> Xml.parse(request.bytes(), request.charset()));
  }

  /** Reads the root's attributes and children as the type's fields; a list's element repeats. */
  public <T> T readXml(Class<T> type) {
    JsonNode tree = Xml.toTree(readXml().getDocumentElement());
    return read(
        "a " + type.getSimpleName(),
        any -> true,
        () -> Json.bind(tree, type, DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY));
  }

  private interface Reader<T> {
    T read() throws Malformed;
  }

  private <T> T read(String what, Predicate<MediaType> fits, Reader<T> reader) {
    Optional<String> declared = request.header("Content-Type");
    if (declared.isPresent() && request.contentType().filter(fits).isEmpty()) {
      throw new Refusal(415, "The body must be " + what + ", not " + declared.get());
    }
    Optional<String> coding = request.header("Content-Encoding");
    if (coding.filter(name -> !name.equalsIgnoreCase("identity")).isPresent()) {
      throw new Refusal(415, "The body must be " + what + " without the coding " + coding.get());
    }
    try {
      return reader.read();
    } catch (Malformed e) {
      throw new Refusal(400, "The body is not " + what + ": " + e.getMessage());
    }
  }

  /**
   * Adds a header to the answer. A {@code Content-Type} added before answering wins.
   *
   * @throws IllegalArgumentException if the value holds a line break
   */
  public Job header(String name, String value) {
    headers.add(name, value);
    return this;
  }

  /** Answers without a body. */
  public Next status(int status) {
    return answer(status, null, new byte[0]);
  }

  /** Answers with any bytes. */
  public Next bytes(int status, String contentType, byte[] body) {
    return answer(status, contentType, body.clone());
  }

  /** Answers with plain text. */
  public Next text(int status, String text) {
    return answer(status, "text/plain; charset=utf-8", text.getBytes(UTF_8));
  }

  /** Answers with a Java value as JSON. Text is taken to be JSON, and is sent as it is. */
  public Next json(int status, @Nullable Object document) {
    String text = document instanceof CharSequence given ? given.toString() : Json.write(document);
    return answer(
        status, JSON, document instanceof byte[] raw ? raw.clone() : text.getBytes(UTF_8));
  }

  /** Answers with a Java value as XML: an element for each field, repeated for a list. */
  public Next xml(int status, String root, Object value) {
    return answer(status, XML, Xml.write(root, Json.value(value)).getBytes(UTF_8));
  }

  /**
   * Answers with HTML in which each <code>{{name}}</code> is replaced by its escaped value. That is
   * safe in text and in quoted attributes.
   */
  public Next html(int status, String template, Map<String, ?> values) {
    return answer(
        status, "text/html; charset=utf-8", Markup.fill(template, values).getBytes(UTF_8));
  }

  /** Answers 301, 302, 303, 307 or 308 with the URI reference as {@code Location}. */
  public Next redirect(int status, String location) {
    if (!List.of(301, 302, 303, 307, 308).contains(status)) {
      throw new IllegalArgumentException("A redirect is 301, 302, 303, 307 or 308, not " + status);
    }
    return header("Location", URI.create(location).toASCIIString()).status(status);
  }

  /** Answers 200 with <code>{"status":"success","data":…}</code>, or XML if that is preferred. */
  public Next success(@Nullable Object data) {
    return envelope(200, "success", "data", data);
  }

  /** Answers with <code>{"status":"failure","message":…}</code>, or XML if that is preferred. */
  public Next failure(int status, String message) {
    if (status < 400) {
      throw new IllegalArgumentException("A failure's status is 400 or more, not " + status);
    }
    return envelope(status, "failure", "message", message);
  }

  private Next envelope(int status, String outcome, String key, @Nullable Object value) {
    Map<String, @Nullable Object> envelope = new LinkedHashMap<>();
    envelope.put("status", outcome);
    envelope.put(key, value);
    header("Vary", "Accept");
    return preferredType(JSON, XML).equals(Optional.of(XML))
        ? xml(status, "response", envelope)
        : json(status, envelope);
  }

  private Next answer(int status, @Nullable String contentType, byte[] body) {
    if (isAnswered()) {
      throw new IllegalStateException("The request already has the answer " + this.status);
    }
    if (RestResponse.valid(status) < 200) {
      throw new IllegalArgumentException("The status " + status + " cannot end an exchange");
    }
    if (body.length > 0 && (status == 204 || status == 205 || status == 304)) {
      throw new IllegalArgumentException("A " + status + " response cannot have a body");
    }
    if (contentType != null) {
      headers.addDefault("Content-Type", contentType);
    }
    if (status == 401) {
      // RFC 9110, 15.5.2. Some clients throw on a 401 without a challenge.
      headers.addDefault("WWW-Authenticate", "Bearer");
    }
    this.status = status;
    this.body = body;
    return Next.STOP;
  }

  void defaultHeader(String name, String value) {
    headers.addDefault(name, value);
  }

  int answeredStatus() {
    return status;
  }

  boolean isAnswered() {
    return status != 0;
  }

  RestResponse response() {
    return new RestResponse(status, headers.toHeaders(), Body.of(body));
  }
}
