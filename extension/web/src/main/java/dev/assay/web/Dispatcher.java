package dev.assay.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.assay.web.RestMessage.Body;
import dev.assay.web.internal.http.HeaderLines;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** Takes each request off the wire, records it, and sends the answer of the routes. */
final class Dispatcher implements HttpHandler {
  private static final int LARGEST_BODY = 16 << 20;
  private static final long MOST_DISCARDED = 1L << 30;

  private final Routes routes;
  private final Queue<RestRequest> requests = new ConcurrentLinkedQueue<>();
  private final Queue<AssertionError> failures = new ConcurrentLinkedQueue<>();
  private volatile boolean stopping;

  Dispatcher(Routes routes) {
    this.routes = routes;
  }

  List<RestRequest> requests() {
    return List.copyOf(requests);
  }

  List<AssertionError> failures() {
    return new ArrayList<>(failures);
  }

  /** From now on, a handler that is interrupted has done nothing wrong. */
  void stopping() {
    stopping = true;
  }

  @Override
  public void handle(HttpExchange wire) throws IOException {
    try (wire) {
      RestRequest request = receive(wire);
      if (request.hasKeptBody()) {
        send(
            namesItsHost(wire)
                ? answer(request)
                : failure(request, 400, "The request needs exactly one Host header"),
            wire);
      } else {
        wire.getResponseHeaders().set("Connection", "close");
        send(failure(request, 413, "The body is larger than 16 MB"), wire);
        discard(wire.getRequestBody());
      }
    }
  }

  /** Records the request even if its body breaks off, so that it cannot pass for none. */
  private RestRequest receive(HttpExchange wire) throws IOException {
    Body body = Body.notKept("The client broke off while sending it.");
    RestRequest request;
    try {
      body = readBody(wire);
    } finally {
      request =
          new RestRequest(
              wire.getRequestMethod(),
              wire.getRequestURI(),
              HeaderLines.headers(wire.getRequestHeaders()),
              body,
              List.of());
      requests.add(request);
    }
    return request;
  }

  private static Body readBody(HttpExchange wire) throws IOException {
    String length = wire.getRequestHeaders().getFirst("Content-Length");
    if (length == null || Long.parseLong(length) <= LARGEST_BODY) {
      byte[] bytes = wire.getRequestBody().readNBytes(LARGEST_BODY + 1);
      if (bytes.length <= LARGEST_BODY) {
        return Body.of(bytes);
      }
    }
    return Body.notKept("It is larger than 16 MB.");
  }

  /** RFC 9112, 3.2. */
  private static boolean namesItsHost(HttpExchange wire) {
    List<String> hosts = wire.getRequestHeaders().get("Host");
    return hosts == null ? wire.getProtocol().equals("HTTP/1.0") : hosts.size() == 1;
  }

  // Many clients read the response only once they have sent everything.
  private static void discard(InputStream rest) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long discarded = 0;
    for (int read = 0; read >= 0 && discarded < MOST_DISCARDED; read = rest.read(buffer)) {
      discarded += read;
    }
  }

  private RestResponse answer(RestRequest request) {
    try {
      return routes.answer(request);
    } catch (Refusal refusal) {
      return failure(request, refusal.status(), String.valueOf(refusal.getMessage()));
    } catch (Throwable error) {
      if (!(stopping && isInterruption(error))) {
        Transcript transcript = new Transcript(List.of(request));
        String message = "A RestServer handler failed: " + error;
        failures.add(new AssertionError(transcript.hide(message) + transcript.footer(), error));
      }
      return failure(request, 500, "The handler failed: " + error.getClass().getName());
    }
  }

  private static boolean isInterruption(Throwable error) {
    return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .anyMatch(
            cause ->
                cause instanceof InterruptedException
                    || cause instanceof ClosedByInterruptException
                    || cause.getClass() == InterruptedIOException.class);
  }

  private static RestResponse failure(RestRequest request, int status, String message) {
    Job job = new Job(request, null);
    // The message quotes the client, and the envelope may be XML, which cannot hold these.
    job.failure(status, message.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " "));
    return job.response();
  }

  private static void send(RestResponse response, HttpExchange wire) throws IOException {
    response.headers().map().forEach(wire.getResponseHeaders()::put);
    byte[] body = response.bytes();
    boolean head = wire.getRequestMethod().equals("HEAD");
    if (head && body.length > 0) {
      wire.getResponseHeaders().set("Content-Length", Integer.toString(body.length));
    }
    boolean bodiless = head || body.length == 0;
    wire.sendResponseHeaders(response.status(), bodiless ? -1 : body.length);
    if (!bodiless) {
      wire.getResponseBody().write(body);
      wire.getResponseBody().flush();
    }
  }
}
