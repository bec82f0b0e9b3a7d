package dev.assay.processor.internal.read;

import static dev.assay.processor.internal.compiler.Compilation.elementOf;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * A place in generated code: a package, and the type variables declared there. It knows which types
 * can be written there, writes them, and notes the warnings that doing so would cause.
 */
final class Scope {
  private final Compilation compilation;
  private final Generics generics;
  private final String packageName;
  private final SortedSet<String> suppressions;
  private final Map<Element, String> variables = new LinkedHashMap<>();
  private final DeclaredType subject;

  /** Declares the subject's type variables, unless their bounds cannot be written here. */
  Scope(
      Compilation compilation,
      String packageName,
      TypeElement subject,
      SortedSet<String> suppressions) {
    this.compilation = compilation;
    this.generics = new Generics(compilation);
    this.packageName = packageName;
    this.suppressions = suppressions;
    List<TypeParameterElement> parameters = Generics.parameters(subject);
    for (TypeParameterElement parameter : parameters) {
      String wanted = parameter.getSimpleName().toString();
      variables.put(parameter, Names.firstFree(wanted, name -> !variables.containsValue(name)));
    }
    if (parameters.stream()
        .flatMap(one -> one.getBounds().stream())
        .allMatch(bound -> canName(bound) && generics.inheritsConsistently(bound))) {
      this.subject = (DeclaredType) subject.asType();
    } else {
      variables.clear();
      this.subject = generics.withWildcards(subject);
    }
  }

  String packageName() {
    return packageName;
  }

  DeclaredType subject() {
    return subject;
  }

  boolean isGeneric() {
    return !variables.isEmpty();
  }

  /** Returns the type variables as they are declared, with their bounds. */
  List<TypeVariableName> declarations() {
    List<TypeVariableName> declarations = new ArrayList<>();
    variables.forEach(
        (parameter, name) -> {
          List<? extends TypeMirror> bounds = ((TypeParameterElement) parameter).getBounds();
          declarations.add(
              TypeVariableName.get(name, bounds.stream().map(this::name).toArray(TypeName[]::new)));
        });
    return declarations;
  }

  boolean canName(TypeMirror type) {
    return !Generics.mentions(
        type,
        part ->
            switch (part.getKind()) {
              case DECLARED ->
                  !canName(elementOf((DeclaredType) part))
                      || Generics.hasRawArgumentForGenericBound((DeclaredType) part);
              case TYPEVAR -> !variables.containsKey(((TypeVariable) part).asElement());
              // Substitution can leave a wildcard where Java has no syntax for one.
              case ARRAY -> ((ArrayType) part).getComponentType().getKind() == TypeKind.WILDCARD;
              case WILDCARD -> hasWildcardAsBound((WildcardType) part);
              case ERROR, INTERSECTION -> true;
              default -> false;
            });
  }

  boolean canName(TypeElement type) {
    return compilation.isAccessible(type, packageName);
  }

  private static boolean hasWildcardAsBound(WildcardType wildcard) {
    TypeMirror bound =
        wildcard.getExtendsBound() == null ? wildcard.getSuperBound() : wildcard.getExtendsBound();
    return bound != null && bound.getKind() == TypeKind.WILDCARD;
  }

  /** Returns the type if it can be written here and is not raw, or else its nearest such parent. */
  TypeMirror visible(TypeMirror type) {
    return visible(type, new HashSet<>());
  }

  /** The elements being replaced are tracked, since a bound may lead back to them. */
  private TypeMirror visible(TypeMirror type, Set<Element> replacing) {
    return switch (type.getKind()) {
      case ARRAY ->
          compilation
              .types()
              .getArrayType(visible(((ArrayType) type).getComponentType(), replacing));
      case WILDCARD -> visible(generics.withoutWildcard(type), replacing);
      case TYPEVAR -> {
        TypeVariable variable = (TypeVariable) type;
        yield canName(type)
            ? type
            : replace(variable.asElement(), generics.firstBound(variable), replacing);
      }
      case DECLARED -> visibleClass((DeclaredType) type, replacing);
      default -> type.getKind().isPrimitive() ? type : generics.object();
    };
  }

  private TypeMirror visibleClass(DeclaredType type, Set<Element> replacing) {
    TypeElement element = elementOf(type);
    if (!canName(element)) {
      TypeMirror parent =
          compilation.hierarchy(element).types().stream()
              .filter(one -> canName(one) && !Generics.is(one.asType(), "java.lang.Object"))
              .findFirst()
              .<TypeMirror>flatMap(one -> generics.asSuper(type, Compilation.nameOf(one)))
              .orElseGet(generics::object);
      return replace(element, parent, replacing);
    }
    if (Generics.isRaw(type) || Generics.hasRawArgumentForGenericBound(type)) {
      return generics.withWildcards(element);
    }
    if (canName(type)) {
      return type;
    }
    return generics.declared(
        element,
        Generics.arguments(type).stream()
            .map(one -> canName(one) ? one : generics.anySubtypeOf(visible(one, replacing)))
            .toList());
  }

  private TypeMirror replace(Element element, TypeMirror replacement, Set<Element> replacing) {
    Set<Element> deeper = new HashSet<>(replacing);
    return deeper.add(element) ? visible(replacement, deeper) : generics.object();
  }

  /**
   * Returns what can be read from a container: its type arguments, visible and without {@code ?}.
   */
  List<TypeMirror> contents(DeclaredType container) {
    DeclaredType typed =
        Generics.isRaw(container) ? generics.withWildcards(elementOf(container)) : container;
    return Generics.arguments(typed).stream().map(this::visible).toList();
  }

  /**
   * Replaces the wildcards of a visible type by their bounds, where the result is a valid type. An
   * assert only reads, so this is safe, and it lets a caller pass expected values.
   */
  Optional<DeclaredType> withoutWildcards(DeclaredType type) {
    List<TypeMirror> arguments = Generics.arguments(type);
    if (arguments.stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      return Optional.of(type);
    }
    List<TypeParameterElement> parameters = Generics.parameters(elementOf(type));
    for (int i = 0; i < arguments.size(); i++) {
      List<? extends TypeMirror> bounds = parameters.get(i).getBounds();
      TypeMirror bound = bounds.isEmpty() ? generics.object() : bounds.get(0);
      if (bounds.size() > 1
          || Generics.mentions(bound, part -> part.getKind() == TypeKind.TYPEVAR)
          || !canName(bound)) {
        return Optional.empty();
      }
      TypeMirror read = generics.withoutWildcard(arguments.get(i));
      arguments.set(i, compilation.types().isSubtype(read, bound) ? read : bound);
    }
    return Optional.of(generics.declared(elementOf(type), arguments));
  }

  /** Writes a type that {@linkplain #canName can be named}, without its annotations. */
  TypeName name(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(name(((ArrayType) type).getComponentType()));
      case DECLARED -> nameClass((DeclaredType) type);
      case TYPEVAR ->
          TypeVariableName.get(
              variables.getOrDefault(((TypeVariable) type).asElement(), type.toString()));
      case WILDCARD -> {
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield lower != null
            ? WildcardTypeName.supertypeOf(name(lower))
            : WildcardTypeName.subtypeOf(name(generics.withoutWildcard(type)));
      }
      default -> TypeName.get(compilation.types().getPrimitiveType(type.getKind()));
    };
  }

  /** Writes a class with type arguments, if there are any. */
  TypeName name(ClassName generic, List<? extends TypeMirror> arguments) {
    return arguments.isEmpty()
        ? generic
        : ParameterizedTypeName.get(
            generic, arguments.stream().map(this::name).toArray(TypeName[]::new));
  }

  ClassName name(TypeElement type) {
    for (Element level = type;
        level instanceof TypeElement one;
        level = one.getEnclosingElement()) {
      noteUse(one);
    }
    return ClassName.get(type);
  }

  private TypeName nameClass(DeclaredType type) {
    TypeElement element = elementOf(type);
    ClassName raw = name(element);
    if (Generics.isRaw(type)) {
      suppressions.addAll(List.of("rawtypes", "unchecked"));
      return raw;
    }
    if (Generics.arguments(type).size() > type.getTypeArguments().size()
        && name(type.getEnclosingType()) instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(
          raw.simpleName(), type.getTypeArguments().stream().map(this::name).toList());
    }
    return name(raw, type.getTypeArguments());
  }

  /** Notes that the generated code refers to a type or member. */
  void noteUse(Element element) {
    if (compilation.elements().isDeprecated(element)
        || Annotations.find(element, "java.lang.Deprecated").isPresent()) {
      suppressions.addAll(List.of("deprecation", "removal"));
    }
  }
}
