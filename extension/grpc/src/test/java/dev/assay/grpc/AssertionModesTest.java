package dev.assay.grpc;

import static dev.assay.grpc.GrpcAssertions.assertThatMessage;
import static dev.assay.grpc.GrpcAssertions.assertThatMessages;
import static dev.assay.grpc.GrpcAssertions.assertThatStatus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.protobuf.Api;
import com.google.protobuf.ByteString;
import com.google.protobuf.Duration;
import com.google.protobuf.Method;
import dev.assay.Check;
import dev.assay.testing.Body;
import dev.assay.testing.Modes;
import io.grpc.Status;
import io.grpc.Status.Code;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each assertion, passing and failing, in plain, must-all and TODO mode. */
class AssertionModesTest {

  private final Throwable missing =
      new CompletionException(Status.NOT_FOUND.withDescription("100% gone").asRuntimeException());

  private static final Map<Code, Consumer<StatusAssert>> SHORT_FORMS =
      Map.ofEntries(
          Map.entry(Code.OK, StatusAssert::isOk),
          Map.entry(Code.CANCELLED, StatusAssert::isCancelled),
          Map.entry(Code.UNKNOWN, StatusAssert::isUnknown),
          Map.entry(Code.INVALID_ARGUMENT, StatusAssert::isInvalidArgument),
          Map.entry(Code.DEADLINE_EXCEEDED, StatusAssert::isDeadlineExceeded),
          Map.entry(Code.NOT_FOUND, StatusAssert::isNotFound),
          Map.entry(Code.ALREADY_EXISTS, StatusAssert::isAlreadyExists),
          Map.entry(Code.PERMISSION_DENIED, StatusAssert::isPermissionDenied),
          Map.entry(Code.RESOURCE_EXHAUSTED, StatusAssert::isResourceExhausted),
          Map.entry(Code.FAILED_PRECONDITION, StatusAssert::isFailedPrecondition),
          Map.entry(Code.ABORTED, StatusAssert::isAborted),
          Map.entry(Code.OUT_OF_RANGE, StatusAssert::isOutOfRange),
          Map.entry(Code.UNIMPLEMENTED, StatusAssert::isUnimplemented),
          Map.entry(Code.INTERNAL, StatusAssert::isInternal),
          Map.entry(Code.UNAVAILABLE, StatusAssert::isUnavailable),
          Map.entry(Code.DATA_LOSS, StatusAssert::isDataLoss),
          Map.entry(Code.UNAUTHENTICATED, StatusAssert::isUnauthenticated));

  private record Reply(String id, List<Api> apis, ByteString token) {}

  private static Api api(String method) {
    return Api.newBuilder().setName("shop").addMethods(Method.newBuilder().setName(method)).build();
  }

  /** Fills the caches that a fresh message does not have yet. */
  private static Api used(Api api) {
    assertThat(api.toByteString()).hasSameHashCodeAs(api.toByteString());
    assertThat(api).hasSameHashCodeAs(api.toBuilder().build());
    return api;
  }

  private static Reply reply(Api api, boolean used) {
    ByteString token = ByteString.copyFromUtf8("t");
    if (used) {
      assertThat(token.hashCode()).isNotZero();
    }
    return new Reply("1", List.of(used ? used(api) : api), token);
  }

  private static DynamicTest holds(String name, Consumer<Check> assertion) {
    return dynamicTest(name + " holds", () -> Modes.holds(assertion));
  }

  private static DynamicTest fails(String name, Consumer<Check> assertion, String message) {
    return dynamicTest(name + " fails", () -> Modes.fails(assertion, message));
  }

  @TestFactory
  Stream<DynamicTest> shortForms() {
    return Stream.of(Code.values())
        .flatMap(
            code -> {
              Consumer<StatusAssert> form = SHORT_FORMS.get(code);
              Status other = code == Code.INTERNAL ? Status.ABORTED : Status.INTERNAL;
              return Stream.of(
                  holds(
                      code.name(),
                      c -> form.accept(c.on(assertThatStatus(code.toStatus().asException())))),
                  fails(
                      code.name(),
                      c -> form.accept(c.on(assertThatStatus(other.asException()))),
                      "expected: " + code + " actual: " + other.getCode()));
            });
  }

  @TestFactory
  Stream<DynamicTest> statuses() {
    Exception cycle = new Exception("a");
    cycle.initCause(new Exception("b", cycle));
    return Stream.of(
        holds("null", c -> c.on(assertThatStatus(null)).isOk()),
        holds("a cycle", c -> c.on(assertThatStatus(cycle)).isUnknown()),
        holds("hasCode", c -> c.on(assertThatStatus(missing)).hasCode(Code.NOT_FOUND)),
        fails(
            "hasCode",
            c -> c.on(assertThatStatus(missing)).as("get").hasCode(Code.OK),
            "[get] gRPC status has the wrong code expected: OK actual: NOT_FOUND \"100% gone\""),
        fails(
            "no status",
            c -> c.on(assertThatStatus(new IllegalStateException("x"))).isOk(),
            "actual: UNKNOWN, caused by java.lang.IllegalStateException: x"),
        holds("description", c -> c.on(assertThatStatus(missing)).hasDescriptionContaining("0% g")),
        fails(
            "description",
            c -> c.on(assertThatStatus(missing)).hasDescriptionContaining("%s"),
            "expected: a description containing \"%s\" actual: NOT_FOUND \"100% gone\""),
        fails(
            "no description",
            c -> c.on(assertThatStatus(null)).hasDescriptionContaining(""),
            "actual: OK"));
  }

  @TestFactory
  Stream<DynamicTest> messages() {
    Api get = api("get");
    String text = "name: 'shop' methods { name: '%s' }";
    String json = "{\"name\": \"shop\", \"methods\": [{\"name\": \"%s\"}]}";
    String path = "methods[0].name expected: \"put\" actual: \"get\"";
    return Stream.of(
        holds("message", c -> c.on(assertThatMessage(get)).isEqualTo(api("get"))),
        fails("message", c -> c.on(assertThatMessage(get)).isEqualTo(api("put")), path),
        holds(
            "types",
            c -> c.on(assertThatMessage(get)).usingTypes(Duration.getDescriptor()).isEqualTo(get)),
        holds("text", c -> c.on(assertThatMessage(get)).isEqualToText(text.formatted("get"))),
        fails("text", c -> c.on(assertThatMessage(get)).isEqualToText(text.formatted("put")), path),
        holds("JSON", c -> c.on(assertThatMessage(get)).isEqualToJson(json.formatted("get"))),
        fails("JSON", c -> c.on(assertThatMessage(get)).isEqualToJson(json.formatted("put")), path),
        fails("null", c -> c.on(assertThatMessage(null)).isEqualToText(""), "not to be null"),
        holds("list", c -> c.on(assertThatMessages(List.of(get))).isEqualTo(List.of(api("get")))),
        fails(
            "list",
            c -> c.on(assertThatMessages(List.of(get))).isEqualTo(List.of(api("put"))),
            "[0]." + path),
        holds(
            "texts",
            c -> c.on(assertThatMessages(List.of(get))).isEqualToText(text.formatted("get"))),
        fails(
            "texts",
            c ->
                c.on(assertThatMessages(List.of(get)))
                    .isEqualToText(text.formatted("get"), "name: 'b'"),
            "[1] expected: {name: \"b\"} actual: (absent)"),
        fails(
            "no messages",
            c -> c.on(assertThatMessages(List.of())).isEqualToText(""),
            "[0] expected: \"\" actual: (absent)"),
        holds(
            "JSON list",
            c -> c.on(assertThatMessages(List.of(get))).isEqualToJson(json.formatted("get"))),
        fails(
            "JSON list",
            c -> c.on(assertThatMessages(List.of(get))).isEqualToJson(json.formatted("put")),
            "[0]." + path));
  }

  @TestFactory
  Stream<DynamicTest> theCoreComparesByField() {
    String path = "methods[0].name: \"get\" ≠ \"put\"";
    return Stream.of(
        holds("equal", c -> c.equal(used(api("get")), api("get"))),
        fails("equal", c -> c.equal(api("get"), api("put")), path),
        holds("deepEqual", c -> c.deepEqual(used(api("get")), api("get"))),
        fails("deepEqual", c -> c.deepEqual(used(api("get")), api("put")), path),
        holds("nested", c -> c.deepEqual(reply(api("get"), true), reply(api("get"), false))),
        holds("in a map", c -> c.deepEqual(Map.of(1, used(api("get"))), Map.of(1, api("get")))),
        fails(
            "nested",
            c -> c.deepEqual(reply(api("get"), true), reply(api("put"), false)),
            "apis[0]." + path),
        fails(
            "nested equal",
            c -> c.equal(reply(api("get"), true), reply(api("put"), false)),
            "apis[0]." + path),
        fails(
            "notDeepEqual",
            c -> c.notDeepEqual(reply(api("get"), true), reply(api("get"), false)),
            "shop"));
  }

  @Test
  void noExplanationShowsProtobufsInternals() {
    Throwable failure =
        Body.inEngine(c -> c.deepEqual(reply(api("get"), true), reply(api("put"), false))).error();
    assertThat(failure.getMessage()).doesNotContain("memoized", "name_", "methods_");
  }

  @Test
  void aTodoDoesNotExcuseUnreadableText() {
    assertThat(
            Body.inEngine(c -> c.todo().on(assertThatMessage(api("get"))).isEqualToText("nme: 1"))
                .error())
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aCheckListsTheFieldsOnce() {
    List<Body> bodies =
        List.of(
            c -> c.on(assertThatMessage(api("get"))).isEqualTo(api("put")),
            c -> c.on(assertThatMessage(api("get"))).isEqualToText("methods {name: 'put'}"),
            c -> c.on(assertThatMessages(List.of(api("get")))).isEqualTo(List.of(api("put"))));
    for (Body body : bodies) {
      assertThat(Body.inEngine(body).error().getMessage()).containsOnlyOnce("methods[0].name");
    }
  }

  @Test
  void aBuilderIsNotTakenForAnotherMessage() {
    Object builder = api("get").toBuilder();
    List<Body> bodies =
        List.of(
            c -> c.on(assertThatMessage(api("get"))).isEqualTo(builder),
            c -> c.on(assertThatMessage(api("get"))).isNotEqualTo(builder),
            c -> c.on(assertThatMessages(List.of(api("get")))).isEqualTo(List.of(builder)),
            c -> c.on(assertThatMessages(List.of(api("get")))).isNotEqualTo(List.of(builder)));
    for (Body body : bodies) {
      assertThat(Body.inEngine(body).error()).hasMessageContaining("Call build()");
    }
  }
}
