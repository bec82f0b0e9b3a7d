package dev.assay.grpc.internal;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import dev.assay.internal.opaque.OpaqueType;
import java.util.List;

/** Keeps {@code deepEqual} and explanations out of the caches and encodings inside protobuf. */
public final class ProtobufTypes implements OpaqueType {

  @Override
  public boolean covers(Class<?> type) {
    return MessageLite.class.isAssignableFrom(type) || ByteString.class.isAssignableFrom(type);
  }

  @Override
  public List<Difference> differences(Object actual, Object expected, int limit) {
    return FieldDifferences.find(actual, expected, List.of(), limit);
  }
}
