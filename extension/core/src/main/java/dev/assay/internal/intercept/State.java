package dev.assay.internal.intercept;

import dev.assay.internal.reflect.Access;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;

/** The fields of an assert class. */
final class State {

  /** Whether the class adds a field to AssertJ's that its methods can change. */
  final boolean changes;

  private final List<Field> fields;

  State(Class<?> assertClass) {
    fields = Access.fieldsOf(assertClass);
    boolean anyMutable = false;
    for (Field field : fields) {
      anyMutable |= isOwn(field) && !Modifier.isFinal(field.getModifiers());
    }
    changes = anyMutable;
  }

  /** Whatever pointed at the original, as {@code myself} does, points at the copy. */
  void copy(Object original, Object copy) {
    try {
      for (Field field : fields) {
        Object value = field.get(original);
        field.set(copy, value == original ? copy : value);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot copy a " + original.getClass().getName(), e);
    }
  }

  /** Whether a field holds a lambda or an inner object that points back at the assert. */
  boolean captures(Object assertion) {
    for (Field field : fields) {
      Object value = isOwn(field) ? Access.valueOf(field, assertion) : null;
      if (value != null
          && value.getClass().getNestHost() == field.getDeclaringClass().getNestHost()
          && value != assertion) {
        for (Field captured : Access.fieldsOf(value.getClass())) {
          boolean implicit = captured.isSynthetic() || value.getClass().isSynthetic();
          if (implicit && Access.valueOf(captured, value) == assertion) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isOwn(Field field) {
    return !Role.isAssertJ(field.getDeclaringClass());
  }
}
