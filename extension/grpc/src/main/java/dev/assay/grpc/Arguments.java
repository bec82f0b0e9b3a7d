package dev.assay.grpc;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import com.google.protobuf.TypeRegistry;
import com.google.protobuf.util.JsonFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what an assertion is given. A bad argument is no assertion failure, so that a TODO cannot
 * excuse it.
 */
final class Arguments {

  /** Reads a message of the same type as another. */
  interface Format {
    Message read(String text, Message like, TypeRegistry types);
  }

  private Arguments() {}

  static <T> T required(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException("The expected " + name + " cannot be null.");
    }
    return argument;
  }

  /** A builder prints like its message but never equals it. */
  static @Nullable Object built(@Nullable Object expected) {
    if (expected instanceof List<?> messages) {
      messages.forEach(Arguments::built);
    } else if (expected instanceof Message.Builder) {
      throw new IllegalArgumentException("The expected message is a builder. Call build() on it.");
    }
    return expected;
  }

  static Message fromText(String text, Message like, TypeRegistry types) {
    Message.Builder builder = like.newBuilderForType();
    try {
      TextFormat.Parser.newBuilder()
          .setTypeRegistry(types)
          .setSingularOverwritePolicy(
              TextFormat.Parser.SingularOverwritePolicy.FORBID_SINGULAR_OVERWRITES)
          .build()
          .merge(text, builder);
    } catch (TextFormat.ParseException e) {
      throw unreadable("text", like, e);
    }
    return builder.buildPartial();
  }

  static Message fromJson(String json, Message like, TypeRegistry types) {
    Message.Builder builder = like.newBuilderForType();
    try {
      JsonFormat.parser().usingTypeRegistry(types).merge(json, builder);
    } catch (InvalidProtocolBufferException e) {
      throw unreadable("JSON", like, e);
    }
    return builder.buildPartial();
  }

  private static IllegalArgumentException unreadable(String format, Message like, Exception cause) {
    return new IllegalArgumentException(
        "The expected %s is no %s: %s"
            .formatted(format, like.getDescriptorForType().getFullName(), cause.getMessage()),
        cause);
  }
}
