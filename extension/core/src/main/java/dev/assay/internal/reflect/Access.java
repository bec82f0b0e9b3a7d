package dev.assay.internal.reflect;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reaches into library and user classes. It uses only those parts of {@code jdk.unsupported} that
 * no supported JDK warns about, and never opens a module of the JDK.
 */
public final class Access {

  private static final Module ASSAY = Access.class.getModule();

  private Access() {}

  public static boolean belongsToJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The instance fields that a class and its superclasses outside the JDK declare, accessible. */
  public static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; !belongsToJdk(level); level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          open(level);
          field.setAccessible(true);
          fields.add(field);
        }
      }
      if (level.getSuperclass() == null) {
        break;
      }
    }
    return fields;
  }

  /** Reads one of {@link #fieldsOf}. */
  public static @Nullable Object valueOf(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("Cannot read " + field, e);
    }
  }

  /** Defines a class in a neighbour's package, where it may use the package of {@code uses}. */
  public static Class<?> defineBeside(Class<?> neighbour, byte[] bytecode, Class<?> uses) {
    Module module = neighbour.getModule();
    open(neighbour);
    ASSAY.addReads(module);
    ASSAY.addExports(uses.getPackageName(), module);
    if (!module.canRead(ASSAY)) {
      callAsOwnModule(neighbour, "addReads", List.of(Module.class), List.of(module, ASSAY));
    }
    try {
      return MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(bytecode);
    } catch (IllegalAccessException e) {
      throw notOpen(neighbour, e);
    }
  }

  /** An instance whose fields are all null or zero, made without running a constructor. */
  public static Object blank(Class<?> type) {
    try {
      return Allocator.ALLOCATE.invoke(Allocator.UNSAFE, type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make an instance of " + type.getName(), e);
    }
  }

  /** AssertJ's module opens nothing, and its users cannot edit it. */
  public static void open(Class<?> type) {
    Module module = type.getModule();
    String name = type.getPackageName();
    if (!module.isOpen(name, ASSAY) && !belongsToJdk(type)) {
      callAsOwnModule(
          type, "addOpens", List.of(String.class, Module.class), List.of(module, name, ASSAY));
    }
  }

  /** A module's edges can only be added from inside it, which a look-up on its class counts as. */
  private static void callAsOwnModule(
      Class<?> member, String method, List<Class<?>> parameters, List<Object> arguments) {
    try {
      Class<?> factoryType = Class.forName("sun.reflect.ReflectionFactory");
      Object factory = factoryType.getMethod("getReflectionFactory").invoke(null);
      Constructor<?> constructor =
          (Constructor<?>)
              factoryType
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(factory, Lookup.class, Lookup.class.getDeclaredConstructor(Class.class));
      ((Lookup) constructor.newInstance(member))
          .findVirtual(Module.class, method, MethodType.methodType(Module.class, parameters))
          .invokeWithArguments(arguments);
    } catch (Throwable e) {
      throw notOpen(member, e);
    }
  }

  private static IllegalStateException notOpen(Class<?> type, Throwable cause) {
    String assay = ASSAY.isNamed() ? ASSAY.getName() : "ALL-UNNAMED";
    String module = type.getModule().getName();
    return new IllegalStateException(
        "Assay needs access to %s. Start the JVM with --add-opens %s/%s=%s --add-reads %2$s=%4$s"
            .formatted(type.getName(), module, type.getPackageName(), assay),
        cause);
  }

  private static final class Allocator {

    static final Object UNSAFE;
    static final Method ALLOCATE;

    static {
      try {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field instance = type.getDeclaredField("theUnsafe");
        instance.setAccessible(true);
        UNSAFE = instance.get(null);
        ALLOCATE = type.getMethod("allocateInstance", Class.class);
        ALLOCATE.setAccessible(true);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Assay needs the JDK module jdk.unsupported", e);
      }
    }

    private Allocator() {}
  }
}
