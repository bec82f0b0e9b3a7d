package dev.assay.processor.internal.read;

import static dev.assay.processor.internal.compiler.Compilation.elementOf;

import dev.assay.processor.internal.compiler.Compilation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Takes generic types apart and puts them together. The parameters of an inner class include those
 * of its outer classes, first. Types are told apart by kind, as one class of a compiler may
 * implement several of the mirror interfaces.
 */
final class Generics {
  private final Compilation compilation;
  private final Types types;

  Generics(Compilation compilation) {
    this.compilation = compilation;
    this.types = compilation.types();
  }

  static List<TypeParameterElement> parameters(TypeElement type) {
    List<TypeParameterElement> all = new ArrayList<>();
    outerOf(type).ifPresent(outer -> all.addAll(parameters(outer)));
    all.addAll(type.getTypeParameters());
    return all;
  }

  /** Returns the type arguments, of which a raw type has none. */
  static List<TypeMirror> arguments(DeclaredType type) {
    List<TypeMirror> all = new ArrayList<>();
    if (outerOf(elementOf(type)).isPresent()
        && type.getEnclosingType().getKind() == TypeKind.DECLARED) {
      all.addAll(arguments((DeclaredType) type.getEnclosingType()));
    }
    all.addAll(type.getTypeArguments());
    return all;
  }

  static boolean isRaw(DeclaredType type) {
    return arguments(type).size() < parameters(elementOf(type)).size();
  }

  /** Returns the class whose instance encloses every instance of an inner class. */
  static Optional<TypeElement> outerOf(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
            && !type.getModifiers().contains(Modifier.STATIC)
            && type.getEnclosingElement() instanceof TypeElement outer
        ? Optional.of(outer)
        : Optional.empty();
  }

  /** Whether the test holds for the type or any type inside it. Variables are not looked into. */
  static boolean mentions(@Nullable TypeMirror type, Predicate<TypeMirror> test) {
    if (type == null) {
      return false;
    }
    return test.test(type)
        || switch (type.getKind()) {
          case ARRAY -> mentions(((ArrayType) type).getComponentType(), test);
          case DECLARED ->
              arguments((DeclaredType) type).stream().anyMatch(part -> mentions(part, test));
          case INTERSECTION ->
              ((IntersectionType) type).getBounds().stream().anyMatch(part -> mentions(part, test));
          case WILDCARD ->
              mentions(((WildcardType) type).getExtendsBound(), test)
                  || mentions(((WildcardType) type).getSuperBound(), test);
          default -> false;
        };
  }

  /**
   * Whether a raw type is the argument for a parameter with a generic bound. Scala's higher-kinded
   * types compile to this, and Java may refuse to write it.
   */
  static boolean hasRawArgumentForGenericBound(DeclaredType type) {
    List<TypeMirror> arguments = arguments(type);
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).getKind() == TypeKind.DECLARED
          && isRaw((DeclaredType) arguments.get(i))
          && parameters(elementOf(type)).get(i).getBounds().stream()
              .anyMatch(bound -> mentions(bound, Generics::isParameterized))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isParameterized(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && !arguments((DeclaredType) type).isEmpty();
  }

  static boolean is(TypeMirror type, String name) {
    return type.getKind() == TypeKind.DECLARED
        && elementOf((DeclaredType) type).getQualifiedName().contentEquals(name);
  }

  static boolean isBoolean(TypeMirror type) {
    return type.getKind() == TypeKind.BOOLEAN || is(type, "java.lang.Boolean");
  }

  DeclaredType declared(TypeElement type, List<? extends TypeMirror> arguments) {
    int inherited = arguments.size() - type.getTypeParameters().size();
    TypeMirror[] own = arguments.subList(inherited, arguments.size()).toArray(TypeMirror[]::new);
    return inherited == 0
        ? types.getDeclaredType(type, own)
        : types.getDeclaredType(
            declared(outerOf(type).orElseThrow(), arguments.subList(0, inherited)), type, own);
  }

  DeclaredType withWildcards(TypeElement type) {
    return declared(type, Collections.nCopies(parameters(type).size(), anything()));
  }

  /**
   * Puts {@code ?} for each argument whose bound names another type parameter. Once a wildcard is
   * captured, the compiler could no longer prove that such an argument is within its bound.
   */
  DeclaredType withoutDependentArguments(DeclaredType type) {
    List<TypeMirror> arguments = arguments(type);
    List<TypeParameterElement> parameters = parameters(elementOf(type));
    for (int i = 0; i < arguments.size(); i++) {
      TypeParameterElement parameter = parameters.get(i);
      Predicate<TypeMirror> isAnother =
          part ->
              part.getKind() == TypeKind.TYPEVAR
                  && !((TypeVariable) part).asElement().equals(parameter);
      if (parameter.getBounds().stream().anyMatch(bound -> mentions(bound, isAnother))) {
        arguments.set(i, anything());
      }
    }
    return declared(elementOf(type), arguments);
  }

  TypeMirror anything() {
    return types.getWildcardType(null, null);
  }

  TypeMirror anySubtypeOf(TypeMirror bound) {
    return is(bound, "java.lang.Object") ? anything() : types.getWildcardType(bound, null);
  }

  TypeMirror object() {
    return compilation.get("java.lang.Object").asType();
  }

  /** Returns the class, interface, array or primitive that a type variable or wildcard is. */
  TypeMirror upperBound(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> upperBound(firstBound((TypeVariable) type));
      case WILDCARD -> upperBound(withoutWildcard(type));
      default -> type;
    };
  }

  TypeMirror firstBound(TypeVariable variable) {
    List<? extends TypeMirror> bounds = ((TypeParameterElement) variable.asElement()).getBounds();
    return bounds.stream()
        .<TypeMirror>map(bound -> bound)
        .filter(bound -> !is(bound, "java.lang.Object"))
        .findFirst()
        .orElseGet(this::object);
  }

  /** Returns what can be read through a type argument: {@code T} for {@code ? extends T}. */
  TypeMirror withoutWildcard(TypeMirror argument) {
    if (argument.getKind() != TypeKind.WILDCARD) {
      return argument;
    }
    TypeMirror bound = ((WildcardType) argument).getExtendsBound();
    return bound == null ? object() : withoutWildcard(bound);
  }

  /**
   * Whether the type has each supertype with one set of arguments, as Java but not Scala demands.
   */
  boolean inheritsConsistently(TypeMirror type) {
    return inheritsConsistently(type, new HashMap<>());
  }

  private boolean inheritsConsistently(TypeMirror type, Map<TypeElement, TypeMirror> seen) {
    if (type.getKind() != TypeKind.DECLARED) {
      return true;
    }
    TypeMirror earlier = seen.putIfAbsent(elementOf((DeclaredType) type), type);
    return earlier != null
        ? types.isSameType(earlier, type)
        : types.directSupertypes(type).stream().allMatch(one -> inheritsConsistently(one, seen));
  }

  /** Returns the named supertype with its type arguments, if the type has it. */
  Optional<DeclaredType> asSuper(TypeMirror type, String name) {
    TypeMirror bound = upperBound(type);
    if (bound.getKind() != TypeKind.DECLARED
        || !compilation.hierarchy(elementOf((DeclaredType) bound)).names().contains(name)) {
      return Optional.empty();
    }
    if (is(bound, name)) {
      return Optional.of((DeclaredType) bound);
    }
    return types.directSupertypes(bound).stream()
        .flatMap(supertype -> asSuper(supertype, name).stream())
        .findFirst();
  }
}
