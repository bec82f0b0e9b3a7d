package dev.assay.processor.internal.read;

import static dev.assay.processor.internal.compiler.Compilation.elementOf;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.discover.Plan;
import dev.assay.processor.internal.discover.Planner;
import dev.assay.processor.internal.discover.Target;
import dev.assay.processor.internal.model.AssertModel;
import dev.assay.processor.internal.model.AssertModel.Narrowing;
import dev.assay.processor.internal.model.MethodNames;
import dev.assay.processor.internal.model.Names;
import dev.assay.processor.internal.model.Omission;
import dev.assay.processor.internal.model.Property;
import dev.assay.processor.internal.model.Shape;
import dev.assay.processor.internal.model.Subject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;

/** Reads a type into the model of its assert class. */
public final class AssertReader {
  private static final Set<String> FRACTIONAL =
      Set.of("java.lang.Float", "java.lang.Double", "java.math.BigDecimal");
  private static final Map<String, TypeName> PRIMITIVE_OPTIONALS =
      Map.of(
          "java.util.OptionalInt", TypeName.INT,
          "java.util.OptionalLong", TypeName.LONG,
          "java.util.OptionalDouble", TypeName.DOUBLE);

  private final Compilation compilation;
  private final Plan plan;
  private final Generics generics;
  private final Members members;
  private final Set<String> inheritedMethods = new HashSet<>();

  /**
   * The outcome of reading one type.
   *
   * @param complete false if a property is left out for a type that a later round might bring
   */
  public record Reading(AssertModel model, boolean complete) {}

  public AssertReader(Compilation compilation, Plan plan) {
    this.compilation = compilation;
    this.plan = plan;
    this.generics = new Generics(compilation);
    this.members = new Members(compilation);
    compilation.find(Compilation.OBJECT_ASSERT).stream()
        .flatMap(base -> compilation.hierarchy(base).types().stream())
        .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
        .filter(AssertReader::isInherited)
        .map(one -> MethodNames.key(one.getSimpleName().toString(), one.getParameters().size()))
        .forEach(inheritedMethods::add);
  }

  private static boolean isInherited(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.PUBLIC)
        || method.getModifiers().contains(Modifier.PROTECTED);
  }

  /** Returns the mistakes in the annotation of a target. This needs no AssertJ. */
  public List<Finding> validate(Target target) {
    boolean hasOptions =
        !PropertyFinder.option(target.type(), "include").isEmpty()
            || !PropertyFinder.option(target.type(), "exclude").isEmpty();
    // Seen from its own package, so that a holder elsewhere finds no fault with a valid name.
    return hasOptions
        ? finder(target.type(), compilation.packageOf(target.type())).mistakes()
        : List.of();
  }

  public Reading read(Target target) {
    SortedSet<String> suppressions = new TreeSet<>();
    Scope scope = new Scope(compilation, target.packageName(), target.type(), suppressions);
    Navigator navigator = new Navigator(compilation, plan, scope);
    PropertyFinder finder = finder(target.type(), target.packageName());
    List<Omission> omissions = new ArrayList<>(finder.omissions());

    List<Property> properties = new ArrayList<>();
    boolean complete = true;
    for (PropertyFinder.Found found : finder.properties()) {
      Member member = found.member();
      Optional<String> missing = missingType(member);
      if (missing.isPresent()) {
        complete = false;
        String reason = "the compiler cannot find " + missing.get();
        omissions.add(new Omission(member.accessor().source(), reason));
        continue;
      }
      member.declarations().forEach(scope::noteUse);
      TypeMirror type = scope.visible(member.type());
      properties.add(
          new Property(
              found.name(),
              scope.name(type),
              member.accessor(),
              shape(type, scope),
              navigator.to(member.type())));
    }

    MethodNames names = new MethodNames(inheritedMethods);
    List<Narrowing> narrowings = new ArrayList<>();
    for (TypeElement subtype : Planner.permittedSubtypes(target.type())) {
      narrow(subtype, scope, navigator, names)
          .ifPresentOrElse(
              narrowings::add,
              () ->
                  omissions.add(
                      new Omission(subtype.getSimpleName().toString(), Member.NOT_ACCESSIBLE)));
    }
    if (compilation.isNamedModule()) {
      suppressions.add("exports");
    }
    Subject subject =
        new Subject(
            scope.name(target.type()),
            scope.name(scope.subject()),
            scope.declarations(),
            target.assertClass());
    return new Reading(
        new AssertModel(
            subject,
            expectationClass(subject),
            names.takeAll(properties),
            narrowings,
            omissions,
            suppressions),
        complete);
  }

  private PropertyFinder finder(TypeElement type, String fromPackage) {
    return new PropertyFinder(compilation, type, members.of(type, fromPackage));
  }

  /** A nested class would hide a class of the default package for good, as that has no prefix. */
  private ClassName expectationClass(Subject subject) {
    ClassName outer = subject.assertClass();
    return outer.nestedClass(
        Names.firstFree(
            "Expectation",
            name ->
                !name.equals(outer.simpleName())
                    && (!outer.packageName().isEmpty() || compilation.find(name).isEmpty())));
  }

  /** Returns a type that calling the member needs, and that is not on the class path. */
  private Optional<String> missingType(Member member) {
    List<TypeMirror> needed =
        new ArrayList<>(List.of(member.type(), generics.upperBound(member.type())));
    ElementFilter.methodsIn(member.declarations())
        .forEach(method -> needed.addAll(method.getThrownTypes()));
    List<String> missing = new ArrayList<>();
    for (TypeMirror type : needed) {
      Generics.mentions(
          type,
          part ->
              switch (part.getKind()) {
                case ERROR -> missing.add(part.toString());
                case DECLARED ->
                    compilation
                        .hierarchy(elementOf((DeclaredType) part))
                        .missing()
                        .map(missing::add)
                        .orElse(false);
                default -> false;
              });
    }
    return missing.stream().findFirst();
  }

  private Shape shape(TypeMirror visible, Scope scope) {
    TypeKind kind = visible.getKind();
    if (Generics.isBoolean(visible)) {
      return new Shape.Flag();
    }
    if (kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE) {
      return new Shape.Fractional();
    }
    if (kind == TypeKind.ARRAY) {
      return new Shape.Elements(scope.name(((ArrayType) visible).getComponentType()));
    }
    String name =
        kind == TypeKind.DECLARED ? Compilation.nameOf(elementOf((DeclaredType) visible)) : "";
    if (FRACTIONAL.contains(name)) {
      return new Shape.Fractional();
    }
    TypeName primitiveContent = PRIMITIVE_OPTIONALS.get(name);
    if (primitiveContent != null) {
      return new Shape.Maybe(primitiveContent);
    }
    // Path and many a tree node are iterable, but nobody thinks of them as their elements.
    String container = name.equals("java.lang.Iterable") ? name : "java.util.Collection";
    return contents(visible, container, scope)
        .<Shape>map(types -> new Shape.Elements(types.get(0)))
        .or(
            () ->
                contents(visible, "java.util.Optional", scope).map(t -> new Shape.Maybe(t.get(0))))
        .or(
            () ->
                contents(visible, "java.util.Map", scope)
                    .map(types -> new Shape.Entries(types.get(0), types.get(1))))
        .orElseGet(Shape.Plain::new);
  }

  private Optional<List<TypeName>> contents(TypeMirror type, String container, Scope scope) {
    return generics
        .asSuper(type, container)
        .map(parent -> scope.contents(parent).stream().map(scope::name).toList());
  }

  private Optional<Narrowing> narrow(
      TypeElement subtype, Scope scope, Navigator navigator, MethodNames names) {
    if (!scope.canName(subtype)) {
      return Optional.empty();
    }
    List<TypeMirror> arguments =
        Generics.parameters(subtype).stream()
            .map(parameter -> argumentFromParent(subtype, parameter, scope.subject()))
            .toList();
    return navigator
        .generatedAs(generics.declared(subtype, arguments), subtype)
        .map(
            generated ->
                new Narrowing(
                    names.take("as" + Names.capitalize(subtype.getSimpleName().toString()), 0),
                    scope.name(subtype),
                    scope.name(generated.accepted()),
                    generated.assertType()));
  }

  /** For {@code Ok<V> implements Result<V>}, a {@code Result<T>} narrows to {@code Ok<T>}. */
  private TypeMirror argumentFromParent(
      TypeElement subtype, TypeParameterElement parameter, DeclaredType parent) {
    List<TypeMirror> passed =
        generics
            .asSuper(subtype.asType(), Compilation.nameOf(elementOf(parent)))
            .map(Generics::arguments)
            .orElse(List.of());
    for (int i = 0; i < passed.size(); i++) {
      TypeMirror known = Generics.arguments(parent).get(i);
      if (passed.get(i).getKind() == TypeKind.TYPEVAR
          && ((TypeVariable) passed.get(i)).asElement().equals(parameter)
          && known.getKind() == TypeKind.TYPEVAR
          && parameter.getBounds().stream()
              .allMatch(bound -> compilation.types().isSubtype(known, bound))) {
        return known;
      }
    }
    return generics.anything();
  }
}
