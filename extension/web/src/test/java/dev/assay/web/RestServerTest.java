package dev.assay.web;

import static dev.assay.web.Handler.Next.CONTINUE;
import static dev.assay.web.Handler.Next.STOP;
import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.etc.Etc;
import dev.assay.etc.EtcSource;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(AssayExtension.class)
class RestServerTest {
  private static final int LIMIT = 16 << 20;

  @Test
  void handlersRunInOrderUntilOneStops(Check check, RestServer server) {
    server.all(
        "/shop/orders",
        job -> {
          job.request().header("X-User").ifPresent(user -> job.setAttribute("user", user));
          return job.attribute("user", String.class).isPresent()
              ? CONTINUE
              : job.failure(403, "Who are you?");
        });
    server.get("/shop/orders/secret", job -> job.failure(403, "Not yours"));
    server.get("/shop/orders", job -> job.success(job.attribute("user", String.class)));

    check.on(assertThatResponse(Http.get(server.uri("shop/orders/1")))).hasStatus(403);
    check
        .on(assertThatResponse(Http.get(server.uri("shop/orders/secret"), "X-User", "Ann")))
        .hasJsonBody(Map.of("status", "failure", "message", "Not yours"));
    check
        .on(assertThatResponse(Http.get(server.uri("shop/orders/1"), "X-User", "Ann")))
        .hasJsonBody(Map.of("status", "success", "data", "Ann"));
    check.equal(Http.send("PUT", server.uri("shop/orders"), "").statusCode(), 403);
    check.equal(Http.send("PUT", server.uri("shop/orders"), "", "X-User", "A").statusCode(), 405);
  }

  @Test
  void eachVerbHasItsHandler(RestServer server) {
    server.get("/a/b", job -> job.status(200));
    server.head("/a/b", job -> job.status(201));
    server.post("/a/b", job -> job.status(202));
    server.put("/a/b", job -> job.status(203));
    server.patch("/a/b", job -> job.status(204));
    server.delete("/a/b", job -> job.status(205));
    server.options("/a/b", job -> job.status(206));
    assertThat(Stream.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "BREW"))
        .map(method -> Http.send(method, server.uri("a/b"), "").statusCode())
        .containsExactly(200, 201, 202, 203, 204, 205, 206, 501);
  }

  @Test
  void answersWhatNoHandlerDoes(RestServer server) {
    server.get("/a/b", job -> job.text(200, "four"));
    server.delete("/a/b/7", job -> job.status(204));
    for (String path : List.of("", "a", "a/c", "a/b/1/2", "a//b", "A/b", "a%2Fb")) {
      assertThatResponse(Http.get(server.uri(path))).hasStatus(404);
    }
    assertThatResponse(Http.send("DELETE", server.uri("a/b/8"), ""))
        .hasStatus(405)
        .hasHeader("Allow", "GET, HEAD, OPTIONS");
    assertThatResponse(Http.send("OPTIONS", server.uri("a/b/7"), ""))
        .hasStatus(204)
        .hasHeader("Allow", "DELETE, GET, HEAD, OPTIONS");
    assertThatResponse(Http.send("HEAD", server.uri("a/b/"), ""))
        .hasHeader("Content-Length", "4")
        .hasBody("");
    for (String route : List.of("/a", "a/b", "/a/b/{id}", "/a/b/c/d", "/a/*", "/a/b?x=1")) {
      assertThatIllegalArgumentException().isThrownBy(() -> server.get(route, job -> STOP));
    }
  }

  @Test
  void aHandlerCanLeaveWhileTheServerRuns(RestServer server) {
    Handler down = job -> job.status(503);
    RestServer.Registration first = server.get("/a/b", down);
    RestServer.Registration second = server.get("/a/b", down);
    RestServer.Registration up = server.get("/a/b", job -> job.status(200));
    first.deregister();
    first.deregister();
    assertThatResponse(Http.get(server.uri("a/b"))).hasStatus(503);
    second.deregister();
    assertThatResponse(Http.get(server.uri("a/b"))).hasStatus(200);
    up.deregister();
    assertThatResponse(Http.get(server.uri("a/b"))).hasStatus(404);
  }

  @Test
  void anEtcGivesTheBasePathAndTheDefaultRoute(
      @EtcSource("server.etc") RestServer server, RestServer plain) {
    server.get("/shop/orders", job -> job.text(200, job.id().orElse("all")));
    assertThat(server.uri()).hasPath("/api/v2/");
    assertThat(plain.uri()).hasHost("127.0.0.1").hasPath("/");
    assertThatResponse(Http.get(server.uri())).hasBody("all");
    assertThatResponse(Http.get(server.uri("/shop/orders/a%2Fb+%C3%AB"))).hasBody("a/b+ë");
    assertThatResponse(Http.get(server.uri().resolve("/shop/orders"))).hasStatus(404);
    assertThatServer(server)
        .hasReceived("GET", "/shop/orders/a%2Fb+ë", 1)
        .hasReceived("GET", "/api/v2/shop/orders/a%2Fb+ë", 1);
    assertThatThrownBy(() -> RestServer.start(Etc.parse("{etc {rest {default-route shop}}}")))
        .hasMessageContaining("rest/default-route");
  }

  @Test
  void recordsEveryRequest(RestServer server) {
    Http.send("POST", server.uri("a/b?n=1&tag=x+y"), "[1]");
    Http.send("POST", server.uri("a/b?n=2"), "[2]");
    assertThat(server.requests()).extracting(RestRequest::text).containsExactly("[1]", "[2]");
    assertThatServer(server)
        .hasReceived("post", "/a/b", 2)
        .hasReceived("POST", "/a/b?n=3", 0)
        .lastRequest("POST", "/a/b?n=1")
        .hasQueryValue("tag", "x y")
        .hasJsonBody("[1]");
    assertThatThrownBy(() -> assertThatServer(server).hasReceived("POST", "/a/b", 1))
        .hasMessage(
            """
            Expecting the server to receive POST /a/b 1 time, not 2. It received:
              POST /a/b?n=1&tag=x+y
              POST /a/b?n=2""");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assertThatServer(server).hasReceived("/a/b", "POST", 0));
  }

  @Test
  void handlesRequestsAtTheSameTime(RestServer server) {
    CountDownLatch all = new CountDownLatch(8);
    server.get(
        "/a/b",
        job -> {
          all.countDown();
          return job.status(all.await(60, TimeUnit.SECONDS) ? 200 : 504);
        });
    HttpRequest request = HttpRequest.newBuilder(server.uri("a/b")).build();
    assertThat(
            Stream.generate(() -> Http.CLIENT.sendAsync(request, BodyHandlers.discarding()))
                .limit(8)
                .toList())
        .allSatisfy(response -> assertThatResponse(response.join()).hasStatus(200));
  }

  @Test
  void aBodyOverTheLimitGets413(RestServer server, @TempDir Path folder) throws Exception {
    server.put("/a/b", job -> job.text(200, "" + job.request().body().length));
    byte[] large = new byte[LIMIT + 1];
    put(server, BodyPublishers.ofByteArray(large, 0, LIMIT)).hasBody("" + LIMIT);
    put(server, BodyPublishers.ofByteArray(large)).hasStatus(413);
    put(server, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))).hasStatus(413);
    Path file = Files.write(folder.resolve("large"), large);
    assertThat(Http.curl(server.uri("a/b"), "-T", file.toString(), "-w", "%{http_code}"))
        .endsWith("413");
    assertThatServer(server).hasReceived("PUT", "/a/b", 4);
  }

  private static ResponseAssert put(RestServer server, BodyPublisher body) {
    return assertThatResponse(
        Http.send(HttpRequest.newBuilder(server.uri("a/b")).PUT(body), BodyHandlers.ofString()));
  }

  @Test
  void servesCurl(RestServer server) throws Exception {
    server.get("/a/old", job -> job.redirect(308, "/a/b?page[n]=2"));
    server.get("/a/b", job -> job.success(job.query().valueAsInt("page[n]", 1)));
    server.post("/a/b", job -> job.text(201, job.form().valueAsString("name", "?")));
    server.put("/a/b", job -> job.json(200, job.readJson()));

    assertThat(Http.curl(server.uri("a/old"), "-L"))
        .isEqualTo("{\"status\":\"success\",\"data\":2}");
    assertThat(Http.curl(server.uri("a/b"), "--data-urlencode", "name=A & B")).isEqualTo("A & B");
    assertThat(Http.curl(server.uri("a/b"), "-I", "--http1.0")).containsIgnoringCase("length: 29");
    assertThat(Http.curl(server.uri("a/b"), "-i", "-X", "DELETE"))
        .contains("HTTP/1.1 405", "Allow: GET, HEAD, OPTIONS, POST, PUT");
    assertThat(Http.curl(server.uri("a/c"), "-i")).startsWith("HTTP/1.1 404");
    assertThat(Http.curl(server.uri("a/b"), "-i", "-X", "PUT", "-d", "[1]")).contains(" 415 ");
    assertThat(
            Http.curl(
                server.uri("a/b"),
                "-XPUT",
                "-d[ 1 ]",
                "-HContent-Type: application/json",
                "-HTransfer-Encoding: chunked",
                "-HExpect: 100-continue"))
        .isEqualTo("[1]");
  }

  @Test
  void aFaultyHandlerGives500AndFailsAtTheEnd() {
    Map<String, Handler> faulty =
        Map.of(
            "without an answer", job -> CONTINUE,
            "ended without an answer", job -> STOP,
            "returned null", job -> null,
            "already has the answer 200", job -> job.status(200) == STOP ? job.status(201) : STOP,
            "line break", job -> job.header("A", "b\r\nSet-Cookie: c").status(200),
            "follows from the body", job -> job.header("content-length", "1").status(200),
            "cannot have a body", job -> job.text(204, "x"),
            "No value for {{b}}", job -> job.html(200, "{{b}}", Map.of("a", 1)),
            "A redirect is", job -> job.redirect(200, "/"),
            "Cannot make a java.lang.Runnable", job -> job.success(job.readJson(Runnable.class)));
    faulty.forEach(
        (reason, handler) -> {
          RestServer server = RestServer.start();
          server.post("/a/b", handler);
          assertThatResponse(Http.send("POST", server.uri("a/b"), "{}")).hasStatus(500);
          assertThatThrownBy(server::close)
              .isInstanceOf(AssertionError.class)
              .hasMessageContainingAll(reason, "> POST /a/b");
          server.close();
        });
  }
}
