package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.etc.EtcSource;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AssayExtension.class)
@OpenApiSource("orders.yaml")
class RestHarnessTest {
  private static final String ORDER =
      """
      {"id": "A 1", "quantity": 1, "country": "NO", "note": null,
       "placed": "2030-01-31T12:00:00Z", "parts": [{"id": "B", "quantity": 2}]}""";

  @ParameterizedTest
  @ValueSource(strings = {"orders.yaml", "orders.json"})
  void holdsARealServerToTheDescription(String file, @EtcSource("server.etc") RestServer server) {
    server.get("/shop/orders/teapot", job -> job.json(503, ORDER));
    server.get("/shop/orders/wrong", job -> job.json(200, ORDER.replace("2}", "\"two\"}")));
    server.get("/shop/orders/A%201", job -> job.json(200, ORDER));
    try (RestHarness api = RestHarness.read(getClass(), file).at(server.uri())) {
      Exchange exchange = api.operation("getOrder").param("id", "A 1").expectStatus(200).run();
      assertThat(exchange.request().uri()).isEqualTo(server.uri("shop/orders/A%201"));
      assertThat(exchange.response().json().get("quantity").asInt()).isEqualTo(1);

      assertThatThrownBy(api.operation("getOrder").param("id", "teapot")::run)
          .isInstanceOf(AssertionError.class)
          .hasMessageContainingAll("the status 503 is not one of the described [200", "< 503");
      assertThatThrownBy(api.operation("getOrder").param("id", "wrong")::run)
          .isInstanceOf(AssertionError.class)
          .hasMessageStartingWith(
              """
              Expecting getOrder to answer as %s describes, but:
                $.parts[0].quantity: string found, integer expected

              > GET"""
                  .formatted(file));
    }
  }

  private static RestCall answering(RestHarness api, int status, String type, String body) {
    Map<String, List<String>> headers =
        type == null ? Map.of() : Map.of("content-type", List.of(type));
    return api.via(request -> RestResponse.of(status, headers, body.getBytes(UTF_8)))
        .operation("getOrder")
        .param("id", 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"quantity":1}                            | $: required property 'id' not found
          {"id":null,"quantity":1}                  | $.id: null found
          {"id":"A","quantity":0}                   | $.quantity: must have
          {"id":"A","quantity":1.5}                 | $.quantity: number found
          {"id":"A","quantity":2147483648}          | int32
          {"id":"A","quantity":1,"country":"DK"}    | $.country:
          {"id":"A","quantity":1,"placed":"today"}  | $.placed: does not match the date-time
          {"id":"A","quantity":1,"extra":1}         | 'extra'
          {"id":"A","quantity":1,"password":"x"}    | password
          {"id":"A","id":"B","quantity":1}          | duplicate key "id"
          {"id":"A","quantity":1} x                 | trailing text
          ''                                        | it is empty
          """)
  void catchesAWrongBodyInBothVersions(
      String body, String fault, RestHarness v30, @OpenApiSource("orders.json") RestHarness v31) {
    for (RestHarness api : List.of(v30, v31)) {
      assertThatThrownBy(answering(api, 200, "application/json", body)::run)
          .isInstanceOf(AssertionError.class)
          .message()
          .satisfies(message -> assertThat(message.split("\n\n", 2)[0]).contains(fault));
    }
  }

  @Test
  void findsTheResponseByStatusRangeAndContentType(RestHarness api) {
    String problem = "application/problem+json; charset=utf-8";
    answering(api, 404, problem, "{\"title\":\"Gone\"}").run();
    assertThatThrownBy(answering(api, 404, problem, "{\"title\":\"\"}")::run)
        .hasMessageContaining("$.title: must be at least 1");
    assertThatThrownBy(answering(api, 404, problem, "{\"title\":\"x\"}").expectStatus(200)::run)
        .hasMessageContaining("the status is 404, not the expected 200");
    assertThatThrownBy(answering(api, 200, "text/html", ORDER)::run)
        .hasMessageContaining("text/html is not one of the described [application/json]");
    assertThatThrownBy(answering(api, 200, null, ORDER)::run)
        .hasMessageContaining("a missing content type");
    assertThatThrownBy(api.operation("cancelOrder").param("id", 1)::run)
        .hasMessageContaining("there is a body, but none is described");
    assertThatResponse(answering(api, 500, null, "").send()).hasStatus(500);
  }

  @Test
  void sendsBodiesHeadersAndApiKeys(Check check, RestHarness api, RestServer server) {
    RestServer.Registration proper =
        server.post("/shop/orders", job -> job.header("Location", "/1").json(201, ORDER));
    api.at(server.uri());

    api.operation("placeOrder").body(Map.of("id", "ë")).header("Version", "2").run(check);
    assertThatServer(server)
        .lastRequest("POST", "/shop/orders")
        .hasContentType("application/json")
        .hasHeader("Version", "2")
        .hasJsonBody("{\"id\":\"ë\"}");
    RestCall form =
        api.operation("placeOrder")
            .param("x-shop", "hush")
            .body("application/x-www-form-urlencoded", Map.of("id", List.of("a&b", 2)));
    form.run(check);
    assertThatServer(server)
        .lastRequest("POST", "/shop/orders")
        .hasHeader("X-Shop", "hush")
        .hasBody("id=a%26b&id=2");

    proper.deregister();
    server.post("/shop/orders", job -> job.json(201, ORDER));
    assertThatThrownBy(form::run)
        .hasMessageContainingAll("the required header Location is missing", "X-Shop: ***");
  }

  @Test
  void doesNotFollowARedirect(RestHarness api, RestServer server) {
    server.get("/shop/orders", job -> job.redirect(302, "/else/where"));
    assertThatResponse(api.at(server.uri()).operation("getOrder").param("id", 1).send())
        .hasStatus(302);
    assertThat(server.requests()).hasSize(1);
  }

  @Test
  void silenceIsAnErrorThatNoTodoExcuses(RestHarness api, RestServer server) {
    server.get(
        "/shop/orders",
        job -> {
          new CountDownLatch(1).await();
          return job.status(200);
        });
    RestCall call = api.at(server.uri()).operation("getOrder").param("id", 1);
    assertThatThrownBy(() -> call.timeout(Duration.ofMillis(50)).run(Check.standalone().todo()))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("no complete response within 50 ms", "> GET");
  }

  @Test
  void misuseSaysWhatWouldWork(RestHarness api) {
    assertThatIllegalStateException()
        .isThrownBy(() -> api.operation("getOrder"))
        .withMessageContaining("at(..) or via(..)");
    RestCall call = answering(api, 200, null, "");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> api.operation("getorder"))
        .withMessageEndingWith("It has: cancelOrder, getOrder, placeOrder");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call.param("ID", 1))
        .withMessageEndingWith("It has: [X-Shop, id]");
    assertThatIllegalArgumentException()
        .isThrownBy(api.operation("getOrder")::run)
        .withMessageContaining("needs the path parameter id");
    assertThatIllegalArgumentException()
        .isThrownBy(api.operation("getOrder").param("id", "..")::run);
    assertThatIllegalArgumentException().isThrownBy(() -> call.body("text/xml", List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> api.at(URI.create("/shop")));
    assertThatIllegalStateException().isThrownBy(call.expectStatus(200)::send);
  }
}
