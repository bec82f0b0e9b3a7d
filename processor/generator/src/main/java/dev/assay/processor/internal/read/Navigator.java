package dev.assay.processor.internal.read;

import static dev.assay.processor.internal.compiler.Compilation.elementOf;
import static dev.assay.processor.internal.model.Navigation.Kind.ASSERTJ_CONSTRUCTOR;
import static dev.assay.processor.internal.model.Navigation.Kind.ASSERTJ_ENTRY_POINT;
import static dev.assay.processor.internal.model.Navigation.Kind.GENERATED;
import static dev.assay.processor.internal.model.Navigation.Kind.LIST_OF_GENERATED;

import com.palantir.javapoet.TypeName;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.discover.Plan;
import dev.assay.processor.internal.discover.Target;
import dev.assay.processor.internal.model.Names;
import dev.assay.processor.internal.model.Navigation;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the most specific assert for a value: generated, else AssertJ's, else the general one. */
final class Navigator {
  private final Compilation compilation;
  private final Types types;
  private final Generics generics;
  private final Plan plan;
  private final Scope scope;

  /**
   * A generated assert, applied to one use of its type.
   *
   * @param accepted the type of value it takes
   * @param exact whether its type is free of wildcards, and the type it asserts on is {@code
   *     accepted}
   */
  record Generated(TypeName assertType, DeclaredType accepted, boolean exact) {}

  Navigator(Compilation compilation, Plan plan, Scope scope) {
    this.compilation = compilation;
    this.types = compilation.types();
    this.generics = new Generics(compilation);
    this.plan = plan;
    this.scope = scope;
  }

  /** Takes the type of a value as it is declared, which the scope may be unable to name. */
  Navigation to(TypeMirror declared) {
    TypeMirror value =
        declared.getKind().isPrimitive()
            ? types.boxedClass((PrimitiveType) declared).asType()
            : declared;
    TypeMirror visible = scope.visible(value);
    TypeMirror bound = scope.visible(generics.upperBound(visible));
    if (bound.getKind() == TypeKind.ARRAY) {
      return toArray(value, (ArrayType) bound);
    }
    DeclaredType type = (DeclaredType) bound;
    return generatedAs(type, elementOf(type))
        .map(generated -> toGenerated(value, generated))
        .or(() -> toListOfGenerated(value, type))
        .or(() -> toAssertJ(value, type))
        .or(() -> nearestGenerated(type).map(generated -> toGenerated(value, generated)))
        .orElseGet(() -> toGeneral(value, visible));
  }

  /** Returns the generated assert of the given class or supertype of a visible type. */
  Optional<Generated> generatedAs(DeclaredType type, TypeElement owner) {
    return plan.targetFor(owner, scope.packageName())
        .filter(target -> scope.canName(owner))
        .flatMap(
            target ->
                generics
                    .asSuper(type, Compilation.nameOf(owner))
                    .map(parent -> apply(target, (DeclaredType) scope.visible(parent))));
  }

  private Generated apply(Target target, DeclaredType type) {
    if (!new Scope(compilation, target.packageName(), target.type(), new TreeSet<>()).isGeneric()) {
      return new Generated(target.assertClass(), generics.withWildcards(target.type()), true);
    }
    Optional<DeclaredType> exact = scope.withoutWildcards(type);
    DeclaredType accepted = exact.orElseGet(() -> generics.withoutDependentArguments(type));
    return new Generated(
        scope.name(target.assertClass(), Generics.arguments(accepted)),
        accepted,
        exact.isPresent());
  }

  /** Returns the generated assert of the nearest supertype that has one. */
  private Optional<Generated> nearestGenerated(DeclaredType type) {
    return compilation.hierarchy(elementOf(type)).types().stream()
        // A holder for Comparable or Serializable must not take over every other type.
        .filter(parent -> !Compilation.nameOf(parent).startsWith("java."))
        .flatMap(parent -> generatedAs(type, parent).stream())
        .findFirst();
  }

  private Navigation toGenerated(TypeMirror value, Generated generated) {
    // With wildcards the compiler infers the arguments, and must start from the accepted ones.
    TypeName cast =
        generated.exact() ? cast(value, generated.accepted()) : scope.name(generated.accepted());
    return new Navigation(GENERATED, generated.assertType(), null, cast);
  }

  private Optional<Navigation> toListOfGenerated(TypeMirror value, DeclaredType type) {
    return generics
        .asSuper(type, "java.util.List")
        .map(list -> scope.visible(generics.upperBound(scope.contents(list).get(0))))
        .filter(element -> element.getKind() == TypeKind.DECLARED)
        .map(element -> (DeclaredType) element)
        // A parent's assert would take the elements' own type from extracting and its like.
        .flatMap(element -> generatedAs(element, elementOf(element)))
        .filter(Generated::exact)
        .map(
            generated -> {
              TypeMirror accepted =
                  generics.declared(
                      compilation.get("java.util.List"),
                      List.of(generics.anySubtypeOf(generated.accepted())));
              return new Navigation(
                  LIST_OF_GENERATED,
                  generated.assertType(),
                  scope.name(generated.accepted()),
                  cast(value, accepted));
            });
  }

  private Optional<Navigation> toAssertJ(TypeMirror value, DeclaredType type) {
    Set<String> parents = compilation.hierarchy(elementOf(type)).names();
    for (AssertJTypes.Entry entry : AssertJTypes.ALL) {
      if (parents.contains(entry.type())) {
        // Older versions of AssertJ lack some of the asserts.
        Optional<TypeElement> known = compilation.find(entry.assertClass().canonicalName());
        if (known.isPresent()) {
          return generics
              .asSuper(type, entry.type())
              .map(parent -> toAssertJ(value, parent, entry, known.get()));
        }
      }
    }
    return Optional.empty();
  }

  private Navigation toAssertJ(
      TypeMirror value, DeclaredType parent, AssertJTypes.Entry entry, TypeElement assertClass) {
    int arity = assertClass.getTypeParameters().size();
    List<TypeMirror> contents = scope.contents(parent);
    boolean typed = arity == contents.size();
    TypeMirror accepted =
        !typed
            ? generics.withWildcards(elementOf(parent))
            : generics.declared(
                elementOf(parent),
                entry.covariant()
                    ? contents.stream().map(generics::anySubtypeOf).toList()
                    : contents);
    // A subtype could fit several of the overloads of Assertions.assertThat.
    boolean ambiguous = entry.kind() == ASSERTJ_ENTRY_POINT && !Generics.is(value, entry.type());
    return new Navigation(
        entry.kind(),
        scope.name(
            entry.assertClass(),
            typed ? contents : Collections.nCopies(arity, generics.anything())),
        null,
        ambiguous ? scope.name(accepted) : cast(value, accepted));
  }

  private Navigation toArray(TypeMirror value, ArrayType array) {
    TypeMirror element = array.getComponentType();
    String dimensions = "ArrayAssert";
    if (element.getKind() == TypeKind.ARRAY) {
      element = ((ArrayType) element).getComponentType();
      dimensions = "2DArrayAssert";
    }
    TypeName assertType =
        element.getKind().isPrimitive()
            ? AssertJTypes.api(
                Names.capitalize(element.getKind().name().toLowerCase(Locale.ROOT)) + dimensions)
            : scope.name(AssertJTypes.api("Object" + dimensions), List.of(element));
    return new Navigation(ASSERTJ_CONSTRUCTOR, assertType, null, cast(value, array));
  }

  private Navigation toGeneral(TypeMirror value, TypeMirror visible) {
    String assertClass = "ObjectAssert";
    if (generics.asSuper(visible, "java.lang.Throwable").isPresent()) {
      assertClass = "ThrowableAssert";
    } else if (isComparableToItself(visible)) {
      assertClass = "GenericComparableAssert";
    }
    TypeName assertType = scope.name(AssertJTypes.api(assertClass), List.of(visible));
    return new Navigation(ASSERTJ_CONSTRUCTOR, assertType, null, cast(value, visible));
  }

  private boolean isComparableToItself(TypeMirror type) {
    return types.isSubtype(
        type,
        generics.declared(
            compilation.get("java.lang.Comparable"), List.of(types.getWildcardType(null, type))));
  }

  private @Nullable TypeName cast(TypeMirror value, TypeMirror accepted) {
    return scope.canName(value) && types.isSubtype(value, accepted) ? null : scope.name(accepted);
  }
}
