package dev.assay.internal.intercept;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;

/** Finds the methods of an assert class that its subclass must override. */
final class Overridable {

  private final Class<?> assertClass;
  private final List<Method> found = new ArrayList<>();
  private final Map<String, List<Method>> seenByName = new HashMap<>(512);

  private Overridable(Class<?> assertClass) {
    this.assertClass = assertClass;
  }

  static List<Method> methodsOf(Class<?> assertClass) {
    Overridable search = new Overridable(assertClass);
    List<Class<?>> interfaces = new ArrayList<>();
    for (Class<?> type = assertClass; type != Object.class; type = type.getSuperclass()) {
      search.addDeclaredBy(type);
      interfaces.addAll(Arrays.asList(type.getInterfaces()));
    }
    for (int i = 0; i < interfaces.size(); i++) {
      // The default methods of AssertJ's interfaces only pass the call on.
      if (!Role.isAssertJ(interfaces.get(i))) {
        search.addDeclaredBy(interfaces.get(i));
        interfaces.addAll(Arrays.asList(interfaces.get(i).getInterfaces()));
      }
    }
    return search.found;
  }

  private void addDeclaredBy(Class<?> type) {
    Method[] declared = type.getDeclaredMethods();
    for (Method method : declared) {
      if (!method.isBridge() && isCallable(method) && isFirstWithItsDescriptor(method)) {
        addUnlessFinal(method);
      }
    }
    for (Method method : declared) {
      // A bridge to a method of its own class dispatches virtually, so it needs no override. One
      // to an inherited method calls super directly, and would get past the override.
      if (method.isBridge()
          && isCallable(method)
          && isFirstWithItsDescriptor(method)
          && !hasTargetInOwnClass(method)) {
        addUnlessFinal(method);
      }
    }
  }

  private void addUnlessFinal(Method method) {
    if (!Modifier.isFinal(method.getModifiers())) {
      found.add(method);
    }
  }

  private boolean isCallable(Method method) {
    int modifiers = method.getModifiers();
    if (Modifier.isStatic(modifiers) || Modifier.isPrivate(modifiers)) {
      return false;
    }
    String name = method.getName();
    if (Modifier.isPublic(modifiers)) {
      return !isAboutTheAssertItself(name);
    }
    if (name.endsWith("ForProxy") && Modifier.isProtected(modifiers)) {
      return true;
    }
    if (Role.isAssertJ(method.getDeclaringClass())) {
      // The only ways into assertThatThrownBy and the final doesNotThrowAnyExceptionExcept.
      return (name.equals("hasBeenThrown") || name.equals("throwAssertionError"))
          && AbstractThrowableAssert.class.isAssignableFrom(assertClass);
    }
    // An assert class written for one package often leaves out "public".
    return !Modifier.isProtected(modifiers)
        && !method.isSynthetic()
        && method.getDeclaringClass().getPackageName().equals(assertClass.getPackageName());
  }

  private static boolean isAboutTheAssertItself(String name) {
    return name.equals("equals")
        || name.equals("hashCode")
        || name.equals("toString")
        || name.equals("getWritableAssertionInfo");
  }

  private boolean isFirstWithItsDescriptor(Method method) {
    List<Method> sameName = seenByName.get(method.getName());
    if (sameName == null) {
      sameName = new ArrayList<>(4);
      seenByName.put(method.getName(), sameName);
    }
    for (Method seen : sameName) {
      if (seen.getReturnType() == method.getReturnType() && sameParameters(seen, method)) {
        return false;
      }
    }
    return sameName.add(method);
  }

  private boolean hasTargetInOwnClass(Method bridge) {
    for (Method seen : seenByName.getOrDefault(bridge.getName(), List.of())) {
      if (!seen.isBridge()
          && seen.getDeclaringClass() == bridge.getDeclaringClass()
          && sameParameters(seen, bridge)) {
        return true;
      }
    }
    return false;
  }

  private static boolean sameParameters(Method one, Method other) {
    return one.getParameterCount() == other.getParameterCount()
        && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
  }
}
