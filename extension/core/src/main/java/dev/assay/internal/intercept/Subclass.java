package dev.assay.internal.intercept;

import dev.assay.internal.reflect.Access;
import dev.assay.internal.reflect.Unchecked;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.assertj.core.api.Object2DArrayAssert;
import org.jspecify.annotations.Nullable;

/** The generated subclass of one assert class, and the ways to get an instance of it. */
final class Subclass {

  private static final ClassValue<Slot> SLOTS =
      new ClassValue<>() {
        @Override
        protected Slot computeValue(Class<?> type) {
          return new Slot();
        }
      };

  /** Racing threads may each compute a class value, but a class can be defined only once. */
  private static final class Slot {
    volatile @Nullable Subclass subclass;
  }

  final Class<?> assertClass;
  final List<Method> methods;
  final boolean belongsToAssertJ;
  private final Class<?> generated;
  private volatile @Nullable Factory factory;
  private volatile @Nullable State state;

  private Subclass(Class<?> assertClass) {
    if (!canExtend(assertClass)) {
      throw new IllegalArgumentException(
          assertClass.getName()
              + " cannot be extended, so its failures cannot be intercepted."
              + " Use check.verify(() -> ...) for it instead.");
    }
    this.assertClass = assertClass;
    belongsToAssertJ = Role.isAssertJ(assertClass);
    methods = Overridable.methodsOf(assertClass);
    generated =
        Access.defineBeside(assertClass, SubclassWriter.write(assertClass, methods), Chain.class);
  }

  static boolean canExtend(Class<?> type) {
    return !Modifier.isFinal(type.getModifiers())
        && !type.isInterface()
        && !type.isSealed()
        && !Access.belongsToJdk(type);
  }

  static Subclass of(Object assertion) {
    Class<?> type = assertion.getClass();
    return of(assertion instanceof Intercepted ? type.getSuperclass() : type);
  }

  static Subclass of(Class<?> assertClass) {
    Slot slot = SLOTS.get(assertClass);
    Subclass subclass = slot.subclass;
    if (subclass == null) {
      synchronized (slot) {
        subclass = slot.subclass;
        if (subclass == null) {
          subclass = new Subclass(assertClass);
          slot.subclass = subclass;
        }
      }
    }
    return subclass;
  }

  Intercepted construct(Class<?> actualClass, @Nullable Object actual) {
    Factory known = factory;
    Intercepted constructed = (known == null ? defineFactory() : known).make(actualClass, actual);
    return constructed == null ? copy(constructByReflection(actualClass, actual)) : constructed;
  }

  private synchronized Factory defineFactory() {
    Factory known = factory;
    if (known == null) {
      Class<?> type =
          Access.defineBeside(assertClass, FactoryWriter.write(assertClass), Chain.class);
      try {
        known = (Factory) type.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot make " + type.getName(), e);
      }
      factory = known;
    }
    return known;
  }

  private Object constructByReflection(Class<?> actualClass, @Nullable Object actual) {
    try {
      Constructor<?> constructor = constructorFor(actualClass);
      constructor.setAccessible(true);
      return constructor.newInstance(actual);
    } catch (InvocationTargetException e) {
      throw Unchecked.rethrow(e.getTargetException());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "%s cannot be made from a %s alone. Make it yourself and pass it to check.on(..)."
              .formatted(assertClass.getName(), actualClass.getName()),
          e);
    }
  }

  /** AssertJ asks for the assert of an {@code Object[][]} by {@code Object[].class}. */
  private Constructor<?> constructorFor(Class<?> actualClass) throws NoSuchMethodException {
    boolean grid = assertClass == Object2DArrayAssert.class;
    return assertClass.getDeclaredConstructor(grid ? Object[][].class : actualClass);
  }

  /** An instance without state, for a chain whose calls will not be evaluated. */
  Intercepted blank() {
    return (Intercepted) Access.blank(generated);
  }

  /** An instance with the original's state, in which {@code myself} is the copy. */
  Intercepted copy(Object original) {
    Intercepted copy = blank();
    state().copy(original, copy);
    return copy;
  }

  boolean hasOwnState() {
    return state().changes;
  }

  /** Whether a copy's changes would go unseen by something that still points at the original. */
  boolean isTiedTo(Object original) {
    return hasOwnState() && state().captures(original);
  }

  private State state() {
    State known = state;
    if (known == null) {
      known = new State(assertClass);
      state = known;
    }
    return known;
  }
}
