package dev.assay.internal.explain;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads arrays and collections as lists. Any other iterable may be endless or good for one use. */
final class Elements {
  private static final int MAX_COPIED = 2_000_000;

  private Elements() {}

  /** Returns the elements with cheap access by index, or null if they cannot be read safely. */
  static @Nullable List<?> of(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      return new ArrayView(value);
    }
    if (!(value instanceof Collection<?> collection) || isUnreadStream(collection)) {
      return null;
    }
    if (value instanceof List<?> list && value instanceof RandomAccess) {
      return list;
    }
    return collection.size() > MAX_COPIED ? null : new ArrayList<>(collection);
  }

  /** Whether an index tells the reader where an element is. */
  static boolean areIndexed(@Nullable Object value) {
    return !(value instanceof Set);
  }

  static Map.Entry<?, ?> entry(@Nullable Object key, @Nullable Object value) {
    return new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value);
  }

  /** AssertJ wraps a stream in a list that drains it on first use. */
  static boolean isUnreadStream(@Nullable Object value) {
    if (value == null || !value.getClass().getName().endsWith("ListAssert$ListFromStream")) {
      return false;
    }
    try {
      Field drained = value.getClass().getDeclaredField("list");
      return !drained.trySetAccessible() || drained.get(value) == null;
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private static final class ArrayView extends AbstractList<Object> implements RandomAccess {
    private final Object array;
    private final int size;

    ArrayView(Object array) {
      this.array = array;
      this.size = Array.getLength(array);
    }

    @Override
    public Object get(int index) {
      return array instanceof Object[] objects ? objects[index] : Array.get(array, index);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
