package dev.assay.internal.opaque;

import java.util.List;
import java.util.Optional;

/**
 * A family of types, such as protobuf messages, that must not be compared field by field because
 * their fields hold caches and encodings. Their {@code equals} gives the verdict, and this service
 * the explanation. Implementations are found with {@link java.util.ServiceLoader}.
 */
public interface OpaqueType {

  /**
   * One place where two values differ.
   *
   * @param path from the compared value, without a leading dot, such as {@code items[2].price};
   *     empty when the values differ as a whole
   * @param actual what the actual value has there, ready to print, on one line of bounded length
   * @param expected the same for the expected value
   */
  record Difference(String path, String actual, String expected) {}

  /** Returns the service that covers a class, if there is one. Cheap after the first call. */
  static Optional<OpaqueType> of(Class<?> type) {
    return OpaqueTypes.BY_CLASS.get(type);
  }

  boolean covers(Class<?> type);

  /** Returns the first {@code limit} differences of two values whose classes are both covered. */
  List<Difference> differences(Object actual, Object expected, int limit);
}
