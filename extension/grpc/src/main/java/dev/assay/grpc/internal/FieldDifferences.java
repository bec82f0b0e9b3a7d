package dev.assay.grpc.internal;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.TypeRegistry;
import com.google.protobuf.UnknownFieldSet;
import dev.assay.internal.opaque.OpaqueType.Difference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Walks two messages, or lists of them, by their descriptors. Null stands for an absent value. */
public final class FieldDifferences {

  private static final int MAX_DESCRIBED = 30;

  private final List<Difference> found = new ArrayList<>();
  private final List<Descriptor> packedTypes;
  private final int limit;
  private @Nullable Message outermost;

  private FieldDifferences(List<Descriptor> packedTypes, int limit) {
    this.packedTypes = packedTypes;
    this.limit = limit;
  }

  /** Lays out a failure message for two values that are not equal. */
  public static String describe(Object actual, Object expected, List<Descriptor> packedTypes) {
    List<Difference> differences = find(actual, expected, packedTypes, MAX_DESCRIBED + 1);
    StringBuilder text =
        new StringBuilder(
            actual instanceof Message message
                ? message.getDescriptorForType().getFullName() + " differs"
                : "The messages differ");
    for (Difference difference :
        differences.subList(0, Math.min(differences.size(), MAX_DESCRIBED))) {
      if (!difference.path().isEmpty()) {
        text.append("\n  ").append(difference.path());
      }
      text.append("\n    expected: ").append(difference.expected());
      text.append("\n    actual  : ").append(difference.actual());
    }
    if (differences.size() > MAX_DESCRIBED) {
      text.append("\n  ... only the first " + MAX_DESCRIBED + " differences are shown");
    }
    return text.toString();
  }

  /** Returns the given types, and those in the message's file and its imports. */
  public static TypeRegistry registry(Message message, List<Descriptor> packedTypes) {
    return TypeRegistry.newBuilder().add(message.getDescriptorForType()).add(packedTypes).build();
  }

  public static List<Descriptor> joined(
      List<Descriptor> known, Descriptor type, Descriptor[] more) {
    List<Descriptor> all = new ArrayList<>(known);
    all.add(type);
    all.addAll(Arrays.asList(more));
    return List.copyOf(all);
  }

  static List<Difference> find(
      Object actual, Object expected, List<Descriptor> packedTypes, int limit) {
    FieldDifferences walk = new FieldDifferences(packedTypes, limit);
    walk.compare("", actual, expected);
    return walk.found;
  }

  private void compare(String path, @Nullable Object actual, @Nullable Object expected) {
    if (found.size() >= limit || Objects.equals(actual, expected)) {
      return;
    }
    int before = found.size();
    if (actual instanceof Message left && expected instanceof Message right) {
      if (!left.getDescriptorForType().equals(right.getDescriptorForType())) {
        found.add(new Difference(path, Values.withType(left), Values.withType(right)));
      } else if (outermost == null) {
        outermost = left;
        compareMessages(path, left, right);
        outermost = null;
      } else {
        compareMessages(path, left, right);
      }
    } else if (actual instanceof List<?> left && expected instanceof List<?> right) {
      compareLists(path, left, right);
    }
    if (found.size() == before) {
      found.add(new Difference(path, Values.show(actual, expected), Values.show(expected, actual)));
    }
  }

  private void compareMessages(String path, Message actual, Message expected) {
    String prefix = path.isEmpty() ? "" : path + ".";
    Message left = unpack(actual);
    Message right = unpack(expected);
    if (left != null && right != null && !left.equals(right)) {
      compare(path, left, right);
      return;
    }
    Set<FieldDescriptor> fields = new TreeSet<>(Comparator.comparing(FieldDescriptor::getNumber));
    fields.addAll(actual.getAllFields().keySet());
    fields.addAll(expected.getAllFields().keySet());
    for (FieldDescriptor field : fields) {
      String name = field.isExtension() ? "(" + field.getFullName() + ")" : field.getName();
      if (field.isMapField()) {
        compareMaps(prefix + name, entries(actual, field), entries(expected, field));
      } else {
        compare(prefix + name, value(actual, field), value(expected, field));
      }
    }
    Map<Integer, UnknownFieldSet.Field> unknown = actual.getUnknownFields().asMap();
    Map<Integer, UnknownFieldSet.Field> expectedUnknown = expected.getUnknownFields().asMap();
    Set<Integer> numbers = new TreeSet<>(unknown.keySet());
    numbers.addAll(expectedUnknown.keySet());
    for (int number : numbers) {
      compare(
          prefix + "(unknown field " + number + ")",
          unknown.get(number),
          expectedUnknown.get(number));
    }
  }

  private void compareLists(String path, List<?> actual, List<?> expected) {
    for (int i = 0; i < Math.max(actual.size(), expected.size()) && found.size() < limit; i++) {
      compare(path + "[" + i + "]", element(actual, i), element(expected, i));
    }
  }

  private void compareMaps(String path, Map<Object, Object> actual, Map<Object, Object> expected) {
    Set<Object> keys = new LinkedHashSet<>(actual.keySet());
    keys.addAll(expected.keySet());
    for (Object key : keys) {
      if (!Objects.equals(actual.get(key), expected.get(key)) && found.size() < limit) {
        compare(path + "[" + Values.show(key, null) + "]", actual.get(key), expected.get(key));
      }
    }
  }

  /** Returns what an {@code Any} holds, if it is one and its type is known. */
  private @Nullable Message unpack(Message message) {
    Descriptor type = message.getDescriptorForType();
    if (outermost == null || !type.getFullName().equals(Any.getDescriptor().getFullName())) {
      return null;
    }
    try {
      String url = (String) message.getField(type.findFieldByName("type_url"));
      ByteString bytes = (ByteString) message.getField(type.findFieldByName("value"));
      Descriptor packed = registry(outermost, packedTypes).getDescriptorForTypeUrl(url);
      return packed == null ? null : DynamicMessage.parseFrom(packed, bytes);
    } catch (InvalidProtocolBufferException e) {
      return null; // The bytes are then compared as they are.
    }
  }

  private static @Nullable Object element(List<?> list, int index) {
    return index < list.size() ? Objects.requireNonNullElse(list.get(index), Values.NULL) : null;
  }

  private static @Nullable Object value(Message message, FieldDescriptor field) {
    if (field.isRepeated()) {
      List<?> values = (List<?>) message.getField(field);
      return values.stream().map(value -> Values.typed(field, value)).toList();
    }
    boolean absent = field.hasPresence() && !message.hasField(field);
    return absent ? null : Values.typed(field, message.getField(field));
  }

  private static Map<Object, Object> entries(Message message, FieldDescriptor field) {
    FieldDescriptor key = field.getMessageType().findFieldByName("key");
    FieldDescriptor value = field.getMessageType().findFieldByName("value");
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (Object element : (List<?>) message.getField(field)) {
      Message entry = (Message) element;
      entries.put(
          Values.typed(key, entry.getField(key)), Values.typed(value, entry.getField(value)));
    }
    return entries;
  }
}
