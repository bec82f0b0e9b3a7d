package dev.assay.internal.intercept;

import dev.assay.internal.reflect.Access;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractIterableAssert;
import org.assertj.core.api.AssertFactory;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a navigation that was not carried out would have returned. The caller casts the
 * result to the type that the compiler inferred, so its erasure is not enough.
 */
final class ReturnTypes {

  private final Invocation invocation;
  private final Class<?> assertClass;
  private final @Nullable Type standInType;

  /** What the assert class passes for each of its superclasses' type parameters. */
  private final Map<Type, Type> inherited = new HashMap<>();

  ReturnTypes(Invocation invocation, @Nullable Type standInType) {
    this.invocation = invocation;
    this.assertClass = Subclass.of(invocation.self()).assertClass;
    this.standInType = standInType;
    for (Class<?> type = assertClass; type != Object.class; type = type.getSuperclass()) {
      bind(substitute(type.getGenericSuperclass(), inherited), inherited);
    }
  }

  /** Whether the result has the same type as the object that it was asked of. */
  boolean isSelf() {
    Type declared = invocation.method().getGenericReturnType();
    Type self = inherited.get(AbstractAssert.class.getTypeParameters()[0]);
    return declared instanceof TypeVariable<?> && substitute(declared, inherited).equals(self);
  }

  /** The result's type, or null if nothing tells it. */
  @Nullable Type resolve() {
    Type declared = invocation.method().getGenericReturnType();
    Map<Type, Type> own = new HashMap<>();
    if (standInType != null) {
      bind(standInType, own);
    } else if (invocation.self() instanceof AbstractIterableAssert<?, ?, ?, ?>) {
      bindElementAssert(own);
    }
    Type resolved = substitute(substitute(declared, inherited), own);
    if (resolved instanceof Class<?> || resolved instanceof ParameterizedType) {
      return resolved;
    }
    Class<?> made = madeByFactoryArgument();
    if (made != null) {
      return made;
    }
    // For a wildcard the caller knows no more than its bound.
    return resolved instanceof WildcardType wildcard ? boundOf(wildcard) : null;
  }

  private Type boundOf(WildcardType wildcard) {
    Type bound = wildcard.getUpperBounds()[0];
    return bound == Object.class ? invocation.method().getReturnType() : bound;
  }

  private @Nullable Class<?> madeByFactoryArgument() {
    for (Object argument : invocation.arguments()) {
      if (argument instanceof AssertFactory<?, ?>) {
        return classMadeBy(argument, AssertFactory.class, "createAssert", Object.class);
      }
    }
    return null;
  }

  /** A list's assert may know its elements' only through a factory in a field. */
  private void bindElementAssert(Map<Type, Type> bindings) {
    Type element = inherited.get(AbstractIterableAssert.class.getTypeParameters()[3]);
    if (element instanceof TypeVariable<?>) {
      // A copy belongs to no chain, so the call on it is not intercepted.
      Object copy = Subclass.of(invocation.self()).copy(invocation.self());
      Class<?> made =
          classMadeBy(copy, AbstractIterableAssert.class, "toAssert", Object.class, String.class);
      if (made != null) {
        bindings.put(element, made);
      }
    }
  }

  /** Has a factory method make an assert for null. One that refuses leaves the type unknown. */
  private static @Nullable Class<?> classMadeBy(
      Object factory, Class<?> declaring, String name, Class<?>... parameters) {
    try {
      Access.open(declaring);
      Method method = declaring.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      Object made =
          method.invoke(factory, Arrays.copyOf(new Object[] {null, ""}, parameters.length));
      return made instanceof Intercepted ? made.getClass().getSuperclass() : made.getClass();
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  static @Nullable Class<?> erasure(Type type) {
    if (type instanceof ParameterizedType parameterized) {
      return erasure(parameterized.getRawType());
    }
    return type instanceof Class<?> raw ? raw : null;
  }

  private static void bind(Type type, Map<Type, Type> bindings) {
    if (type instanceof ParameterizedType parameterized
        && parameterized.getRawType() instanceof Class<?> raw) {
      Type[] arguments = parameterized.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        bindings.put(raw.getTypeParameters()[i], arguments[i]);
      }
    }
  }

  private static Type substitute(Type type, Map<Type, Type> bindings) {
    if (!(type instanceof ParameterizedType parameterized)) {
      return bindings.getOrDefault(type, type);
    }
    Type[] arguments = parameterized.getActualTypeArguments();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = substitute(arguments[i], bindings);
    }
    return new Applied(parameterized.getRawType(), List.of(arguments));
  }

  private record Applied(Type raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return null;
    }
  }
}
