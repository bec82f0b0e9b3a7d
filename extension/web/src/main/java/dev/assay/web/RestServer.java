package dev.assay.web;

import com.sun.net.httpserver.HttpServer;
import dev.assay.etc.Etc;
import dev.assay.web.internal.http.Loopback;
import dev.assay.web.internal.http.UrlEncoding;
import dev.assay.web.internal.http.Workers;
import dev.assay.web.internal.json.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A real HTTP server, on loopback, that stands in for a service which the code under test calls.
 *
 * <pre>{@code
 * server.get("/shop/orders", job -> job.json(200, orders.get(job.id().orElseThrow())));
 * OrderClient client = new OrderClient(server.uri());
 * }</pre>
 *
 * <p>The route {@code /domain/resource} takes requests with any id or none, and {@code
 * /domain/resource/id} only those with that id. The handlers that fit a request run in the order of
 * registration until one says {@link Handler.Next#STOP}. Any thread may use a server.
 */
public final class RestServer implements AutoCloseable {

  /** A handler's place on a route. */
  public interface Registration {
    /** Takes the handler off the route. A request that has already begun still runs it. */
    void deregister();
  }

  private final Routes routes;
  private final Dispatcher dispatcher;
  private final Workers workers = new Workers("assay-rest-server");
  private final HttpServer server;
  private final URI uri;
  private final AtomicBoolean closed = new AtomicBoolean();

  private RestServer(Etc etc) throws IOException {
    routes = new Routes(etc);
    dispatcher = new Dispatcher(routes);
    server = Loopback.bind();
    uri = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + routes.basePath());
    server.createContext("/", dispatcher);
    server.setExecutor(workers);
    server.start();
  }

  /** Starts a server that the caller must close. A test can declare a parameter instead. */
  public static RestServer start() {
    return start(Etc.parse("{etc}"));
  }

  /**
   * Starts a server whose routes lie under {@code rest/base-path}, and which sends requests for the
   * base path itself to {@code rest/default-route}. Both are optional.
   */
  public static RestServer start(Etc etc) {
    try {
      return new RestServer(etc);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot listen on loopback", e);
    }
  }

  /** Returns the address with the base path. It ends in a slash. */
  public URI uri() {
    return uri;
  }

  /** Returns the address of an encoded path, and perhaps a query, under the base path. */
  public URI uri(String path) {
    return URI.create(uri + path.replaceFirst("^/", ""));
  }

  /** Adds a handler for every method, such as one that authenticates. */
  public Registration all(String route, Handler handler) {
    return routes.add(null, route, handler);
  }

  /** Adds a handler for GET, and for HEAD if the route has none for that. */
  public Registration get(String route, Handler handler) {
    return routes.add("GET", route, handler);
  }

  /** Adds a handler for HEAD. */
  public Registration head(String route, Handler handler) {
    return routes.add("HEAD", route, handler);
  }

  /** Adds a handler for POST. */
  public Registration post(String route, Handler handler) {
    return routes.add("POST", route, handler);
  }

  /** Adds a handler for PUT. */
  public Registration put(String route, Handler handler) {
    return routes.add("PUT", route, handler);
  }

  /** Adds a handler for PATCH. */
  public Registration patch(String route, Handler handler) {
    return routes.add("PATCH", route, handler);
  }

  /** Adds a handler for DELETE. */
  public Registration delete(String route, Handler handler) {
    return routes.add("DELETE", route, handler);
  }

  /** Adds a handler for OPTIONS, in place of the server's own 204 with {@code Allow}. */
  public Registration options(String route, Handler handler) {
    return routes.add("OPTIONS", route, handler);
  }

  /** Returns the requests so far, in order of arrival. Each is here before it is answered. */
  public List<RestRequest> requests() {
    return dispatcher.requests();
  }

  boolean isAddressedTo(RestRequest request, List<String> path) {
    return UrlEncoding.segments(request.rawPath()).equals(path)
        || routes.pathOf(request).equals(Optional.of(path));
  }

  /**
   * Closes the port and interrupts the handlers that still run. A second call does nothing.
   *
   * @throws AssertionError if a handler has thrown, gave no answer, or does not end
   */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    dispatcher.stopping();
    // With the flag set, the JDK's server would not wait until its port is free.
    boolean interrupted = Thread.interrupted();
    server.stop(0);
    List<Thread> stuck = workers.stop();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    List<AssertionError> failures = dispatcher.failures();
    for (Thread thread : stuck) {
      AssertionError error = new AssertionError("A RestServer handler ignores its interrupt");
      error.setStackTrace(thread.getStackTrace());
      failures.add(error);
    }
    if (!failures.isEmpty()) {
      throw failures.size() == 1 ? failures.get(0) : together(failures);
    }
  }

  private static AssertionError together(List<AssertionError> failures) {
    List<String> headlines =
        failures.stream()
            .map(each -> String.valueOf(each.getMessage()).lines().findFirst().orElse(""))
            .toList();
    AssertionError error =
        new AssertionError(failures.size() + " requests failed:" + Text.listed(headlines));
    failures.stream().limit(20).forEach(error::addSuppressed);
    return error;
  }

  @Override
  public String toString() {
    return "RestServer at " + uri;
  }
}
