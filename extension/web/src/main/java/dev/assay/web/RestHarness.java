package dev.assay.web;

import dev.assay.web.RestMessage.Body;
import dev.assay.web.internal.http.Client;
import dev.assay.web.internal.openapi.Description;
import dev.assay.web.internal.openapi.Documents;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls a service by the operations of its OpenAPI 3.0 or 3.1 description, and checks that the
 * responses agree with it.
 *
 * <pre>{@code
 * Exchange exchange = api.at(service.uri()).operation("getOrder").param("id", "A-1").run(check);
 * }</pre>
 *
 * <p>Requests go only where {@link #at} or {@link #via} says, never to the description's {@code
 * servers}, and redirects are not followed. A {@code $ref} may name a file by a relative path, but
 * is never fetched from a URL. Any thread may use a harness.
 */
public final class RestHarness implements AutoCloseable {

  /** Answers a request without a network, for example by calling the service's own dispatcher. */
  @FunctionalInterface
  public interface RequestFunction {
    RestResponse send(RestRequest request) throws Exception;
  }

  /**
   * @param base what goes before an operation's path
   * @param function null for HTTP
   */
  record Target(String base, @Nullable RequestFunction function) {}

  private final Description description;
  private volatile @Nullable Target target;
  private @Nullable Client client;
  private boolean closed;

  private RestHarness(Documents documents) {
    description = new Description(documents);
  }

  /**
   * Reads a description in JSON or YAML. The caller must close the harness; a test can declare a
   * parameter with {@link OpenApiSource} instead.
   *
   * @throws IllegalArgumentException if the file is missing, malformed or not OpenAPI 3.0 or 3.1
   */
  public static RestHarness read(Path file) {
    return new RestHarness(Documents.onDisk(file));
  }

  /** Like {@link #read(Path)}, but looks beside the class, on the class path, and then on disk. */
  public static RestHarness read(Class<?> testClass, String name) {
    return new RestHarness(Documents.find(testClass, name));
  }

  /** Sends this harness's later operations over HTTP. Their paths are appended to the URI's. */
  public RestHarness at(URI base) {
    if (!String.valueOf(base.getScheme()).matches("(?i)https?")
        || base.getHost() == null
        || base.getRawUserInfo() != null
        || base.getRawQuery() != null
        || base.getRawFragment() != null) {
      throw new IllegalArgumentException(
          "A base URI is http or https, a host, and perhaps a port and a path, but nothing else");
    }
    target = new Target(base.toString().replaceFirst("/$", ""), null);
    return this;
  }

  /** Hands this harness's later operations to the function. */
  public RestHarness via(RequestFunction function) {
    target = new Target("", Objects.requireNonNull(function));
    return this;
  }

  /**
   * Begins a call of the operation with that {@code operationId}.
   *
   * @throws IllegalArgumentException if the description has none
   * @throws IllegalStateException if neither {@link #at} nor {@link #via} has been called
   */
  public RestCall operation(String id) {
    Target current = target;
    if (current == null) {
      throw new IllegalStateException("Say where the service is first, with at(..) or via(..)");
    }
    return new RestCall(this, current, description.operation(id));
  }

  String descriptionName() {
    return description.name();
  }

  RestResponse send(Target to, RestRequest request, Duration timeout) {
    try {
      RequestFunction function = to.function();
      return function == null
          ? overHttp(request, timeout)
          : Objects.requireNonNull(function.send(request), "The request function returned null");
    } catch (RuntimeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(noResponse(request, e), e);
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new IllegalStateException(noResponse(request, e), e);
    }
  }

  private static String noResponse(RestRequest request, Exception cause) {
    return "The request got no response: " + cause + new Transcript(List.of(request)).footer();
  }

  private RestResponse overHttp(RestRequest request, Duration timeout)
      throws IOException, InterruptedException {
    byte[] body = request.bytes();
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(request.uri())
            .method(
                request.method(),
                body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    request.headers().map().forEach((name, lines) -> lines.forEach(it -> builder.header(name, it)));
    HttpResponse<byte[]> response = client().send(builder.build(), timeout);
    return new RestResponse(response.statusCode(), response.headers(), Body.of(response.body()));
  }

  private synchronized Client client() {
    if (closed) {
      throw new IllegalStateException("The RestHarness is closed");
    }
    if (client == null) {
      client = new Client();
    }
    return client;
  }

  /** Ends the HTTP client's connections and threads. */
  @Override
  public synchronized void close() {
    closed = true;
    if (client != null) {
      client.close();
    }
  }
}
