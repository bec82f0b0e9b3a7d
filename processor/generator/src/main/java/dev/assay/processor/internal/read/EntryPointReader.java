package dev.assay.processor.internal.read;

import static dev.assay.processor.internal.compiler.Compilation.nameOf;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.discover.Group;
import dev.assay.processor.internal.discover.Target;
import dev.assay.processor.internal.model.EntryPointModel;
import dev.assay.processor.internal.model.EntryPointModel.Overload;
import dev.assay.processor.internal.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads a group of types into the models of its entry points. */
public final class EntryPointReader {
  private static final String METHOD = "assertThat";

  private final Compilation compilation;
  private final Generics generics;

  /** The erased parameter types of the {@code assertThat} methods that AssertJ has itself. */
  private final Set<String> assertJOverloads = new HashSet<>();

  public EntryPointReader(Compilation compilation) {
    this.compilation = compilation;
    this.generics = new Generics(compilation);
    compilation
        .find(Compilation.CHECK)
        .or(() -> compilation.find("org.assertj.core.api.StandardSoftAssertionsProvider"))
        .stream()
        .flatMap(provider -> compilation.hierarchy(provider).types().stream())
        .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
        .forEach(this::noteOverload);
  }

  private void noteOverload(ExecutableElement method) {
    if (method.getSimpleName().contentEquals(METHOD) && method.getParameters().size() == 1) {
      TypeMirror erased = compilation.types().erasure(method.getParameters().get(0).asType());
      if (erased.getKind() == TypeKind.DECLARED) {
        assertJOverloads.add(nameOf(Compilation.elementOf((DeclaredType) erased)));
      }
    }
  }

  /** Reads the class of static methods, which inherits nothing. */
  public EntryPointModel readAssertions(Group group) {
    return read(group.assertions(), group, Set.of());
  }

  /** Reads the subclass of {@code Check}, which cannot redeclare one of AssertJ's overloads. */
  public EntryPointModel readCheck(Group group) {
    return read(group.check(), group, assertJOverloads);
  }

  private EntryPointModel read(ClassName name, Group group, Set<String> inherited) {
    Map<String, Target> targets = new TreeMap<>();
    group.targets().forEach(target -> targets.put(nameOf(target.type()), target));
    SortedSet<String> suppressions = new TreeSet<>();
    if (compilation.isNamedModule()) {
      suppressions.add("exports");
    }
    List<Overload> overloads = new ArrayList<>();
    targets.forEach(
        (type, target) -> {
          String method =
              Names.firstFree(METHOD, one -> !one.equals(METHOD) || !inherited.contains(type));
          overloads.add(overload(method, target.type(), target, name.packageName(), suppressions));
        });
    for (TypeElement subtype : neighbours(group, name.packageName())) {
      if (!targets.containsKey(nameOf(subtype)) && !assertJOverloads.contains(nameOf(subtype))) {
        tieBreaker(subtype, targets)
            .map(target -> overload(METHOD, subtype, target, name.packageName(), suppressions))
            .ifPresent(overloads::add);
      }
    }
    return new EntryPointModel(name, overloads, suppressions);
  }

  private Overload overload(
      String method,
      TypeElement parameter,
      Target target,
      String packageName,
      SortedSet<String> suppressions) {
    if (parameter.getKind().isInterface()) {
      // Nobody asserts on a bare lambda, which could fit several of the overloads.
      suppressions.add("overloads");
    }
    Scope scope = new Scope(compilation, packageName, parameter, suppressions);
    boolean generic =
        new Scope(compilation, target.packageName(), target.type(), new TreeSet<>()).isGeneric();
    TypeMirror asserted =
        scope.visible(generics.asSuper(scope.subject(), nameOf(target.type())).orElseThrow());
    return new Overload(
        method,
        scope.declarations(),
        scope.name(scope.subject()),
        scope.name(
            target.assertClass(),
            generic ? Generics.arguments((DeclaredType) asserted) : List.of()));
  }

  /** Returns the types that share a package with one of the group's extensible types. */
  private List<TypeElement> neighbours(Group group, String fromPackage) {
    return group.targets().stream()
        .map(Target::type)
        .filter(type -> !type.getModifiers().contains(Modifier.FINAL))
        .map(compilation::packageOf)
        .distinct()
        .sorted()
        .flatMap(name -> compilation.typesIn(name).stream())
        .filter(type -> compilation.isAccessible(type, fromPackage))
        .filter(type -> compilation.hierarchy(type).missing().isEmpty())
        .toList();
  }

  /**
   * A type with no assert of its own can fit two overloads equally well, as an enum that implements
   * a generated interface does. It then needs an overload too, which leads to its nearest parent.
   */
  private Optional<Target> tieBreaker(TypeElement type, Map<String, Target> targets) {
    List<TypeElement> fitting =
        compilation.hierarchy(type).types().stream()
            .filter(parent -> !nameOf(parent).equals("java.lang.Object"))
            .filter(
                one -> targets.containsKey(nameOf(one)) || assertJOverloads.contains(nameOf(one)))
            .toList();
    List<TypeElement> best =
        fitting.stream()
            .filter(one -> fitting.stream().noneMatch(other -> isBelow(other, one)))
            .toList();
    return best.size() < 2
        ? Optional.empty()
        : best.stream()
            .flatMap(one -> Optional.ofNullable(targets.get(nameOf(one))).stream())
            .findFirst();
  }

  private boolean isBelow(TypeElement subtype, TypeElement parent) {
    return !subtype.equals(parent)
        && compilation.hierarchy(subtype).names().contains(nameOf(parent));
  }
}
