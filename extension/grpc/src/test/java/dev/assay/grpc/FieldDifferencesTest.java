package dev.assay.grpc;

import static dev.assay.grpc.GrpcAssertions.assertThatMessage;
import static dev.assay.grpc.GrpcAssertions.assertThatMessages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.Any;
import com.google.protobuf.Api;
import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DoubleValue;
import com.google.protobuf.Duration;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Empty;
import com.google.protobuf.Field;
import com.google.protobuf.Message;
import com.google.protobuf.Method;
import com.google.protobuf.Option;
import com.google.protobuf.StringValue;
import com.google.protobuf.Struct;
import com.google.protobuf.UInt64Value;
import com.google.protobuf.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class FieldDifferencesTest {

  private static String difference(Message actual, Message expected) {
    return flat(catchThrowable(() -> assertThatMessage(actual).isEqualTo(expected)));
  }

  private static String flat(Throwable failure) {
    return failure.getMessage().replaceAll("\\s+", " ").replaceFirst("^\\S+ differs ", "");
  }

  private static Value number(double value) {
    return Value.newBuilder().setNumberValue(value).build();
  }

  @Test
  void listsEachDifferingPathAndKeepsBothValuesForTheIde() {
    Api actual =
        Api.newBuilder()
            .setName("shop")
            .setVersion("1")
            .addMethods(Method.newBuilder().setName("get"))
            .build();
    Throwable failure =
        catchThrowable(
            () ->
                assertThatMessage(actual)
                    .isEqualToText(
                        "name: 'shop' methods { name: 'put' } methods { name: 'list' }"));
    assertThat(failure)
        .hasMessage(
            """
            google.protobuf.Api differs
              methods[0].name
                expected: "put"
                actual  : "get"
              methods[1]
                expected: {name: "list"}
                actual  : (absent)
              version
                expected: ""
                actual  : "1"
            """
                .strip());
    assertThat(((AssertionFailedError) failure).getActual().getValue()).isEqualTo(actual);
  }

  @Test
  void mapsAreComparedByKeyInAnyOrder() {
    Struct ab = Struct.newBuilder().putFields("a", number(1)).putFields("b", number(2)).build();
    Struct ba = Struct.newBuilder().putFields("b", number(2)).putFields("a", number(1)).build();
    assertThatMessage(ab).isEqualTo(ba).isEqualToJson("{\"b\": 2, \"a\": 1}");
    assertThat(difference(ab, ba.toBuilder().removeFields("a").putFields("b", number(3)).build()))
        .isEqualTo(
            "fields[\"a\"] expected: (absent) actual : {number_value: 1.0}"
                + " fields[\"b\"].number_value expected: 3.0 actual : 2.0");
  }

  @Test
  void aFieldSetToItsDefaultDiffersFromAnAbsentOne() {
    assertThat(
            difference(
                FieldDescriptorProto.newBuilder().setNumber(0).build(),
                FieldDescriptorProto.getDefaultInstance()))
        .isEqualTo("number expected: (absent) actual : 0");
    assertThat(difference(number(0), Value.newBuilder().setBoolValue(false).build()))
        .isEqualTo(
            "number_value expected: (absent) actual : 0.0 bool_value expected: false actual : (absent)");
  }

  @Test
  void scalarsAppearAsInAProtoFile() {
    assertThat(
            difference(
                Field.newBuilder().setKindValue(99).build(),
                Field.newBuilder().setKind(Field.Kind.TYPE_BOOL).build()))
        .isEqualTo("kind expected: TYPE_BOOL actual : 99");
    assertThat(difference(UInt64Value.of(-1), UInt64Value.of(1)))
        .endsWith("actual : 18446744073709551615");
    assertThat(difference(DoubleValue.of(Double.NaN), DoubleValue.of(1))).endsWith("actual : NaN");
    assertThat(difference(StringValue.of("é\u00a0\n"), StringValue.of("%s")))
        .isEqualTo("value expected: \"%s\" actual : \"é\\u00A0\\n\"");
  }

  @Test
  void longValuesAreCutToWhereTheyDiffer() {
    String padding = "x".repeat(100_000);
    assertThat(difference(StringValue.of(padding + "a" + padding), StringValue.of(padding + "b")))
        .contains("xb\"", "xax")
        .hasSizeLessThan(400);
    assertThat(
            difference(
                BytesValue.of(ByteString.copyFromUtf8(padding + "a")),
                BytesValue.of(ByteString.copyFromUtf8(padding))))
        .endsWith("actual : 100001 bytes, from offset 99992: 78 78 78 78 78 78 78 78 61");
    List<Value> many = Collections.nCopies(100_000, number(1));
    assertThat(catchThrowable(() -> assertThatMessages(many).isEqualTo(List.of())).getMessage())
        .endsWith("... only the first 30 differences are shown")
        .hasSizeLessThan(4000);
  }

  @Test
  void unknownFieldsCount() throws IOException {
    assertThat(
            difference(
                Empty.parseFrom(UInt64Value.of(7).toByteString()), Empty.getDefaultInstance()))
        .isEqualTo("(unknown field 1) expected: (absent) actual : 7");
  }

  @Test
  void theTypeCountsButNotTheJavaClass() {
    assertThat(difference(Empty.getDefaultInstance(), Duration.getDefaultInstance()))
        .isEqualTo("expected: google.protobuf.Duration {} actual : google.protobuf.Empty {}");
    assertThatMessage(DynamicMessage.newBuilder(number(1)).build())
        .isEqualTo(number(1))
        .isEqualToText("number_value: 1");
  }

  @Test
  void aPackedMessageIsComparedByFieldOnceItsTypeIsKnown() {
    Option actual =
        Option.newBuilder().setValue(Any.pack(Duration.newBuilder().setSeconds(1).build())).build();
    String json =
        "{\"value\": {\"@type\": \"type.googleapis.com/google.protobuf.Duration\", \"value\": \"2s\"}}";
    String text = "value { [type.googleapis.com/google.protobuf.Duration] { seconds: 1 } }";
    assertThatMessage(actual).usingTypes(Duration.getDescriptor()).isEqualToText(text);
    assertThatMessages(List.of(actual)).usingTypes(Duration.getDescriptor()).isEqualToText(text);
    assertThat(
            flat(
                catchThrowable(
                    () ->
                        assertThatMessage(actual)
                            .usingTypes(Duration.getDescriptor())
                            .isEqualToJson(json))))
        .isEqualTo("value.seconds expected: 2 actual : 1");
    assertThat(
            difference(
                actual,
                Option.newBuilder().setValue(Any.pack(Duration.getDefaultInstance())).build()))
        .isEqualTo("value.value expected: 0 bytes actual : 2 bytes: 08 01");
  }

  @Test
  void aNullElementIsNotAMissingOne() {
    assertThat(
            flat(
                catchThrowable(
                    () ->
                        assertThatMessages(Arrays.asList(number(1), null))
                            .isEqualToText("number_value: 1"))))
        .endsWith("[1] expected: (absent) actual : null");
  }

  @Test
  void unreadableExpectationsAreMisuse() {
    MessageAssert message = assertThatMessage(Api.newBuilder().setName("b").build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> message.isEqualToText("nme: 'b'"))
        .withMessageStartingWith("The expected text is no google.protobuf.Api: 1:1:");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> message.isEqualToText("name: 'a' name: 'b'"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> message.isEqualToJson("{\"nme\": \"b\"}"))
        .withMessageContaining("nme");
    assertThatIllegalArgumentException().isThrownBy(() -> message.isEqualToJson("{"));
    assertThatIllegalArgumentException().isThrownBy(() -> message.isEqualToJson(null));
  }
}
