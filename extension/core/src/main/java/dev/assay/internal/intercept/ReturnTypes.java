package dev.assay.internal.intercept;

import dev.assay.internal.reflect.Access;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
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
    }
    Type resolved = substitute(substitute(declared, inherited), own);
    if (resolved instanceof Class<?> || resolved instanceof ParameterizedType) {
      return resolved;
    }
    Object sample = sample(declared);
    if (sample != null) {
      return sample instanceof Intercepted ? sample.getClass().getSuperclass() : sample.getClass();
    }
    // For a wildcard the caller knows no more than its bound.
    return resolved instanceof WildcardType wildcard ? boundOf(wildcard) : null;
  }

  private Type boundOf(WildcardType wildcard) {
    Type bound = wildcard.getUpperBounds()[0];
    return bound == Object.class ? invocation.method().getReturnType() : bound;
  }

  /** Has the factory that would have made the result make an assert for null. */
  private @Nullable Object sample(Type declared) {
    try {
      for (Object argument : invocation.arguments()) {
        if (argument instanceof AssertFactory<?, ?> factory) {
          return AssertFactory.class
              .getMethod("createAssert", Object.class)
              .invoke(factory, (Object) null);
        }
      }
      Object self = invocation.self();
      if (standInType == null
          && self instanceof AbstractIterableAssert<?, ?, ?, ?>
          && declared instanceof TypeVariable<?> variable
          && variable.getGenericDeclaration() instanceof Class<?>) {
        Access.open(AbstractIterableAssert.class);
        Method toAssert =
            AbstractIterableAssert.class.getDeclaredMethod("toAssert", Object.class, String.class);
        toAssert.setAccessible(true);
        // A copy belongs to no chain, so this call is not intercepted.
        return toAssert.invoke(Subclass.of(self).copy(self), null, "");
      }
      return null;
    } catch (ReflectiveOperationException e) {
      return null; // A factory that refuses null leaves the type unknown.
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
