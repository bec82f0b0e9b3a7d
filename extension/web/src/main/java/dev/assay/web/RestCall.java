package dev.assay.web;

import dev.assay.Check;
import dev.assay.web.RestMessage.Body;
import dev.assay.web.internal.http.HeaderLines;
import dev.assay.web.internal.http.MediaType;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Text;
import dev.assay.web.internal.openapi.Operation;
import dev.assay.web.internal.openapi.Parameter;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One call of an operation, begun with {@link RestHarness#operation}. Values and the body are not
 * held to their schemas, so a test can send a bad request and expect its refusal.
 */
public final class RestCall {
  private final RestHarness harness;
  private final RestHarness.Target target;
  private final Operation operation;
  private final Map<Parameter, String> parameters = new LinkedHashMap<>();
  private final List<Map.Entry<String, String>> headers = new ArrayList<>();
  private @Nullable String contentType;
  private byte[] body = {};
  private @Nullable Integer expectedStatus;
  private Duration timeout = Duration.ofSeconds(30);

  RestCall(RestHarness harness, RestHarness.Target target, Operation operation) {
    this.harness = harness;
    this.target = target;
    this.operation = operation;
  }

  /**
   * Sets a path, query, header or cookie parameter, or an API key, in the described style.
   *
   * @param name the name, or for one that is used twice its place too, as in {@code query:id}
   * @param value a plain value, a list or a map
   * @throws IllegalArgumentException if the operation has no such parameter
   */
  public RestCall param(String name, Object value) {
    Parameter parameter = operation.parameter(name);
    parameters.put(parameter, parameter.write(Json.value(Objects.requireNonNull(value, name))));
    return this;
  }

  /** Adds a header that need not be described, such as {@code Authorization}. */
  public RestCall header(String name, String value) {
    headers.add(Map.entry(name, value));
    return this;
  }

  /** Sets the body, in the described content type; if there are several, JSON is preferred. */
  public RestCall body(Object body) {
    return body(operation.requestBody().preferredType(), body);
  }

  /** Sets the body. Text and bytes go as they are; other values become JSON or a form. */
  public RestCall body(String contentType, Object body) {
    this.body = operation.requestBody().write(MediaType.of(contentType), body);
    this.contentType = contentType;
    return this;
  }

  /** Demands this status. Otherwise any described one will do, an error too. */
  public RestCall expectStatus(int status) {
    expectedStatus = RestResponse.valid(status);
    return this;
  }

  /** Sets how long to wait for the whole response over HTTP; by default, 30 seconds. */
  public RestCall timeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("A timeout must be positive, not " + timeout);
    }
    this.timeout = timeout;
    return this;
  }

  /**
   * Sends the request, and holds the status, headers, content type and body of the response to the
   * description. That is one check, in the given mode.
   *
   * @throws java.io.UncheckedIOException if no response comes
   */
  public Exchange run(Check check) {
    Exchange exchange = exchange();
    check.verify(() -> verify(exchange));
    return exchange;
  }

  /**
   * Like {@link #run(Check)}, for a test without a check.
   *
   * @throws AssertionError if the response disagrees with the description
   */
  public Exchange run() {
    Exchange exchange = exchange();
    verify(exchange);
    return exchange;
  }

  /**
   * Sends the request and checks nothing.
   *
   * @throws IllegalStateException if a status is expected, since that would go unchecked
   */
  public Exchange send() {
    if (expectedStatus != null) {
      throw new IllegalStateException("send() checks nothing. Use run() to expect a status.");
    }
    return exchange();
  }

  private Exchange exchange() {
    HeaderLines lines = new HeaderLines();
    headers.forEach(header -> lines.add(header.getKey(), header.getValue()));
    parameters.forEach(
        (parameter, text) -> {
          if (parameter.in().equals("header")) {
            lines.add(parameter.name(), text);
          }
        });
    if (!joined("cookie", "; ").isEmpty()) {
      lines.add("Cookie", joined("cookie", "; "));
    }
    if (contentType != null) {
      lines.addDefault("Content-Type", contentType);
    }
    String query = joined("query", "&");
    URI uri =
        URI.create(
            target.base() + operation.path(parameters) + (query.isEmpty() ? "" : "?") + query);
    RestRequest request =
        new RestRequest(
            operation.method(), uri, lines.toHeaders(), Body.of(body), operation.apiKeys());
    return new Exchange(request, harness.send(target, request, timeout));
  }

  private String joined(String in, String separator) {
    return parameters.entrySet().stream()
        .filter(entry -> entry.getKey().in().equals(in) && !entry.getValue().isEmpty())
        .map(Map.Entry::getValue)
        .collect(Collectors.joining(separator));
  }

  private void verify(Exchange exchange) {
    RestResponse response = exchange.response();
    List<String> faults = new ArrayList<>();
    if (expectedStatus != null && expectedStatus != response.status()) {
      faults.add("the status is " + response.status() + ", not the expected " + expectedStatus);
    }
    faults.addAll(
        operation
            .responses()
            .faults(operation.method(), response.status(), response.headers(), response.bytes()));
    if (!faults.isEmpty()) {
      Transcript transcript = exchange.transcript();
      throw new AssertionError(
          "Expecting %s to answer as %s describes, but:%s%s"
              .formatted(
                  operation.id(),
                  harness.descriptionName(),
                  Text.listed(faults.stream().map(transcript::hide).toList()),
                  transcript.footer()));
    }
  }
}
