package dev.assay.web;

import static dev.assay.web.WebAssertions.assertThatServer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.AssayExtension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How an OpenAPI file is read and applied. */
@ExtendWith(AssayExtension.class)
class DescriptionTest {
  @TempDir Path folder;

  private static String describing(String version, String path, String operation) {
    return "openapi: %s\npaths:\n  %s:\n    get: {operationId: op, %s}\n"
        .formatted(version, path, operation);
  }

  private static String withSchema(String version, String type, String schema) {
    return describing(
        version,
        "/a",
        "responses: {default: {content: {'%s': {schema: %s}}}}".formatted(type, schema));
  }

  private RestCall call(String description, String type, String body) throws IOException {
    return call(description.getBytes(UTF_8), type, body);
  }

  private RestCall call(byte[] description, String type, String body) throws IOException {
    Path file = Files.write(folder.resolve("my api+1.yaml"), description);
    Map<String, List<String>> headers = Map.of("Content-Type", List.of(type));
    return RestHarness.read(file)
        .via(request -> RestResponse.of(200, headers, body.getBytes(UTF_8)))
        .operation("op");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in: path                                 | "a/b c?"      | /a/a%2Fb%20c%3F
          in: path                                 | [1,"a,b"]     | /a/1,a%2Cb
          in: path                                 | {"x":1,"y":2} | /a/x,1,y,2
          in: path, explode: true                  | {"x":1,"y":2} | /a/x=1,y=2
          in: path, style: label                   | [1,2]         | /a/.1,2
          in: path, style: label, explode: true    | [1,2]         | /a/.1.2
          in: path, style: matrix                  | [1,2]         | /a/;p=1,2
          in: path, style: matrix, explode: true   | [1,2]         | /a/;p=1;p=2
          in: query                                | "a&b=+"       | /a?p=a%26b%3D%2B
          in: query                                | [1,2]         | /a?p=1&p=2
          in: query                                | {"x":1,"y":2} | /a?x=1&y=2
          in: query, explode: false                | [1,2]         | /a?p=1,2
          in: query, style: spaceDelimited         | [1,2]         | /a?p=1%202
          in: query, style: pipeDelimited          | [1,2]         | /a?p=1%7C2
          in: query, style: deepObject             | {"x":1}       | /a?p%5Bx%5D=1
          in: query, content: {application/json: } | [1]           | /a?p=%5B1%5D
          in: path, style: matrix                  | ""            | /a/;p
          in: path, style: matrix                  | {"x":1,"y":2} | /a/;p=x,1,y,2
          in: path, style: matrix, explode: true   | {"x":1,"y":2} | /a/;x=1;y=2
          in: path, style: label, explode: true    | {"x":1,"y":2} | /a/.x=1.y=2
          in: query, explode: false                | {"x":1,"y":2} | /a?p=x,1,y,2
          in: query, style: pipeDelimited          | {"x":1}       | /a?p=x%7C1
          in: query                                | ""            | /a?p=
          in: query, allowReserved: true           | "a/b:%2F%&#ë" | /a?p=a/b:%2F%25%26%23%C3%AB
          in: cookie, content: {text/plain: }      | "a/b=="       | /a > Cookie: p=a/b==
          in: header                               | ["a b",2]     | /a > p: a b,2
          in: cookie                               | "a;b"         | /a > Cookie: p=a%3Bb
          """)
  void writesAParameterInItsStyle(String parameter, String value, String sent) throws Exception {
    String path = parameter.contains("path") ? "/a/{p}" : "/a";
    String description = describing("3.1.0", path, "parameters: [{name: p, " + parameter + "}]");
    RestRequest request =
        call(description, "a/b", "")
            .param("p", new ObjectMapper().readTree(value))
            .send()
            .request();
    StringBuilder seen = new StringBuilder(request.uri().toString());
    request
        .headers()
        .map()
        .forEach((name, lines) -> seen.append(" > " + name + ": " + lines.get(0)));
    assertThat(seen).hasToString(sent);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3.0.3 | {oneOf: [{type: integer}, {minimum: 5}]}            | 1         | 7
          3.0.3 | {allOf: [{required: [a]}, {required: [b]}]}         | {"a":1,"b":1} | {"a":1}
          3.0.3 | {type: string, nullable: true}                      | null      | 1
          3.0.3 | {type: number, multipleOf: 0.01}                    | 19.99     | 0.005
          3.0.3 | {enum: [1, on]}                                     | "on"      | true
          3.0.3 | {required: [a], properties: {a: {readOnly: true}}}  | {"a":1}   | {}
          3.0.3 | {type: string, format: home-made, pattern: '^a+$'}  | "aa"      | "ab"
          3.0.3 | {required: [a], properties: {a: {writeOnly: true}}} | {}        | {"a":1}
          3.0.3 | {minimum: 1, exclusiveMinimum: true}                | 2         | 1
          3.0.3 | {type: string, nullable: true, enum: [a, null]}     | null      | "b"
          3.0.3 | {nullable: true, allOf: [{type: string}]}           | "a"       | null
          3.0.3 | {type: string, nullable: true, enum: [a]}           | "a"       | null
          3.0.3 | {type: string, format: date}                        | "2030-01-31" | "2030-02-31"
          3.0.3 | {type: array, uniqueItems: true}                    | [1,2]     | [1,1]
          3.1.0 | {type: string, nullable: true}                      | "a"       | null
          3.1.0 | {type: integer}                                     | 2.0       | 2.5
          3.1.0 | {prefixItems: [{type: string}], items: false}       | ["a"]     | ["a",1]
          3.1.0 | {if: {required: [a]}, then: {required: [b]}}        | {}        | {"a":1}
          3.1.0 | {properties: {a: false}}                            | {}        | {"a":1}
          3.1.0 | {format: uuid} | "3f2b6c1e-0a4d-4e8f-9b1a-5c7d2e9f0a11" | "3f2b"
          """)
  void appliesTheSchemaDialectOfItsVersion(String version, String schema, String good, String bad)
      throws Exception {
    String description = withSchema(version, "*/*", schema);
    call(description, "application/json", good).run();
    assertThatThrownBy(call(description, "application/json", bad)::run)
        .isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0.3", "3.1.0"})
  void aDiscriminatorPicksTheSchema(String version) throws Exception {
    String description =
        withSchema(
                version,
                "*/*",
                "{oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}],"
                    + " discriminator: {propertyName: kind}}")
            + "components: {schemas: {Card: {required: [number]}, Cash: {required: [change]}}}";
    call(description, "application/json", "{\"kind\":\"Card\",\"number\":1}").run();
    assertThatThrownBy(call(description, "application/json", "{\"kind\":\"Card\"}")::run)
        .hasMessageContaining("'number'");
  }

  @Test
  void aSchemaThatAllowsNothingIsNotTakenForAnEmptyOne() throws Exception {
    for (String type : List.of("application/json", "text/plain")) {
      assertThatThrownBy(call(withSchema("3.1.0", type, "false"), type, "1")::run)
          .isInstanceOf(AssertionError.class);
      call(withSchema("3.1.0", type, "true"), type, "1").run();
    }
  }

  @Test
  void aNameThatIsUsedTwiceNeedsItsPlace() throws Exception {
    String both = "parameters: [{name: p, in: path}, {name: p, in: query}]";
    RestCall call = call(describing("3.0.0", "/ë/{p}.txt", both), "a/b", "");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call.param("p", 1))
        .withMessageEndingWith("[path:p, query:p]");
    assertThat(call.param("path:p", 1).param("query:p", 2).send().request().uri())
        .hasToString("/%C3%AB/1.txt?p=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0.3", "3.1.0"})
  void neverFetchesARemoteReference(String version, RestServer other) {
    String url = other.uri("x/schema.json").toString();
    String onSameScheme = url.substring("http:".length());
    for (String description :
        List.of(
            withSchema(version, "*/*", "{$ref: '" + url + "'}"),
            withSchema(version, "*/*", "{$ref: '" + onSameScheme + "'}"),
            withSchema(version, "*/*", "{items: {$ref: 'jar:" + url + "!/a.json'}}"),
            withSchema(version, "*/*", "{$schema: '" + url + "', $id: 'urn:x', id: 'urn:x'}"),
            describing(version, "/a", "responses: {200: {$ref: '" + url + "'}}"),
            describing(version, "/a", "parameters: [{$ref: '" + onSameScheme + "'}]"),
            "openapi: " + version + "\npaths: {/a: {$ref: '" + url + "'}}")) {
      assertThatIllegalArgumentException()
          .as(description)
          .isThrownBy(() -> call(description, "application/json", "[1]").run())
          .withMessageContaining("which is not fetched");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RestHarness.read(getClass(), url))
        .withMessageContaining("never fetched");
    assertThatServer(other).hasReceivedNothing();
  }

  @Test
  void followsReferencesToFilesAndNamesBrokenOnes() throws Exception {
    Files.writeString(folder.resolve("a b.yaml"), "N: {type: integer}\nLoop: {$ref: '#/Loop'}");
    String json = "application/json";
    String good = withSchema("3.1.0", json, "{$ref: './a%20b.yaml#/N'}");
    call(good, json, "1").run();
    assertThatThrownBy(call(good, json, "true")::run).hasMessageContaining("integer expected");
    assertThatIllegalArgumentException()
        .isThrownBy(call(good.replace("#/N", "#/Nope"), json, "1")::run)
        .withMessageContaining("Nope");
    assertThatIllegalArgumentException()
        .isThrownBy(call(good.replace("a%20b", "gone"), json, "1")::run)
        .withMessageContaining("Cannot read gone.yaml");
    String loop = describing("3.1.0", "/a", "responses: {200: {$ref: 'a b.yaml#/Loop'}}");
    assertThatIllegalArgumentException()
        .isThrownBy(call(loop, json, "1")::run)
        .withMessageContaining("#/Loop leads nowhere");
  }

  @Test
  void checksPlainBodiesAndRefusesToPassOthersUnseen() throws Exception {
    String text = withSchema("3.0.3", "text/*; charset=utf-8", "{type: string, maxLength: 2}");
    call(text, "text/plain", "ëë").run();
    assertThatThrownBy(call(text, "text/plain", "abc")::run).hasMessageContaining("at most 2");
    String number = withSchema("3.0.3", "text/plain", "{type: integer}");
    call(number, "text/plain", "7").run();
    assertThatThrownBy(call(number, "text/plain", "x")::run).isInstanceOf(AssertionError.class);
    call(withSchema("3.0.3", "image/png", "{type: string, format: binary}"), "image/png", "x")
        .run();
    assertThatThrownBy(call(withSchema("3.0.3", "text/xml", "{type: object}"), "text/xml", "")::run)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void readsFilesAsEditorsSaveThem() throws Exception {
    String clean = withSchema("3.1.0", "text/plain", "{<<: {type: string}, enum: [Zoë]}");
    String windows = "\uFEFF" + clean.replace("\n", "\r\n");
    for (byte[] saved : List.of(windows.getBytes(UTF_8), windows.getBytes(UTF_16LE))) {
      call(saved, "text/plain", "Zoë").run();
      assertThatThrownBy(call(saved, "text/plain", "Zoe")::run).isInstanceOf(AssertionError.class);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call(clean.getBytes(ISO_8859_1), "a/b", ""))
        .withMessageContaining("not UTF-8");
  }

  @Test
  void namesWhatIsWrongWithAFile() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 40; i++) {
      doubling.append("a%s: &a%s [*a%s, *a%s]\n".formatted(i, i, i - 1, i - 1));
    }
    Map.of(
            "",
            "no openapi field",
            "swagger: '2.0'",
            "no openapi field",
            "openapi: 4.0.0",
            "its version is 4.0.0",
            "openapi: [",
            "line 1",
            "openapi: 3.0.0\nopenapi: 3.1.0",
            "duplicate key",
            "a: &a [*a]",
            "levels deep",
            doubling.toString(),
            "aliases expanded",
            describing("3.0.0", "/a", "") + "    put: {operationId: op}",
            "two operations")
        .forEach(
            (description, reason) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> call(description, "a/b", ""))
                    .withMessageContainingAll("my api+1.yaml", reason));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RestHarness.read(getClass(), "gone.yaml"))
        .withMessageStartingWith("No OpenAPI description gone.yaml");
  }

  @Test
  void anApiKeyInACookieGoesAsItIs() throws Exception {
    String description =
        describing("3.1.0", "/a", "parameters: [{name: accept, in: header}]")
            + "components: {securitySchemes: {s: {type: apiKey, in: cookie, name: k}}}";
    RestCall call = call(description, "a/b", "");
    assertThat(call.param("k", "a+b==").send().request().header("Cookie")).hasValue("k=a+b==");
    assertThatIllegalArgumentException().isThrownBy(() -> call.param("k", "a; b=c"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call.param("accept", "a/b"))
        .withMessageEndingWith("It has: [k]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                              | {"f":{"x":1}}         | f=%7B%22x%22%3A1%7D
          {}                              | {"f":[1,{}],"g":null} | f=1&f=%7B%7D
          {}                              | {"f":[],"g":"a b"}    | g=a%20b
          {contentType: application/json} | {"f":"a"}             | f=%22a%22
          {explode: false}                | {"f":[1,2]}           | f=1,2
          {style: form}                   | {"f":{"x":1}}         | x=1
          {style: deepObject}             | {"f":{"x":1}}         | f%5Bx%5D=1
          {allowReserved: true}           | {"f":"a/b"}           | f=a/b
          """)
  void writesAFormFieldInItsEncoding(String encoding, String fields, String sent) throws Exception {
    String body =
        "requestBody: {content: {application/x-www-form-urlencoded: {encoding: {f: %s}}}}"
            .formatted(encoding);
    RestCall call = call(describing("3.1.0", "/a", body), "a/b", "");
    assertThat(call.body(new ObjectMapper().readTree(fields)).send().request().text())
        .isEqualTo(sent);
  }

  @Test
  void textGoesInItsDeclaredCharset() throws Exception {
    RestCall call = call(describing("3.1.0", "/a", ""), "a/b", "");
    String latin = "text/plain; charset=iso-8859-1";
    assertThat(call.body(latin, "ë").send().request().body()).containsExactly(0xEB);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> call.body(latin, "€"))
        .withMessageContaining("ISO-8859-1 lacks");
  }

  private RestCall answering(String response, int status, String name, String lines, String body)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("api.yaml"),
            describing("3.1.0", "/a", "responses: {default: " + response + "}"));
    Map<String, List<String>> headers = Map.of(name, List.of(lines.split(" NEXT ", -1)));
    return RestHarness.read(file)
        .via(request -> RestResponse.of(status, headers, body.getBytes(UTF_8)))
        .operation("op");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          schema: {type: integer}                                     | 7        | seven    | : string found, integer expected
          schema: {type: integer, maximum: 9}                         | 9 NEXT 1 | 9 NEXT 10 | : must have a maximum value of 9
          schema: {type: string, maxLength: 1}                        | 7        | 77       | : must be at most 1
          schema: {enum: [1, '2', true]}                              | 2        | 3        | : does not have a value
          schema: {type: boolean}                                     | true     | 1        | : integer found
          schema: {type: [array], items: {type: integer}}             | 1, 2 NEXT 3 | 1,x   | [1]: string found
          schema: {type: object, properties: {a: {type: integer}}}    | a,1      | a        | is malformed: a key has no value
          explode: true, schema: {type: object, additionalProperties: {type: integer}} | a=1, b=2 | a=x | .a: string found
          content: {application/json: {schema: {required: [a]}}}      | {"a":1}  | {}       | : required property
          """)
  void holdsAHeaderToItsSchema(String header, String good, String bad, String fault)
      throws Exception {
    String response = "{headers: {X-A: {" + header + "}}}";
    answering(response, 200, "x-a", good, "").run();
    answering(response, 200, "other", bad, "").run();
    assertThatThrownBy(answering(response, 200, "x-a", bad, "")::run)
        .message()
        .containsIgnoringWhitespaces("the header X-A" + fault);
  }

  @Test
  void aResponseThatBreaksHttpFailsWhateverIsDescribed() throws Exception {
    String response = "{content: {text/plain: {}}}";
    for (int status : List.of(204, 205, 304)) {
      answering(response, status, "Content-Type", "text/plain", "").run();
      assertThatThrownBy(answering(response, status, "Content-Type", "text/plain", "x")::run)
          .hasMessageContaining("HTTP allows none");
    }
    RestCall twice = answering(response, 200, "Content-Type", "text/plain;a=b NEXT text/html", "x");
    assertThatThrownBy(twice::run).hasMessageContaining("text/plain;a=b, text/html is not one of");
    assertThatThrownBy(
            () -> WebAssertions.assertThatResponse(twice.send()).hasContentType("text/plain"))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aWriteOnlyPropertyIsNotRequiredOfAResponseEvenByReference() throws Exception {
    String description =
        withSchema(
                "3.0.3",
                "*/*",
                "{required: [pin], properties: {pin: {$ref: '#/components/schemas/Pin'}}}")
            + "components: {schemas: {Pin: {writeOnly: true}}}";
    call(description, "application/json", "{}").run();
    assertThatThrownBy(call(description, "application/json", "{\"pin\":1}")::run)
        .hasMessageContaining("$.pin");
  }

  @Test
  void aConstraintOfTheLaterVersionIsNotIgnored() throws Exception {
    String schema = "{properties: {if: {const: 2}}}";
    call(withSchema("3.1.0", "*/*", schema), "application/json", "{\"if\":2}").run();
    assertThatIllegalArgumentException()
        .isThrownBy(call(withSchema("3.0.3", "*/*", schema), "application/json", "{\"if\":1}")::run)
        .withMessage("A schema uses const, which needs OpenAPI 3.1");
  }
}
