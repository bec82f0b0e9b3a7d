package dev.assay.web;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.opaque.ExplainedFailure;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.JsonApiRules;
import dev.assay.web.internal.json.JsonApiRules.Exemptions;
import dev.assay.web.internal.json.JsonApiRules.Shape;
import dev.assay.web.internal.json.JsonDiff;
import dev.assay.web.internal.json.JsonOrder;
import dev.assay.web.internal.json.JsonPaths;
import dev.assay.web.internal.json.JsonPaths.Located;
import dev.assay.web.internal.json.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractBigDecimalAssert;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.Condition;
import org.assertj.core.presentation.StandardRepresentation;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a JSON document, or on a value inside one.
 *
 * <pre>{@code
 * check.on(assertThatJson(body)).hasEntry("id", "A-1").at("items").isSortedBy("price");
 * }</pre>
 *
 * <p>Where a method takes a <em>document</em>, text and bytes are read as JSON. Where it takes a
 * <em>value</em>, a Java string is a JSON string and a {@link JsonType} is any value of that type.
 * Other objects are converted by Jackson. Numbers compare by value. Input that is not JSON fails
 * each assertion here.
 */
public class JsonAssert extends AbstractAssert<JsonAssert, JsonNode> {
  private final Parsed parsed;
  private final String path;
  private final Origin origin;

  JsonAssert(Parsed parsed, String path, Origin origin) {
    super(parsed.tree(), JsonAssert.class);
    this.parsed = parsed;
    this.path = path;
    this.origin = origin;
    if (!origin.equals(Origin.TEST)) {
      info.useRepresentation(
          value ->
              value instanceof JsonNode node
                  ? origin.show(path, node)
                  : new StandardRepresentation().toStringOf(value));
    }
  }

  /** Verifies that the input is one JSON value, with no duplicate key and nothing after it. */
  public JsonAssert isJson() {
    json();
    return myself;
  }

  /**
   * Verifies equality with a document, whatever the spacing and the order of keys. JsonUnit's
   * placeholders, such as <code>"${json-unit.any-string}"</code>, work in it.
   *
   * @throws IllegalArgumentException if the expected text is not JSON
   */
  @Override
  public JsonAssert isEqualTo(@Nullable Object document) {
    JsonNode expected = Json.document(document);
    List<String> differences = JsonDiff.between(json(), expected, origin::show);
    if (!differences.isEmpty()) {
      throw ExplainedFailure.of(
          failureWithActualExpected(
              forDiff(actual),
              forDiff(expected),
              "%s",
              "Expecting equal JSON, but:" + Text.listed(differences) + origin.footer()));
    }
    return myself;
  }

  private String forDiff(JsonNode value) {
    return origin.isSecret(path) ? origin.show(path, value) : origin.hide(value.toPrettyString());
  }

  @Override
  public JsonAssert isNotEqualTo(@Nullable Object document) {
    return isNotIn(Collections.singletonList(document));
  }

  @Override
  public JsonAssert isIn(Object... documents) {
    return isIn(Arrays.asList(documents));
  }

  @Override
  public JsonAssert isIn(Iterable<?> documents) {
    return expect(equalsAny(documents), "to be one of the documents");
  }

  @Override
  public JsonAssert isNotIn(Object... documents) {
    return isNotIn(Arrays.asList(documents));
  }

  @Override
  public JsonAssert isNotIn(Iterable<?> documents) {
    return expect(!equalsAny(documents), "to differ from what was given");
  }

  private boolean equalsAny(Iterable<?> documents) {
    List<JsonNode> trees = new ArrayList<>();
    documents.forEach(document -> trees.add(Json.document(document)));
    require(!trees.isEmpty(), "Give at least one document");
    return trees.stream().anyMatch(tree -> JsonDiff.between(json(), tree, origin::show).isEmpty());
  }

  /** Verifies that this is JSON's {@code null}. */
  @Override
  public void isNull() {
    hasValue(null);
  }

  /** Verifies that this is JSON, and not its {@code null}. */
  @Override
  public JsonAssert isNotNull() {
    return expect(!json().node().isNull(), "not to be null");
  }

  /** Verifies that this is the value, or of the {@link JsonType}. */
  public JsonAssert hasValue(@Nullable Object value) {
    return report(
        "Expecting another value:", new Fields(origin).fault(json(), value).stream().toList());
  }

  /** Verifies that this object has the key, which is a name and not a path. */
  public JsonAssert hasKey(String key) {
    if (!typed(JsonType.OBJECT).key(key).exists()) {
      throw fail("Expecting %s to have the key %s, but %s".formatted(path, quoted(key), keys()));
    }
    return myself;
  }

  /** Verifies that this is an object, and that it lacks the key. */
  public JsonAssert doesNotHaveKey(String key) {
    return expect(!typed(JsonType.OBJECT).key(key).exists(), "not to have the key " + quoted(key));
  }

  /** Verifies that this object has the key, with the value or one of the {@link JsonType}. */
  public JsonAssert hasEntry(String key, @Nullable Object value) {
    return hasFields(Collections.singletonMap(key, value));
  }

  /** Verifies that this object has each field, with that value or type. It may have others. */
  public JsonAssert hasFields(Map<String, ?> fields) {
    require(!fields.isEmpty(), "Give at least one field");
    return fields(fields, Map.of(), false);
  }

  /** Verifies that each field is absent or has that value or type. The object may have others. */
  public JsonAssert allowsFields(Map<String, ?> fields) {
    require(!fields.isEmpty(), "Give at least one field");
    return fields(Map.of(), fields, false);
  }

  /** Verifies that this object has each field, with that value or type, and no other. */
  public JsonAssert hasOnlyFields(Map<String, ?> fields) {
    return fields(fields, Map.of(), true);
  }

  /** Verifies that this object has the required fields, and no others but the optional ones. */
  public JsonAssert hasOnlyFields(Map<String, ?> required, Map<String, ?> optional) {
    return fields(required, optional, true);
  }

  private JsonAssert fields(Map<String, ?> required, Map<String, ?> optional, boolean closed) {
    return report(
        "Expecting other fields:",
        new Fields(origin).faults(typed(JsonType.OBJECT), required, optional, closed));
  }

  /** Verifies that each key, at any depth, is a lower-case letter and then letters and digits. */
  public JsonAssert hasOnlyCamelCaseKeys() {
    // A document that was encoded twice is a string, and would pass for want of keys.
    expect(json().node().isContainerNode(), "to be an object or an array");
    return report("Expecting only camelCase keys, but found:", Fields.notCamelCase(json()));
  }

  /** Verifies that this is an array of exactly that many items. */
  public JsonAssert hasSize(int size) {
    return size(size, size, "");
  }

  /** Verifies that this is an array of at least that many items. */
  public JsonAssert hasAtLeastItems(int least) {
    return size(least, Integer.MAX_VALUE, "at least ");
  }

  private JsonAssert size(int least, int most, String qualifier) {
    require(least >= 0, "A size cannot be negative: " + least);
    int size = typed(JsonType.ARRAY).node().size();
    return expect(
        size >= least && size <= most,
        "to have %s%s item%s, not %s".formatted(qualifier, least, least == 1 ? "" : "s", size));
  }

  /**
   * Verifies that a field never decreases along this array. Numbers sort by value, times with an
   * offset by instant, and other strings as by {@link String#compareTo}.
   *
   * @param field a path inside each item; {@code $} is the item itself
   */
  public JsonAssert isSortedBy(String field) {
    return sorted(field, false);
  }

  /** Verifies that a field never increases along this array; see {@link #isSortedBy}. */
  public JsonAssert isSortedDescendingBy(String field) {
    return sorted(field, true);
  }

  private JsonAssert sorted(String field, boolean descending) {
    return report(
        "Expecting %s to be sorted by %s%s, but:"
            .formatted(path, field, descending ? ", descending" : ""),
        JsonOrder.fault(
                typed(JsonType.ARRAY), field, descending, it -> origin.show(it.path(), it.node()))
            .stream()
            .toList());
  }

  /** Verifies that this is a valid JSON:API 1.1 document of any kind. */
  public JsonAssert isJsonApiDocument(JsonApiOption... options) {
    return jsonApi(Shape.ANY, options);
  }

  /** Verifies that this is a valid JSON:API 1.1 document whose data is one resource. */
  public JsonAssert isJsonApiResource(JsonApiOption... options) {
    return jsonApi(Shape.RESOURCE, options);
  }

  /** Verifies that this is a valid JSON:API 1.1 document whose data is an array of resources. */
  public JsonAssert isJsonApiResourceArray(JsonApiOption... options) {
    return jsonApi(Shape.RESOURCE_ARRAY, options);
  }

  /** Verifies that this is a valid JSON:API 1.1 document whose data is one resource identifier. */
  public JsonAssert isJsonApiResourceIdentifier(JsonApiOption... options) {
    return jsonApi(Shape.IDENTIFIER, options);
  }

  /** Verifies that this is a valid JSON:API 1.1 document with at least one error. */
  public JsonAssert isJsonApiError(JsonApiOption... options) {
    return jsonApi(Shape.ERRORS, options);
  }

  private JsonAssert jsonApi(Shape shape, JsonApiOption... options) {
    List<JsonApiOption> given = List.of(options);
    Exemptions exemptions =
        new Exemptions(
            given.contains(JsonApiOption.NEW_RESOURCE),
            given.contains(JsonApiOption.SPARSE_FIELDSETS),
            given.contains(JsonApiOption.EXTENSIONS));
    return report(
        "Expecting a JSON:API 1.1 " + shape.label() + ", but:",
        JsonApiRules.faults(json(), shape, exemptions));
  }

  /**
   * Navigates to a value, and fails if there is none.
   *
   * @param path such as {@code items[0].sku}, {@code items[-1]} or {@code ['a.b']}
   * @throws IllegalArgumentException if the path is malformed
   */
  public JsonAssert at(String path) {
    List<Located> trail = JsonPaths.follow(json(), path);
    Located found = trail.get(trail.size() - 1);
    if (!found.exists()) {
      Located parent = trail.get(trail.size() - 2);
      throw fail(
          "Expecting a value at %s, but %s is %s"
              .formatted(found.path(), parent.path(), origin.show(parent.path(), parent.node())));
    }
    JsonAssert next = new JsonAssert(Parsed.of(found.node()), found.path(), origin);
    next.info.description(info.description());
    return next;
  }

  /** Navigates to this string's text, and fails if this is no string. */
  @Override
  public AbstractStringAssert<?> asString() {
    return Assertions.assertThat(typed(JsonType.STRING).node().textValue()).as("%s", label());
  }

  /** Navigates to this number, which then compares by value, and fails if this is no number. */
  public AbstractBigDecimalAssert<?> asNumber() {
    return Assertions.assertThat(typed(JsonType.NUMBER).node().decimalValue())
        .usingComparator(BigDecimal::compareTo, "compareTo")
        .as("%s", label());
  }

  // Left as inherited, these would test a null in place of input that is not JSON, and might pass.

  @Override
  public JsonAssert is(Condition<? super JsonNode> condition) {
    json();
    return super.is(condition);
  }

  @Override
  public JsonAssert has(Condition<? super JsonNode> condition) {
    json();
    return super.has(condition);
  }

  @Override
  public JsonAssert satisfies(Condition<? super JsonNode> condition) {
    json();
    return super.satisfies(condition);
  }

  @Override
  public JsonAssert isNot(Condition<? super JsonNode> condition) {
    json();
    return super.isNot(condition);
  }

  @Override
  public JsonAssert doesNotHave(Condition<? super JsonNode> condition) {
    json();
    return super.doesNotHave(condition);
  }

  @Override
  protected JsonAssert satisfiesForProxy(Consumer<? super JsonNode>[] requirements) {
    json();
    return super.satisfiesForProxy(requirements);
  }

  @Override
  protected JsonAssert satisfiesAnyOfForProxy(Consumer<? super JsonNode>[] alternatives) {
    json();
    return super.satisfiesAnyOfForProxy(alternatives);
  }

  private String label() {
    return (info.descriptionText().isEmpty() ? "" : info.descriptionText() + " ") + path;
  }

  private Located json() {
    if (parsed.tree() == null) {
      throw fail(origin.hide(parsed.fault()));
    }
    return new Located(actual, path);
  }

  private Located typed(JsonType type) {
    expect(type.includes(json().node()), "to be " + type.label());
    return json();
  }

  private String keys() {
    return "its keys are " + Text.cut(Json.write(Json.keys(actual)), 500);
  }

  private static String quoted(String key) {
    return Json.write(key);
  }

  private JsonAssert expect(boolean held, String what) {
    if (!held) {
      throw fail("Expecting " + path + " " + what + ":\n  " + origin.show(path, actual));
    }
    return myself;
  }

  private JsonAssert report(String heading, List<String> faults) {
    if (!faults.isEmpty()) {
      throw fail(heading + Text.listed(faults));
    }
    return myself;
  }

  private AssertionError fail(String message) {
    return failure("%s", message + origin.footer());
  }

  private static void require(boolean held, String misuse) {
    if (!held) {
      throw new IllegalArgumentException(misuse);
    }
  }
}
