package dev.assay.internal.equality;

import dev.assay.internal.opaque.OpaqueType;
import dev.assay.internal.reflect.Access;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * An object taken apart for comparison.
 *
 * @param kind what the other object must also be: the class, or for a collection its interface
 * @param needsEquals whether it inherits state from the JDK that only {@code equals} can see
 */
record Parts(Class<?> kind, List<?> ordered, List<?> unordered, boolean needsEquals) {

  private static final int HASH_DEPTH = 3;
  private static final int HASH_WIDTH = 8;

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          // A lambda's captures are not synthetic; an inner class's link to its outer object is.
          return Access.fieldsOf(type).stream()
              .filter(f -> !f.getName().startsWith("this$"))
              .toList();
        }
      };

  /** Whether the object has no parts to look at, so that {@code equals} decides. */
  static boolean isValue(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return type.getComponentType().isPrimitive();
    }
    if (Access.belongsToJdk(type)) {
      return !(value instanceof Collection<?> || value instanceof Map<?, ?>)
          && contentOf(value) == null;
    }
    return value instanceof Enum<?> || OpaqueType.of(type).isPresent();
  }

  static Parts of(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Object[] array) {
      return new Parts(Object[].class, Arrays.asList(array), List.of(), false);
    }
    if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
      return ofCollection(value);
    }
    List<?> content = contentOf(value);
    if (value instanceof Map.Entry<?, ?> && Access.belongsToJdk(type) && content != null) {
      return new Parts(Map.Entry.class, content, List.of(), false);
    }
    List<@Nullable Object> parts = fieldValues(value);
    if (content != null) {
      parts.addAll(content);
    }
    return new Parts(type, parts, List.of(), content == null && hasState(jdkBase(type)));
  }

  private static Parts ofCollection(Object value) {
    Class<?> type = value.getClass();
    // A collection's fields are how it stores its elements, unless the JDK does the storing.
    boolean addsFields =
        type.isRecord()
            || (!Modifier.isAbstract(jdkBase(type).getModifiers())
                && jdkBase(type) != Object.class
                && !FIELDS.get(type).isEmpty());
    List<@Nullable Object> ordered = addsFields ? fieldValues(value) : new ArrayList<>();
    List<@Nullable Object> unordered = new ArrayList<>();
    Class<?> kind;
    if (value instanceof Map<?, ?> map) {
      kind = Map.class;
      map.forEach((key, mapped) -> unordered.add(new AbstractMap.SimpleEntry<>(key, mapped)));
    } else {
      kind =
          value instanceof Set<?>
              ? Set.class
              : value instanceof List<?> ? List.class : Collection.class;
      (kind == Set.class ? unordered : ordered).addAll((Collection<?>) value);
    }
    return new Parts(addsFields ? type : kind, ordered, unordered, false);
  }

  /** What a JDK class without a useful {@code equals} holds; null for other classes. */
  private static @Nullable List<?> contentOf(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    if (value instanceof AtomicReference<?> reference) {
      return Arrays.asList(new Object[] {reference.get()});
    }
    if (value instanceof Throwable error) {
      return Arrays.asList(error.getMessage(), error.getCause(), error.getSuppressed());
    }
    boolean printsItsState =
        value instanceof AtomicBoolean
            || value instanceof AtomicInteger
            || value instanceof AtomicLong
            || value instanceof LongAdder
            || value instanceof StringBuilder
            || value instanceof StringBuffer;
    return printsItsState ? List.of(value.toString()) : null;
  }

  private static List<@Nullable Object> fieldValues(Object value) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : FIELDS.get(value.getClass())) {
      try {
        values.add(field.get(value));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("Cannot read " + field, e);
      }
    }
    return values;
  }

  private static Class<?> jdkBase(Class<?> type) {
    Class<?> base = type;
    while (!Access.belongsToJdk(base)) {
      base = base.getSuperclass();
    }
    return base;
  }

  private static boolean hasState(Class<?> jdkClass) {
    for (Class<?> type = jdkClass; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same for deeply equal objects, and cheap even when they are large or cyclic. */
  static int shallowHash(@Nullable Object value) {
    return hash(value, HASH_DEPTH);
  }

  private static int hash(@Nullable Object value, int depth) {
    if (value == null) {
      return 0;
    }
    if (isValue(value)) {
      return Arrays.deepHashCode(new Object[] {value});
    }
    if (depth == 0) {
      return 1;
    }
    Parts parts = of(value);
    int hash = parts.unordered.size();
    for (Object part : parts.ordered.subList(0, Math.min(HASH_WIDTH, parts.ordered.size()))) {
      hash = 31 * hash + hash(part, depth - 1);
    }
    return hash;
  }
}
