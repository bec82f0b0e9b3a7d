package dev.assay.grpc;

import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Starts assertions on gRPC results. They are ordinary AssertJ assertions that throw, and {@code
 * Check.on} makes them checks.
 *
 * <pre>{@code check.on(assertThatStatus(catchThrowable(() -> stub.get(id)))).isNotFound();}</pre>
 */
public final class GrpcAssertions {

  private GrpcAssertions() {}

  /**
   * Asserts on the first status in an error's chain of causes. Null is {@code OK}, and an error
   * without a status is {@code UNKNOWN}, as in gRPC itself.
   */
  public static StatusAssert assertThatStatus(@Nullable Throwable error) {
    return new StatusAssert(error);
  }

  /** Asserts on a message. */
  public static MessageAssert assertThatMessage(@Nullable Message message) {
    return new MessageAssert(message);
  }

  /** Asserts on a list of messages. */
  public static MessagesAssert assertThatMessages(@Nullable List<? extends Message> messages) {
    return new MessagesAssert(messages);
  }

  /** Reads the replies of a streaming call to their end, and asserts on them. */
  public static MessagesAssert assertThatMessages(Iterator<? extends Message> replies) {
    List<Message> messages = new ArrayList<>();
    replies.forEachRemaining(messages::add);
    return new MessagesAssert(messages);
  }
}
