package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatJson;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.AssertionFailedError;

class JsonAssertTest {
  private static final String ORDER =
      """
      {"id": "A-1", "total": 11.90, "note": null, "a.b": true,
       "items": [{"sku": "tea", "price": 3}, {"sku": "cup", "price": 8.9}]}""";

  private static AbstractThrowableAssert<?, ?> failure(String json, Consumer<JsonAssert> check) {
    JsonAssert assertion = assertThatJson(json);
    return assertThatThrownBy(() -> check.accept(assertion)).isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachUnicodeEncodingWithOrWithoutAMark(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      String text = mark + "{\r\n\t\"name\": \"Zoë 😀\"\r\n}\r\n";
      assertThatJson(text.getBytes(Charset.forName(charset))).isEqualTo(Map.of("name", "Zoë 😀"));
      assertThatJson((mark + "7").getBytes(Charset.forName(charset))).hasValue(7);
      assertThatJson(text).hasEntry("name", "Zoë 😀");
    }
  }

  @Test
  void namesBytesThatAreNotText() {
    assertThatThrownBy(assertThatJson("\"Zoë\"".getBytes(ISO_8859_1))::isJson)
        .hasMessage("Expecting JSON: the bytes are not UTF-8 (0xEB at offset 3)");
    assertThatThrownBy(assertThatJson(new byte[] {0x1f, (byte) 0x8b, 8})::isJson)
        .hasMessageContaining("gzip");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a":1,"a":2}           | duplicate key "a" at line 1, column 11
          [{"x":{"a":1,"a":1}}]   | duplicate key "a" at line 1
          {"a":1} x               | trailing text after the document at line 1, column 9
          {"a":1}{"a":1}          | trailing text after the document at line 1, column 8
          [1]]                    | trailing text after the document at line 1, column 4
          "a" "b"                 | trailing text after the value at line 1, column 5
          1 2                     | trailing text after the value at line 1, column 3
          true,                   | trailing text after the value at line 1, column 5
          ` `                     | it is empty
          {"a":[1                 | it ends too early at line 1
          {"a":1,}                | Unexpected character ('}'
          {'a':1}                 | Unexpected character ('''
          [NaN]                   | Non-standard token 'NaN' at line 1
          [01]                    | Invalid numeric value
          [1e99999999999]         | 1e99999999999
          <html>                  | Unexpected character ('<'
          """)
  void namesWhatIsWrongWithTheText(String text, String reason) {
    failure(text, JsonAssert::isJson)
        .hasMessageStartingWith("Expecting JSON: ")
        .hasMessageContaining(reason);
  }

  @Test
  void countsLinesAndRefusesEndlessNesting() {
    failure("{}\r\n\r\n  // end", JsonAssert::isJson).hasMessageContaining("line 3, column 3");
    failure("[".repeat(100_000), JsonAssert::isJson).hasMessageContaining("nesting depth");
  }

  @Test
  void noNegativeAssertionPassesOnWhatIsNotJson() {
    Condition<JsonNode> never = new Condition<>(tree -> false, "never");
    List<Consumer<JsonAssert>> assertions =
        List.of(
            JsonAssert::isNull,
            JsonAssert::isNotNull,
            JsonAssert::hasOnlyCamelCaseKeys,
            it -> it.isNotEqualTo("{}"),
            it -> it.isNotIn("{}"),
            it -> it.doesNotHaveKey("a"),
            it -> it.allowsFields(Map.of("a", 1)),
            it -> it.isNot(never),
            it -> it.doesNotHave(never),
            it -> it.satisfies(tree -> {}),
            it -> it.hasAtLeastItems(0));
    for (Consumer<JsonAssert> assertion : assertions) {
      failure("<html>", assertion).hasMessageStartingWith("Expecting JSON");
      failure(null, assertion).hasMessage("Expecting JSON, but there is null");
    }
    failure("[]", it -> it.doesNotHaveKey("a")).hasMessage("Expecting $ to be an object:\n  []");
  }

  @Test
  void listsEachDifferingPath() {
    failure(
            ORDER,
            it ->
                it.isEqualTo(
                    """
                    {"id": "A-1", "total": 11.9, "paid": true, "a.b": true,
                     "items": [{"sku": "tea", "price": 4}, {"sku": "cup", "price": 8.9}]}"""))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessage(
            """
            Expecting equal JSON, but:
              $.paid: missing, expected true
              $.note: unexpected null
              $.items[0].price: expected 4 but was 3
            """
                .strip());
    failure(ORDER, it -> it.at("items").isEqualTo("[{\"sku\":\"tea\",\"price\":3}]"))
        .hasMessageContaining("$.items[1]: unexpected {");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1                        | "1"
          "a"                      | "A"
          "true"                   | true
          "null"                   | null
          "{}"                     | {}
          null                     | {}
          [1,2]                    | [2,1]
          [1]                      | [1,1]
          {"a":null}               | {}
          0.1                      | 0.10000000000000000001
          9007199254740992         | 9007199254740993
          1e400                    | 1e401
          """)
  void tellsTheseApartInBothDirections(String first, String second) {
    for (List<String> pair : List.of(List.of(first, second), List.of(second, first))) {
      failure(pair.get(0), it -> it.isEqualTo(pair.get(1))).hasMessageContaining("$");
      assertThatJson(pair.get(0)).isEqualTo(pair.get(0)).isNotEqualTo(pair.get(1));
    }
  }

  record Stamp(Instant at, Optional<String> by, float share) {}

  @Test
  void takesTreesJavaValuesAndPlaceholders() throws Exception {
    JsonNode tree = new ObjectMapper().readTree(ORDER);
    assertThatJson(tree).isEqualTo(ORDER).isEqualTo(tree).hasEntry("total", 11.9);
    assertThatJson("{\"at\":\"1970-01-01T00:00:00Z\",\"by\":\"Ann\",\"share\":0.1}")
        .isEqualTo(new Stamp(Instant.EPOCH, Optional.of("Ann"), 0.1f));
    assertThatJson("{\"id\":\"x\"}").isEqualTo("{\"id\":\"${json-unit.any-string}\"}");
    failure("{\"id\":\"x\"}", it -> it.hasEntry("id", "${json-unit.ignore}"));
    assertThatThrownBy(assertThatJson(tree.path("nothing"))::isJson)
        .hasMessage("Expecting JSON, but there is a missing node");
  }

  @Test
  void namesEveryWrongField() {
    assertThatJson(ORDER)
        .hasEntry("note", null)
        .hasFields(Map.of("note", JsonType.ANY, "items", JsonType.ARRAY, "a.b", JsonType.BOOLEAN));
    assertThatJson("[2.0]").at("[0]").hasValue(JsonType.INTEGER).hasValue(JsonType.NUMBER);
    failure(
            ORDER,
            it ->
                it.hasOnlyFields(
                    Map.of("id", "A-2", "total", JsonType.INTEGER, "paid", JsonType.ANY),
                    Map.of("note", JsonType.STRING, "items", JsonType.ARRAY, "vat", 1)))
        .hasMessage(
            """
            Expecting other fields:
              $.id: expected "A-2" but was "A-1"
              $.paid: missing, expected any value
              $.total: expected an integer but was 11.90
              $.note: expected a string but was null
              $['a.b']: unexpected true""");
    failure(ORDER, it -> it.hasEntry("paid", null)).hasMessageContaining("missing, expected null");
    failure("{\"Id\":1}", it -> it.as("100%s", "%").hasKey("id"))
        .hasMessage("[100%] Expecting $ to have the key \"id\", but its keys are [\"Id\"]");
  }

  @Test
  void findsKeysThatAreNotCamelCaseAtAnyDepth() {
    failure(
            "{\"okKey2\":[{\"snake_case\":{\"Pascal\":1,\"größe\":2}}],\"kebab-case\":1,\"\":0}",
            JsonAssert::hasOnlyCamelCaseKeys)
        .hasMessage(
            """
            Expecting only camelCase keys, but found:
              $.okKey2[0].snake_case
              $.okKey2[0].snake_case.Pascal
              $.kebab-case
              $['']""");
  }

  @Test
  void sortsNumbersTimesAndText() {
    assertThatJson("[2,10,10.0]").isSortedBy("$");
    assertThatJson("[{\"a\":{\"b\":\"x\"}},{\"a\":{\"b\":\"y\"}}]").isSortedBy("a.b");
    assertThatJson("[\"2030-01-01T12:00:00+02:00\",\"2030-01-01T11:00:00Z\"]").isSortedBy("$");
    failure(ORDER, it -> it.at("items").isSortedBy("sku"))
        .hasMessage(
            """
            Expecting $.items to be sorted by sku, but:
              $.items[0].sku is "tea", then $.items[1].sku is "cup\"""");
    failure("[{\"a\":1}]", it -> it.isSortedBy("b")).hasMessageContaining("$[0].b is missing");
    failure("[1,\"2\"]", it -> it.isSortedBy("$")).hasMessageContaining("all numbers or all");
  }

  @Test
  void navigatesByPath() {
    assertThatJson(ORDER).at("$.items[-1]").at("sku").asString().isEqualTo("cup");
    assertThatJson(ORDER).at("['a.b']").hasValue(true);
    assertThatJson(ORDER).at("note").isNull();
    failure(ORDER, it -> it.at("total").asNumber().isEqualTo("12"))
        .hasMessageContaining("compareTo");
    failure(ORDER, it -> it.at("items[0].name.first"))
        .hasMessage(
            "Expecting a value at $.items[0].name, but $.items[0] is {\"sku\":\"tea\",\"price\":3}");
    failure(ORDER, it -> it.at("items[-3]")).hasMessageContaining("at $.items[-3]");
    failure(ORDER, it -> it.as("order").at("id").asString().isEmpty())
        .hasMessageStartingWith("[order $.id]");
  }

  @Test
  void misuseIsNoAssertionFailure() {
    List<Consumer<JsonAssert>> misuses =
        List.of(
            it -> it.at("items[*].sku"),
            it -> it.at("a..b"),
            it -> it.at(""),
            it -> it.at("id").isEqualTo("A-1"),
            it -> it.hasEntry("id", String.class),
            it -> it.hasFields(Map.of()),
            it -> it.isNotIn(List.of()),
            it -> it.at("items").hasAtLeastItems(-1));
    for (Consumer<JsonAssert> misuse : misuses) {
      assertThatIllegalArgumentException().isThrownBy(() -> misuse.accept(assertThatJson(ORDER)));
    }
  }

  @Test
  void aFailureOnALargeDocumentIsShort() {
    String large = Collections.nCopies(2000, "\"" + "x".repeat(500) + "\"").toString();
    assertThat(
            catchThrowable(() -> assertThatJson(large).isEqualTo(Collections.nCopies(2000, 1)))
                .getMessage())
        .hasSizeLessThan(8000)
        .endsWith("... and 1980 more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e999999999", "-1e-999999999", "1e99999999999", "1e10001"})
  void aNumberTooLargeToWriteOutIsNamed(String number) {
    failure("[" + number + "]", it -> it.isEqualTo("[1]"))
        .hasMessageContaining("a number is out of range: " + number + " at line 1, column 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assertThatJson("1").isEqualTo(number))
        .withMessageContaining("out of range");
    assertThatJson("1e10000").isEqualTo("10e9999").isNotEqualTo("1e-10000");
  }
}
