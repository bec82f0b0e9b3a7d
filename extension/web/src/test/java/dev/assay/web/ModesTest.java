package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatJson;
import static dev.assay.web.WebAssertions.assertThatRequest;
import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.assay.Check;
import dev.assay.Stats;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.javacrumbs.jsonunit.assertj.JsonAssertions;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every assertion, passing and failing, in each mode of a check. */
class ModesTest {
  private static final String ORDER = "{\"id\":\"A\",\"n\":2}";
  private static final String ONE = "{\"data\":{\"type\":\"a\",\"id\":\"1\"}}";
  private static final String RISING = "[{\"n\":1},{\"n\":2}]";
  private static final String FALLING = "[{\"n\":2},{\"n\":1}]";
  private static final Condition<JsonNode> ARRAY =
      new Condition<>(ArrayNode.class::isInstance, "an array");

  private static RestServer busy;
  private static RestServer idle;
  private static RestHarness api;
  private static HttpResponse<String> found;
  private static HttpResponse<String> missing;
  private static HttpResponse<String> empty;

  record Row(String name, Consumer<Check> passing, Consumer<Check> failing) {
    @Override
    public String toString() {
      return name;
    }
  }

  @BeforeAll
  static void start() {
    busy = RestServer.start();
    idle = RestServer.start();
    busy.post("/shop/orders", job -> job.header("ETag", "v1").json(200, ORDER));
    busy.get("/shop/empty", job -> job.status(204));
    found = Http.send("POST", busy.uri("shop/orders?page=2"), ORDER);
    missing = Http.get(busy.uri("no/where"), "Accept", "application/xml");
    empty = Http.get(busy.uri("shop/empty"));
    api = RestHarness.read(ModesTest.class, "orders.yaml");
  }

  @AfterAll
  static void stop() {
    busy.close();
    idle.close();
    api.close();
  }

  static List<Row> rows() {
    return List.of(
        json("isJson", ORDER, "{", JsonAssert::isJson),
        json("isEqualTo", ORDER, "{}", it -> it.isEqualTo("{ \"n\": 2.0, \"id\": \"A\" }")),
        json("isNotEqualTo", "[2]", "[ 1 ]", it -> it.isNotEqualTo("[1]")),
        json("isIn", "[ 1 ]", "[3]", it -> it.isIn("[1]", "[2]")),
        json("isNotIn", "[3]", "[ 1 ]", it -> it.isNotIn("[1]", "[2]")),
        json("isNull", "null", "0", JsonAssert::isNull),
        json("isNotNull", "0", "null", JsonAssert::isNotNull),
        json("hasValue", "\"1\"", "1", it -> it.hasValue("1")),
        json("hasKey", ORDER, "{}", it -> it.hasKey("id")),
        json("doesNotHaveKey", "{}", ORDER, it -> it.doesNotHaveKey("id")),
        json("hasEntry", ORDER, "{\"n\":3}", it -> it.hasEntry("n", 2)),
        json("hasFields", ORDER, "{}", it -> it.hasFields(Map.of("id", JsonType.STRING))),
        json("allowsFields", "{}", ORDER, it -> it.allowsFields(Map.of("n", JsonType.STRING))),
        json("hasOnlyFields", "{\"n\":2}", ORDER, it -> it.hasOnlyFields(Map.of("n", 2))),
        json("hasOnlyFields", "{}", ORDER, it -> it.hasOnlyFields(Map.of(), Map.of("n", 2))),
        json("hasOnlyCamelCaseKeys", ORDER, "{\"a_b\":1}", JsonAssert::hasOnlyCamelCaseKeys),
        json("hasSize", RISING, "[1,2,3]", it -> it.hasSize(2)),
        json("hasAtLeastItems", RISING, "[1]", it -> it.hasAtLeastItems(2)),
        json("isSortedBy", RISING, FALLING, it -> it.isSortedBy("n")),
        json("isSortedDescendingBy", FALLING, RISING, it -> it.isSortedDescendingBy("n")),
        json("isJsonApiDocument", ONE, "{}", JsonAssert::isJsonApiDocument),
        json("isJsonApiResource", ONE, "{\"data\":[]}", JsonAssert::isJsonApiResource),
        json("isJsonApiResourceArray", "{\"data\":[]}", ONE, JsonAssert::isJsonApiResourceArray),
        json("isJsonApiResourceIdentifier", ONE, "{}", JsonAssert::isJsonApiResourceIdentifier),
        json("isJsonApiError", "{\"errors\":[{\"code\":\"x\"}]}", ONE, JsonAssert::isJsonApiError),
        json("at", RISING, "[]", it -> it.at("[1].n").hasValue(2)),
        json("asString", "\"tea\"", "1", it -> it.asString().startsWith("t")),
        json("asNumber", "2.0", "\"2\"", it -> it.asNumber().isEqualTo("2")),
        json("is", "1", "<p>", it -> it.is(not(ARRAY))),
        json("has", "1", "<p>", it -> it.has(not(ARRAY))),
        json("satisfies", "1", "<p>", it -> it.satisfies(not(ARRAY))),
        json(
            "satisfiesAnyOf",
            "1",
            "<p>",
            it -> it.satisfiesAnyOf(tree -> assertThat(tree).isNullOrEmpty())),
        json("hasOnlyCamelCaseKeys", "[]", "\"{}\"", JsonAssert::hasOnlyCamelCaseKeys),
        json("isNot", "1", "[]", it -> it.isNot(ARRAY)),
        json("doesNotHave", "1", "[]", it -> it.doesNotHave(ARRAY)),
        json("satisfies", ORDER, "<p>", it -> it.satisfies(tree -> assertThat(tree).hasSize(2))),
        response("hasStatus", it -> it.hasStatus(200)),
        response("isSuccessful", ResponseAssert::isSuccessful),
        response("hasHeader", it -> it.hasHeader("etag")),
        response("hasHeader", it -> it.hasHeader("etag", "v1")),
        response("doesNotHaveHeader", it -> it.doesNotHaveHeader("Vary")),
        response("hasContentType", it -> it.hasContentType("application/json")),
        response("hasBody", it -> it.hasBody(ORDER)),
        response("hasBodyContaining", it -> it.hasBodyContaining("\"A\"")),
        response("hasJsonBody", it -> it.hasJsonBody(Map.of("id", "A", "n", 2))),
        response("json", it -> it.json().hasKey("id")),
        row(
            "hasQueryValue",
            0,
            1,
            (check, index) ->
                check.on(assertThatRequest(busy.requests().get(index))).hasQueryValue("page", "2")),
        server("hasReceived", busy, idle, it -> it.hasReceived("POST", "/shop/orders")),
        server("hasReceived", busy, idle, it -> it.hasReceived("POST", "/shop/orders", 1)),
        server("hasReceivedNothing", idle, busy, RestServerAssert::hasReceivedNothing),
        server(
            "lastRequest", busy, idle, it -> it.lastRequest("POST", "/shop/orders").hasBody(ORDER)),
        row(
            "RestCall.run",
            200,
            418,
            (check, status) ->
                api.via(request -> RestResponse.of(status, Map.of(), new byte[0]))
                    .operation("cancelOrder")
                    .param("id", 1)
                    .run(check)),
        jsonUnit("isEqualTo", it -> it.isEqualTo("{id:'A',n:2}")),
        jsonUnit("node", it -> it.node("id").isEqualTo("A")),
        jsonUnit("inPath", it -> it.inPath("$.n").isEqualTo(2)),
        jsonUnit("isPresent", it -> it.node("id").isPresent()),
        jsonUnit("isAbsent", it -> it.node("other").isAbsent()),
        jsonUnit("withTolerance", it -> it.withTolerance(0.5).node("n").isEqualTo(2.25)));
  }

  private static <T> Row row(String name, T good, T bad, BiConsumer<Check, T> assertion) {
    return new Row(name, it -> assertion.accept(it, good), it -> assertion.accept(it, bad));
  }

  private static Row json(String name, String good, String bad, Consumer<JsonAssert> assertion) {
    return row(name, good, bad, (check, text) -> assertion.accept(check.on(assertThatJson(text))));
  }

  private static Row response(String name, Consumer<ResponseAssert> assertion) {
    return row(
        name, found, missing, (check, it) -> assertion.accept(check.on(assertThatResponse(it))));
  }

  private static Row server(
      String name, RestServer good, RestServer bad, Consumer<RestServerAssert> assertion) {
    return row(name, good, bad, (check, it) -> assertion.accept(check.on(assertThatServer(it))));
  }

  private static Row jsonUnit(
      String name,
      Consumer<net.javacrumbs.jsonunit.assertj.JsonAssert.ConfigurableJsonAssert> assertion) {
    return row(
        "JsonUnit's " + name,
        ORDER,
        "{\"other\":1}",
        (check, text) -> assertion.accept(check.on(JsonAssertions.assertThatJson(text))));
  }

  @Test
  void theTableHasEveryAssertion() {
    assertThat(rows().stream().map(Row::name))
        .containsAll(
            Stream.of(
                    JsonAssert.class,
                    RestMessageAssert.class,
                    RequestAssert.class,
                    ResponseAssert.class,
                    RestServerAssert.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
                .map(Method::getName)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void plainModeCountsOneCheckAndGoesOn(Row row) {
    Check check = Check.standalone();
    row.passing().accept(check);
    assertThat(check.stats()).isEqualTo(new Stats(1, 0, 0, 0));
    row.failing().accept(check);
    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 0, 0));
    assertThatThrownBy(check::assertAll).isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void mustAllStopsAtTheFailure(Row row) {
    Check check = Check.standalone();
    row.passing().accept(check.mustAll());
    assertThatThrownBy(() -> row.failing().accept(check.mustAll()))
        .isInstanceOf(AssertionError.class);
    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 0, 0));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void todoExcusesTheFailureButNotThePass(Row row) {
    Check open = Check.standalone();
    row.failing().accept(open.todo("later"));
    open.assertAll();
    assertThat(open.stats()).isEqualTo(new Stats(0, 0, 1, 0));

    Check done = Check.standalone();
    row.passing().accept(done.todo("later"));
    assertThatThrownBy(done::assertAll).hasMessageContaining("TODO now passes");
  }

  @Test
  void aChainGoesOnAfterAFailedAssertionButNotAfterAFailedNavigation() {
    Check check = Check.standalone();
    check.on(assertThatJson(ORDER)).hasKey("a").hasKey("b").hasKey("id");
    assertThat(check.stats()).isEqualTo(new Stats(1, 2, 0, 0));
    check.on(assertThatJson(ORDER)).at("customer").hasKey("id").hasKey("name");
    check.on(assertThatResponse(empty)).json().at("id").asString().isEmpty();
    assertThat(check.stats()).isEqualTo(new Stats(1, 4, 0, 0));
  }

  @Test
  void jsonUnitsTypedAssertsReportToTheCheck() {
    Check check = Check.standalone();
    check
        .on(JsonAssertions.assertThatJson(ORDER))
        .isObject()
        .containsKey("x")
        .containsEntry("n", 2);
    check
        .on(JsonAssertions.assertThatJson(RISING))
        .isArray()
        .hasSize(3)
        .element(0)
        .isEqualTo("{n:5}");
    check.on(JsonAssertions.assertThatJson(ORDER)).node("id").isNumber().isPositive();
    check.on(JsonAssertions.assertThatJson(ORDER)).and(it -> it.node("n").isEqualTo(3));
    assertThat(check.failures())
        .extracting(failure -> failure.name())
        .containsExactly("containsKey", "hasSize", "isEqualTo", "isNumber", "and");
  }

  @Test
  void aCheckAddsNothingToTheMessagesThatMayHoldCredentials() {
    List<Row> compared =
        List.of(
            json("isEqualTo", "", ORDER, it -> it.isEqualTo(Map.of("n", 3))),
            json("isEqualTo", "", ORDER, it -> it.overridingErrorMessage("No").isEqualTo("{}")),
            json("isIn", "", ORDER, it -> it.isIn("{\"n\":3}")),
            row(
                "hasJsonBody",
                found,
                found,
                (c, it) -> c.on(assertThatResponse(it)).hasJsonBody("[1]")));
    List<String> endings = List.of("but was 2", "No", ORDER, ORDER);
    for (int i = 0; i < compared.size(); i++) {
      Check check = Check.standalone();
      compared.get(i).failing().accept(check);
      assertThat(catchThrowable(check::assertAll)).hasMessageEndingWith(endings.get(i));
    }
  }
}
