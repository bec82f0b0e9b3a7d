package dev.assay.grpc;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Message;
import dev.assay.grpc.internal.FieldDifferences;
import dev.assay.internal.opaque.ExplainedFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * Assertions on protobuf messages in order. A failure lists the indexes and fields that differ. See
 * {@link GrpcAssertions#assertThatMessages(List)}.
 */
public class MessagesAssert extends AbstractAssert<MessagesAssert, List<? extends Message>> {

  private List<Descriptor> packedTypes = List.of();

  MessagesAssert(@Nullable List<? extends Message> actual) {
    super(actual, MessagesAssert.class);
  }

  /** Names the types that {@code Any} fields hold, as {@link MessageAssert#usingTypes} does. */
  public MessagesAssert usingTypes(Descriptor type, Descriptor... more) {
    packedTypes = FieldDifferences.joined(packedTypes, type, more);
    return myself;
  }

  @Override
  public MessagesAssert isEqualTo(@Nullable Object expected) {
    try {
      return super.isEqualTo(Arguments.built(expected));
    } catch (AssertionError plain) {
      if (actual == null || !(expected instanceof List<?> messages) || actual.equals(messages)) {
        throw plain;
      }
      String fields = FieldDifferences.describe(actual, messages, packedTypes);
      throw ExplainedFailure.of(failureWithActualExpected(actual, expected, "%s", fields));
    }
  }

  @Override
  public MessagesAssert isNotEqualTo(@Nullable Object other) {
    return super.isNotEqualTo(Arguments.built(other));
  }

  /**
   * Verifies that these are all the messages, each written in protobuf's text format.
   *
   * @throws IllegalArgumentException if a text is no message of the type at its index
   */
  public MessagesAssert isEqualToText(String... expected) {
    return isEqualToWritten(expected, Arguments::fromText);
  }

  /**
   * Verifies that these are all the messages, each written in protobuf's JSON mapping.
   *
   * @throws IllegalArgumentException if a text is no message of the type at its index
   */
  public MessagesAssert isEqualToJson(String... expected) {
    return isEqualToWritten(expected, Arguments::fromJson);
  }

  private MessagesAssert isEqualToWritten(String[] texts, Arguments.Format format) {
    Arguments.required(texts, "messages");
    isNotNull();
    Message first = actual.stream().filter(Objects::nonNull).findFirst().orElse(null);
    List<Object> expected = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      String text = Arguments.required(texts[i], "message");
      Message like = i < actual.size() && actual.get(i) != null ? actual.get(i) : first;
      // With no message to take the type from, the bare text serves to show what is missing.
      expected.add(
          like == null
              ? text
              : format.read(text, like, FieldDifferences.registry(like, packedTypes)));
    }
    return isEqualTo(expected);
  }
}
