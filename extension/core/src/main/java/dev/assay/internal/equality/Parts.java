package dev.assay.internal.equality;

import dev.assay.internal.opaque.OpaqueType;
import dev.assay.internal.reflect.Access;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An object taken apart for comparison.
 *
 * @param kind what the other object must also be: the class, or for a collection its interface
 * @param needsEquals whether it inherits state from the JDK that only {@code equals} can see
 */
record Parts(Class<?> kind, List<?> ordered, List<?> unordered, boolean needsEquals) {

  private static final int HASHED_PARTS = 48;

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Access.fieldsOf(type);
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
    boolean jdkStoresTheElements =
        type.isRecord()
            || (jdkBase(type) != Object.class
                && !Modifier.isAbstract(jdkBase(type).getModifiers()));
    List<@Nullable Object> ordered = new ArrayList<>();
    for (Field field : FIELDS.get(type)) {
      if (jdkStoresTheElements || !mayBeStorage(field)) {
        ordered.add(Access.valueOf(field, value));
      }
    }
    Class<?> kind = ordered.isEmpty() ? interfaceOf(value) : type;
    List<@Nullable Object> unordered = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, mapped) -> unordered.add(new AbstractMap.SimpleEntry<>(key, mapped)));
      if (value instanceof Properties properties) {
        properties.stringPropertyNames().stream()
            .filter(name -> !properties.containsKey(name))
            .forEach(name -> unordered.add(Map.entry(name, properties.getProperty(name))));
      }
    } else {
      (hasOrder(value) ? ordered : unordered).addAll((Collection<?>) value);
    }
    return new Parts(kind, ordered, unordered, false);
  }

  /** How a collection stores and caches its elements says nothing about its value. */
  private static boolean mayBeStorage(Field field) {
    Class<?> type = field.getType();
    return Modifier.isTransient(field.getModifiers())
        || field.isSynthetic()
        || type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  private static Class<?> interfaceOf(Object collection) {
    for (Class<?> kind : List.of(Map.class, Set.class, List.class, Queue.class)) {
      if (kind.isInstance(collection)) {
        return kind;
      }
    }
    return Collection.class;
  }

  /** A priority queue iterates in no particular order. */
  private static boolean hasOrder(Object collection) {
    return collection instanceof List<?>
        || (collection instanceof Queue<?>
            && !(collection instanceof PriorityQueue<?>)
            && !(collection instanceof PriorityBlockingQueue<?>));
  }

  /** What a JDK class without a useful {@code equals} holds; null for other classes. */
  private static @Nullable List<?> contentOf(Object value) {
    if (value.getClass() == Object.class) {
      return List.of();
    }
    if (value instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).mapToObj(array::get).toList();
    }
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
      return Arrays.asList(
          error.getMessage(), error.getCause(), error.getSuppressed(), detailsOf(error));
    }
    boolean printsItsState =
        value instanceof AtomicBoolean
            || value instanceof AtomicInteger
            || value instanceof AtomicLong
            || value instanceof AtomicIntegerArray
            || value instanceof AtomicLongArray
            || value instanceof LongAdder
            || value instanceof StringBuilder
            || value instanceof StringBuffer;
    return printsItsState ? List.of(value.toString()) : null;
  }

  /** The fields of a JDK exception cannot be read, but its getters tell, say, an SQL state. */
  private static List<@Nullable Object> detailsOf(Throwable error) {
    Method[] methods = jdkBase(error.getClass()).getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::getName));
    List<@Nullable Object> details = new ArrayList<>();
    for (Method getter : methods) {
      Class<?> type = getter.getReturnType();
      if (getter.getName().startsWith("get")
          && getter.getParameterCount() == 0
          && (type.isPrimitive() || type.isEnum() || type == String.class)) {
        try {
          details.add(getter.invoke(error));
        } catch (ReflectiveOperationException e) {
          details.add(e.getClass());
        }
      }
    }
    return details;
  }

  private static List<@Nullable Object> fieldValues(Object value) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : FIELDS.get(value.getClass())) {
      values.add(Access.valueOf(field, value));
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
    List<@Nullable Object> nearestFirst = new ArrayList<>();
    nearestFirst.add(value);
    int hash = 0;
    for (int i = 0; i < nearestFirst.size(); i++) {
      Object next = nearestFirst.get(i);
      if (next == null || isValue(next)) {
        hash = 31 * hash + Arrays.deepHashCode(new Object[] {next});
      } else {
        Parts parts = of(next);
        hash = 31 * hash + parts.unordered.size();
        int room = Math.min(HASHED_PARTS - nearestFirst.size(), parts.ordered.size());
        nearestFirst.addAll(parts.ordered.subList(0, room));
      }
    }
    return hash;
  }
}
