package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(AssayExtension.class)
class JobTest {
  private static final String JSON = "application/json";
  private static final String XML = "application/xml";

  record Item(String sku, int count) {}

  record Order(String id, List<Item> item, String note) {}

  private final RestServer server;

  JobTest(RestServer server) {
    this.server = server;
  }

  private ResponseAssert get(String query, String... headers) {
    return assertThatResponse(Http.get(server.uri("a/b" + query), headers));
  }

  private ResponseAssert post(String type, String body) {
    return assertThatResponse(Http.send("POST", server.uri("a/b"), body, "Content-Type", type));
  }

  private static List<Object> typed(FormValues values) {
    return List.of(
        values.valueAsString("s", "none"),
        values.valueAsInt("i", 1),
        values.valueAsDouble("d", 0.5),
        values.valueAsBoolean("b", false),
        values.valueAsDuration("p", Duration.ZERO),
        values.valueAsTime("t", Instant.EPOCH),
        values.valueAs("l", 0L, Long::valueOf),
        values.all("s"));
  }

  @Test
  void readsTypedQueryAndFormValues() {
    server.get("/a/b", job -> job.json(200, typed(job.query())));
    server.post("/a/b", job -> job.json(200, typed(job.form())));
    String values = "s=a+%C3%AB%26&s&i=-2&d=1e3&b=ON&p=PT1M&t=1970-01-01T02:00:00%2B01:00&l=9";
    String read = "[\"a ë&\",-2,1000,true,\"PT1M\",\"1970-01-01T01:00:00Z\",9,[\"a ë&\",\"\"]]";
    String form = "application/x-www-form-urlencoded";

    get("").hasJsonBody("[\"none\",1,0.5,false,\"PT0S\",\"1970-01-01T00:00:00Z\",0,[]]");
    get("?" + values).hasJsonBody(read);
    post(form, values).hasJsonBody(read);
    post(form, "s=100%").json().at("[0]").hasValue("100%");
    post(JSON, "{}").hasStatus(415);
    for (String bad :
        List.of(
            "i=1.5",
            "i=",
            "d=1f",
            "d=1e999",
            "p=99999999999999999999d",
            "b=maybe",
            "p=1",
            "t=today",
            "l=x")) {
      get("?" + bad).hasStatus(400).hasBodyContaining("The query value " + bad + " is not");
    }
    get("?i=%00", "Accept", XML).hasStatus(400);
  }

  @Test
  void ordersWhatIsAcceptedByQuality() {
    server.get(
        "/a/b",
        job -> job.json(200, List.of(job.acceptedTypes(), job.acceptedLanguages(), job.version())));
    get("").hasJsonBody("[[\"*/*\"],[\"*\"],null]");
    get(
            "",
            "Accept",
            "*/*;q=.2, text/*, a/no;q=0, ,junk, a/bad;q=2, a/b;Q=0.5;p=\"x,y\"",
            "Accept",
            "TEXT/html",
            "Accept-Language",
            "en;q=0.7, da, fr;q=0, en-GB ; q=0.8",
            "Version",
            "2.1")
        .hasJsonBody(
            List.of(
                List.of("text/html", "text/*", "a/b;p=\"x,y\"", "*/*"),
                List.of("da", "en-GB", "en"),
                "2.1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */*                                      | text/html
          text/*;q=0.3, */*;q=0.5                  | image/png
          text/*, text/html;q=0.9                  | text/plain;v=1
          text/plain, text/plain;v=1;q=0, */*;q=.1 | text/html
          text/plain;v=2, audio/*                  | none
          """)
  void theMostSpecificRangeGivesATypeItsQuality(String accept, String chosen) {
    server.get(
        "/a/b",
        job ->
            job.text(
                200, job.preferredType("text/html", "text/plain;v=1", "image/png").orElse("none")));
    get("", "Accept", accept).hasBody(chosen);
  }

  @Test
  void readsJsonAndBlamesTheClientForBadJson() {
    server.post("/a/b", job -> job.json(200, job.readJson(Item.class)));
    post("application/x+json", "{\"sku\":\"ë\",\"count\":2,\"more\":1}")
        .hasContentType(JSON)
        .hasJsonBody(new Item("ë", 2));
    post(JSON, "{\"sku\":1,\"sku\":2}").hasStatus(400).hasBodyContaining("duplicate key");
    post(JSON, "{} x").hasStatus(400).hasBodyContaining("trailing text");
    post(JSON, "{\"count\":1.5}").hasStatus(400);
    post(JSON, "null").hasStatus(400);
    post(JSON + ";charset=nope", "{}").hasStatus(400).hasBodyContaining("nope");
    post(XML, "{}").hasStatus(415);
    HttpRequest.Builder wide =
        HttpRequest.newBuilder(server.uri("a/b"))
            .POST(BodyPublishers.ofString("{\"sku\":\"ë\"}", UTF_16));
    assertThatResponse(Http.send(wide, BodyHandlers.ofString())).hasJsonBody(new Item("ë", 0));
  }

  @Test
  void readsAndWritesXml() {
    server.post("/a/b", job -> job.xml(200, "order", job.readXml(Order.class)));
    String head = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
    String item = "<item><sku>&lt;ë&amp;</sku><count>2</count></item>";
    String written = head + "<order><id>A</id>" + item + item + "</order>";

    post(XML, written).hasContentType(XML).hasBody(written);
    post("text/xml", "\uFEFF<o xmlns='urn:x' id='A'>\n<item count='2' sku='&lt;ë&amp;'/></o>")
        .hasBody(head + "<order><id>A</id>" + item + "</order>");
    post(XML, "<a><b></a>").hasStatus(400).hasBodyContaining("line 1");
    post(XML, "<a>".repeat(5000)).hasStatus(400);
    post(JSON, "<a/>").hasStatus(415);
  }

  @Test
  void neverLoadsAnExternalEntity(@TempDir Path folder) throws Exception {
    server.post("/a/b", job -> job.text(200, job.readXml().getDocumentElement().getTextContent()));
    Path file = Files.writeString(folder.resolve("entity.txt"), "from the file");
    try (RestServer other = RestServer.start()) {
      for (String doctype :
          List.of(
              "[<!ENTITY e SYSTEM '" + file.toUri() + "'>]",
              "[<!ENTITY e SYSTEM '" + other.uri("x/entity") + "'>]",
              "SYSTEM '" + other.uri("x/dtd") + "'")) {
        post(XML, "<!DOCTYPE a " + doctype + "><a>&e;</a>")
            .hasStatus(400)
            .hasBodyContaining("a DOCTYPE is not allowed");
      }
      assertThatServer(other).hasReceivedNothing();
    }
  }

  @Test
  void aTemplateKeepsTextAsText() {
    server.get(
        "/a/b",
        job -> job.html(200, "<p title='{{ a }}'>{{b}}", Map.of("a", "'\"<&>", "b", "$1{{a}}")));
    get("")
        .hasContentType("text/html;charset=utf-8")
        .hasBody("<p title='&#39;&quot;&lt;&amp;&gt;'>$1{{a}}");
  }

  @Test
  void redirectsToAnAsciiLocation() {
    server.get("/a/b", job -> job.redirect(303, "/a/ë?x=1"));
    get("").hasStatus(303).hasHeader("Location", "/a/%C3%AB?x=1");
  }

  @Test
  void theEnvelopeFollowsAccept() {
    server.get("/a/b", job -> job.success(new Item("tea", 1)));
    get("", "Accept", "image/png")
        .hasHeader("Vary", "Accept")
        .hasBody("{\"status\":\"success\",\"data\":{\"sku\":\"tea\",\"count\":1}}");
    get("", "Accept", "application/json;q=0.5, application/xml")
        .hasBodyContaining("<response><status>success</status><data><sku>tea</sku>");
  }

  @Test
  void aHandlersOwnContentTypeWins() {
    server.get(
        "/a/b", job -> job.header("content-type", "application/vnd.api+json").json(200, "{"));
    assertThat(Http.get(server.uri("a/b")).headers().allValues("Content-Type"))
        .containsExactly("application/vnd.api+json");
    get("").hasBody("{");
  }
}
