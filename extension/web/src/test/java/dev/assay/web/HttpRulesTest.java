package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.assay.AssayExtension;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What RFC 9110 and RFC 9112 ask of a server, seen on the wire. */
@ExtendWith(AssayExtension.class)
class HttpRulesTest {
  private final RestServer server;

  HttpRulesTest(RestServer server) {
    this.server = server;
    server.get("/a/b", job -> job.text(200, "four"));
    server.put("/a/b", job -> job.json(200, job.readJson()));
    server.all("/a/status", job -> job.status(Integer.parseInt(job.id().orElseThrow())));
  }

  /** Sends the text, in which ~ ends a line, and returns all that the server says. */
  private String send(String request) throws IOException {
    try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      socket.setSoTimeout(60_000);
      String text = request.replace("~", "\r\n").replace("HERE", server.uri().getAuthority());
      socket.getOutputStream().write(text.getBytes(ISO_8859_1));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9112 3.2 no host         | GET /a/b HTTP/1.1~~                                 | 400 | one Host
          9112 3.2 two hosts       | GET /a/b HTTP/1.1~Host: HERE~Host: HERE~~           | 400 | one Host
          9112 3.2 HTTP/1.0        | GET /a/b HTTP/1.0~~                                 | 200 | four
          9112 3.2.2 absolute form | GET http://HERE/a/b HTTP/1.1~Host: HERE~~           | 200 | four
          9110 6.6.1 date          | GET /a/b HTTP/1.1~Host: HERE~~                      | 200 | Date:
          9110 8.4 coding          | PUT /a/b HTTP/1.1~Host: HERE~Content-Encoding: gzip~~ | 415 | coding gzip
          9110 8.6 length of HEAD  | HEAD /a/b HTTP/1.1~Host: HERE~~                     | 200 | Content-Length: 4
          9110 9.1 case of methods | get /a/b HTTP/1.1~Host: HERE~~                      | 501 | unknown
          9110 9.1 unknown method  | BREW /no/where HTTP/1.1~Host: HERE~~                | 501 | unknown
          9110 15.5.2 challenge    | GET /a/status/401 HTTP/1.1~Host: HERE~~             | 401 | WWW-Authenticate: Bearer
          9110 15.5.6 allow        | GET /a/status/405 HTTP/1.1~Host: HERE~~             | 405 | Allow: OPTIONS
          """)
  void answers(String rule, String request, int status, String part) throws IOException {
    assertThat(send(request)).as(rule).startsWith("HTTP/1.1 " + status).containsIgnoringCase(part);
  }

  @Test
  void sendsNoLengthThatWouldBeWrong() throws IOException {
    for (String start :
        new String[] {"GET /a/status/204", "GET /a/status/304", "HEAD /a/status/200"}) {
      assertThat(send(start + " HTTP/1.1~Host: HERE~~"))
          .doesNotContainIgnoringCase("Content-Length", "Transfer-Encoding")
          .endsWith("\r\n\r\n");
    }
  }

  @Test
  void aHandlersOwnChallengeWins() {
    server.get("/a/c", job -> job.header("WWW-Authenticate", "Token").failure(401, "Who?"));
    assertThat(Http.get(server.uri("a/c")).headers().allValues("WWW-Authenticate"))
        .containsExactly("Token");
  }

  @Test
  void theMostSpecificRangeGivesATypeItsQuality() {
    server.get(
        "/a/c",
        job ->
            job.text(
                200,
                job.preferredType("text/html", "text/plain;format=fixed", "image/jpeg")
                    .orElse("")));
    String accept = "text/*;q=0.3, text/plain;q=0.7, text/plain;Q=0.4;format=fixed, */*;q=0.5";
    assertThatResponse(Http.get(server.uri("a/c"), "Accept", accept)).hasBody("image/jpeg");
  }

  @Test
  void aDoubledSlashDoesNotSwallowASegment() {
    assertThatResponse(Http.get(URI.create(server.uri() + "/x/a/b")))
        .hasStatus(404)
        .hasBodyContaining("No handler for //x/a/b");
    assertThatServer(server).hasReceived("GET", "/a/b", 0).hasReceived("GET", "//x/a/b", 1);
  }

  @Test
  void aRequestThatBreaksOffIsStillRecorded() throws IOException {
    assertThat(send("PUT /a/b HTTP/1.1~Host: HERE~Content-Length: 9~~[1]")).isEmpty();
    assertThatServer(server).hasReceived("PUT", "/a/b", 1);
    assertThatIllegalStateException()
        .isThrownBy(server.requests().get(0)::text)
        .withMessageContaining("broke off");
  }

  @Test
  void aNameThatNoHeaderCanHaveIsNotFoundAbsent() {
    ResponseAssert response = assertThatResponse(Http.get(server.uri("a/b")));
    assertThatIllegalArgumentException().isThrownBy(() -> response.doesNotHaveHeader("Date:"));
  }
}
