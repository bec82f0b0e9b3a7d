package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(AssayExtension.class)
class HttpAssertTest {

  @Test
  void aFailureShowsTheRequestAndTheResponse(RestServer server) {
    server.post("/shop/orders", job -> job.failure(409, "Out of stock"));
    HttpResponse<String> response =
        Http.send(
            "POST", server.uri("shop/orders"), "{\"sku\":\"tea\"}", "Authorization", "Bearer abc");

    String message = catchThrowable(() -> assertThatResponse(response).hasStatus(201)).getMessage();

    assertThat(message.replaceAll("< date.*\n", "").replace(server.uri().getPort() + "/", "8080/"))
        .isEqualTo(
            """
            Expecting the status 201, but it is 409

            > POST http://127.0.0.1:8080/shop/orders
            > Authorization: Bearer ***
            >
            > {"sku":"tea"}
            < 409
            < content-length: 45
            < content-type: application/json
            < vary: Accept
            <
            < {"status":"failure","message":"Out of stock"}""");
  }

  @Test
  void noFailureShowsACredential(RestServer server) {
    server.post(
        "/auth/login",
        job ->
            job.header("Set-Cookie", "sid=SECRET-1; Path=/visible")
                .header("Location", "/next?access_token=SECRET-2&page=visible")
                .json(
                    200,
                    Map.of(
                        "accessToken",
                        "SECRET-3" + "x".repeat(3000),
                        "echo",
                        "You sent SECRET-4",
                        "user",
                        Map.of("password", "SEC\"RET"))));
    URI uri =
        URI.create(
            server.uri("auth/login?api_key=SECRET-5").toString().replace("//", "//a:SECRET-6@"));
    HttpResponse<String> response =
        Http.send(
            "POST",
            uri,
            "user=visible&password=SECRET-7",
            "Authorization",
            "Bearer SECRET-4",
            "Cookie",
            "a=SECRET-8",
            "X-Api-Key",
            "SECRET-9");
    List<Consumer<ResponseAssert>> failing =
        List.of(
            it -> it.hasStatus(500),
            it -> it.hasHeader("Set-Cookie", "sid=SECRET-0"),
            it -> it.hasHeader("Location", "/"),
            it -> it.hasBody("{\"token\":\"SECRET-0\"}"),
            it -> it.hasJsonBody(Map.of("accessToken", "SECRET-0")),
            it -> it.json().isEqualTo(Map.of("accessToken", "SECRET-0")),
            it -> it.json().hasOnlyFields(Map.of()),
            it -> it.json().at("user.password").hasValue(1),
            it -> it.json().at("user.password").isEqualTo(1),
            it -> it.json().at("user").isIn("{}"),
            it -> it.json().at("user.name"),
            it -> it.json().matches(tree -> false),
            it -> it.isNull());
    for (Consumer<ResponseAssert> assertion : failing) {
      Check check = Check.standalone();
      assertion.accept(check.on(assertThatResponse(response)));
      // The first line quotes this file's source.
      assertThat(catchThrowable(check::assertAll).getMessage().replaceAll(".*it -> it.*", ""))
          .contains("***")
          .doesNotContain("SEC", "RET");
    }
    assertThatThrownBy(() -> assertThatResponse(response).hasStatus(500))
        .hasMessageContainingAll("user=visible", "page=visible");
    assertThatThrownBy(() -> assertThatServer(server).hasReceivedNothing())
        .hasMessageEndingWith("POST /auth/login?api_key=***");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <a><Password>abc</Password><b>1</b></a> | <a><Password>***</Password><b>1</b></a>
          {"pin_token": 1234, "tokenType": "x"}   | {"pin_token": ***, "tokenType": "x"}
          {"client_secret":"a\\"b","n":"c"}       | {"client_secret":"***","n":"c"}
          {"password":"cut off                    | {"password":"***
          next=/a?token=abc&user%5Bpassword%5D=x  | next=/a?token=***&user%5Bpassword%5D=***
          """)
  void masksFieldsOfABodyByTheirNames(String body, String shown) {
    assertThat(RestResponse.of(200, Map.of(), body.getBytes(ISO_8859_1)))
        .hasToString("< 200\n<\n< " + shown);
  }

  @Test
  void comparesMediaTypesAndHeadersAsHttpDefinesThem(RestServer server) {
    server.get(
        "/a/b",
        job ->
            job.header("X-Tag", "a")
                .header("x-tag", "b")
                .bytes(200, "Text/Plain; Charset=\"UTF-8\"; v=A", new byte[] {'x'}));
    ResponseAssert response = assertThatResponse(Http.get(server.uri("a/b")));
    response
        .hasContentType("text/plain")
        .hasContentType("text/*")
        .hasContentType("text/plain;v=A;charset=utf-8")
        .hasHeader("X-TAG", "b")
        .hasHeader("X-TAG", "a, b");
    for (String other : List.of("text/plai", "text/plain;v=a", "text/plain;format=fixed")) {
      assertThatThrownBy(() -> response.hasContentType(other)).isInstanceOf(AssertionError.class);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> response.hasContentType("json"));
    assertThatIllegalArgumentException().isThrownBy(() -> response.hasStatus(20));
  }

  @Test
  void readsEachKindOfBodyThatWasKept(RestServer server, @TempDir Path folder) {
    server.get("/a/wide", job -> job.bytes(200, "application/json", "[\"ë\"]".getBytes(UTF_16)));
    server.get("/a/old", job -> job.bytes(200, "text/x;charset=latin1", "ë".getBytes(ISO_8859_1)));
    HttpRequest.Builder wide = HttpRequest.newBuilder(server.uri("a/wide"));
    HttpRequest.Builder old = HttpRequest.newBuilder(server.uri("a/old"));

    assertThatResponse(Http.send(wide, BodyHandlers.ofByteArray())).hasJsonBody(List.of("ë"));
    assertThatResponse(Http.send(old, BodyHandlers.ofByteArray())).hasBody("ë");
    assertThatResponse(Http.send(old, BodyHandlers.ofString())).hasBody("ë");
    assertThatResponse(Http.send(old, BodyHandlers.ofFile(folder.resolve("body")))).hasBody("ë");
    ResponseAssert discarded = assertThatResponse(Http.send(old, BodyHandlers.discarding()));
    discarded.hasStatus(200);
    assertThatIllegalStateException()
        .isThrownBy(() -> discarded.hasBody(""))
        .withMessageContaining("not kept");
  }

  @Test
  void aLargeOrMissingResponseGivesAShortFailure(RestServer server) {
    server.get("/a/b", job -> job.text(200, "\"a=<b>\u001b".repeat(200_000)));
    HttpResponse<String> response = Http.get(server.uri("a/b"));
    assertThat(catchThrowable(() -> assertThatResponse(response).hasStatus(404)).getMessage())
        .hasSizeLessThan(3000)
        .doesNotContain("\u001b")
        .endsWith("(cut)");
    assertThatThrownBy(assertThatResponse((Exchange) null)::isSuccessful)
        .hasMessage("Expecting an HTTP message, but there is null");
  }
}
