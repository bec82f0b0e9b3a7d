package dev.assay.grpc;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Message;
import dev.assay.grpc.internal.FieldDifferences;
import dev.assay.internal.opaque.ExplainedFailure;
import java.util.List;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on a protobuf message. The verdict is that of {@link Message#equals}, and a failure
 * lists the fields that differ. See {@link GrpcAssertions#assertThatMessage}.
 */
public class MessageAssert extends AbstractAssert<MessageAssert, Message> {

  private List<Descriptor> packedTypes = List.of();

  MessageAssert(@Nullable Message actual) {
    super(actual, MessageAssert.class);
  }

  /**
   * Names the types that {@code Any} fields hold, so that they can be written out in text and JSON,
   * and compared by field. Those in the message's own file and its imports are always known.
   */
  public MessageAssert usingTypes(Descriptor type, Descriptor... more) {
    packedTypes = FieldDifferences.joined(packedTypes, type, more);
    return myself;
  }

  @Override
  public MessageAssert isEqualTo(@Nullable Object expected) {
    try {
      return super.isEqualTo(Arguments.built(expected));
    } catch (AssertionError plain) {
      // Equal messages can still fail under a comparator, which AssertJ's message names.
      if (actual == null || !(expected instanceof Message message) || actual.equals(message)) {
        throw plain;
      }
      String fields = FieldDifferences.describe(actual, message, packedTypes);
      throw ExplainedFailure.of(failureWithActualExpected(actual, expected, "%s", fields));
    }
  }

  @Override
  public MessageAssert isNotEqualTo(@Nullable Object other) {
    return super.isNotEqualTo(Arguments.built(other));
  }

  /**
   * Verifies that the message equals one written in protobuf's text format.
   *
   * @throws IllegalArgumentException if the text is no message of this type
   */
  public MessageAssert isEqualToText(String expected) {
    return isEqualToWritten(Arguments.required(expected, "text"), Arguments::fromText);
  }

  /**
   * Verifies that the message equals one written in protobuf's JSON mapping.
   *
   * @throws IllegalArgumentException if the JSON is no message of this type
   */
  public MessageAssert isEqualToJson(String expected) {
    return isEqualToWritten(Arguments.required(expected, "JSON"), Arguments::fromJson);
  }

  private MessageAssert isEqualToWritten(String expected, Arguments.Format format) {
    isNotNull();
    return isEqualTo(format.read(expected, actual, FieldDifferences.registry(actual, packedTypes)));
  }
}
