package dev.assay.internal.explain;

import dev.assay.internal.opaque.OpaqueType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What reflection tells about a class. Values are read from fields, because a getter may compute,
 * load or change something.
 *
 * @param fields all instance fields; empty if the class is to be treated as a whole
 */
record Shape(List<Field> fields, boolean hasEquals, boolean hasToString) {

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(
              fieldsOf(type), overrides(type, "equals", Object.class), overrides(type, "toString"));
        }
      };

  static Shape of(Object value) {
    return SHAPES.get(value.getClass());
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("A shape holds only accessible fields", e);
    }
  }

  @Nullable Field field(String name) {
    for (Field field : fields) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    return null;
  }

  private static List<Field> fieldsOf(Class<?> type) {
    if (type.isHidden() || Proxy.isProxyClass(type) || OpaqueType.of(type).isPresent()) {
      return List.of();
    }
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type;
        owner != null && owner != Object.class && owner != Record.class;
        owner = owner.getSuperclass()) {
      if (owner.getName().startsWith("java.")) {
        return List.of();
      }
      List<Field> declared = new ArrayList<>();
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          if (!field.trySetAccessible()) {
            return List.of();
          }
          declared.add(field);
        }
      }
      fields.addAll(0, declared);
    }
    return List.copyOf(fields);
  }

  private static boolean overrides(Class<?> type, String method, Class<?>... parameters) {
    try {
      return type.getMethod(method, parameters).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Every object has " + method, e);
    }
  }
}
