package dev.assay.processor.internal.discover;

import static dev.assay.processor.internal.compiler.Compilation.nameOf;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.compiler.Problem;
import dev.assay.processor.internal.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns the annotated types and holders into a {@link Plan}. */
public final class Planner {
  private static final Set<String> NOT_TYPE_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private final Compilation compilation;
  private final ClassNames classNames;
  private final Set<String> generatedUpstream;
  private final Map<Place, Wish> wishes = new TreeMap<>(Place.ORDER);
  private final Map<Place, SortedSet<Place>> groups = new TreeMap<>(Place.ORDER);
  private final List<Finding> findings = new ArrayList<>();
  private boolean incomplete;

  /** A package to generate into, with the name of a type or the first word of entry points. */
  private record Place(String packageName, String name) {
    static final Comparator<Place> ORDER =
        Comparator.comparing(Place::name).thenComparing(Place::packageName);
  }

  /** A type that needs an assert class, which has no name yet. */
  private record Wish(TypeElement type, TypeElement trigger) {}

  private Planner(Compilation compilation, ClassNames classNames, Set<String> generatedUpstream) {
    this.compilation = compilation;
    this.classNames = classNames;
    this.generatedUpstream = generatedUpstream;
  }

  /** Plans for the given annotated types and holders. */
  public static Plan plan(
      Compilation compilation,
      List<TypeElement> triggers,
      Set<String> generatedUpstream,
      ClassNames classNames) {
    Planner planner = new Planner(compilation, classNames, generatedUpstream);
    for (TypeElement trigger : triggers) {
      Annotations.find(trigger, Annotations.GENERATE)
          .ifPresent(annotation -> planner.addAnnotated(trigger));
    }
    for (TypeElement trigger : triggers) {
      Annotations.find(trigger, Annotations.GENERATE_FOR)
          .ifPresent(annotation -> planner.addHolder(trigger, annotation));
    }
    return planner.finish();
  }

  /** Returns the permitted subtypes of a sealed type. An enum's are only its constants' bodies. */
  public static List<TypeElement> permittedSubtypes(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM || !type.getModifiers().contains(Modifier.SEALED)) {
      return List.of();
    }
    return type.getPermittedSubclasses().stream()
        .filter(subtype -> subtype.getKind() == TypeKind.DECLARED)
        .map(subtype -> Compilation.elementOf((DeclaredType) subtype))
        .sorted(Comparator.comparing(Compilation::nameOf))
        .toList();
  }

  private void addAnnotated(TypeElement type) {
    for (Element level = type; level instanceof TypeElement; level = level.getEnclosingElement()) {
      if (level.getModifiers().contains(Modifier.PRIVATE)) {
        Object culprit = level.equals(type) ? "it" : level.getSimpleName();
        findings.add(Finding.at(type, Problem.PRIVATE_TYPE, type.getSimpleName(), culprit));
        return;
      }
    }
    addWithSubtypes(type, type, Optional.empty());
  }

  private void addHolder(TypeElement holder, AnnotationMirror annotation) {
    Place group = new Place(compilation.packageOf(holder), holder.getSimpleName().toString());
    List<Object> types = Annotations.values(annotation, "types");
    List<String> packages = Annotations.strings(annotation, "packages");
    if (types.isEmpty() && packages.isEmpty()) {
      findings.add(Finding.at(holder, Problem.EMPTY_HOLDER, holder.getSimpleName()));
    }
    types.forEach(literal -> addNamedType(literal, holder, group));
    packages.forEach(name -> addPackage(name, holder, group));
  }

  private void addNamedType(Object literal, TypeElement holder, Place group) {
    if (!(literal instanceof TypeMirror mirror) || mirror.getKind() == TypeKind.ERROR) {
      // If the type never appears, the compiler says so itself.
      incomplete = true;
      return;
    }
    if (mirror.getKind() != TypeKind.DECLARED) {
      findings.add(Finding.at(holder, Problem.UNSUPPORTED_TYPE, mirror));
      return;
    }
    TypeElement type = Compilation.elementOf((DeclaredType) mirror);
    if (compilation.isAccessible(type, group.packageName())) {
      addWithSubtypes(type, holder, Optional.of(group));
    } else {
      findings.add(Finding.at(holder, Problem.INACCESSIBLE_TYPE, nameOf(type)));
    }
  }

  private void addPackage(String name, TypeElement holder, Place group) {
    List<TypeElement> types =
        !name.isEmpty() && !SourceVersion.isName(name)
            ? List.of()
            : compilation.typesIn(name).stream()
                .filter(type -> SourceVersion.isName(nameOf(type)))
                .filter(type -> compilation.isAccessible(type, group.packageName()))
                .filter(type -> !isOurs(type))
                .toList();
    if (types.isEmpty()) {
      incomplete = true;
      findings.add(Finding.at(holder, Problem.EMPTY_PACKAGE, name, holder.getSimpleName()));
    }
    for (TypeElement type : types) {
      // Libraries hold classes for optional dependencies, which must not fail the whole package.
      Optional<String> missing = compilation.hierarchy(type).missing();
      if (missing.isPresent()) {
        incomplete = true;
        String reason = "the compiler cannot find " + missing.get();
        findings.add(Finding.at(holder, Problem.LEFT_OUT, name, nameOf(type), reason));
      } else {
        addWithSubtypes(type, holder, Optional.of(group));
      }
    }
  }

  private static boolean isOurs(@Nullable Element element) {
    return element instanceof TypeElement
        && (Annotations.isGeneratedByAssay(element)
            || Annotations.find(element, Annotations.GENERATE_FOR).isPresent()
            || isOurs(element.getEnclosingElement()));
  }

  private void addWithSubtypes(TypeElement type, TypeElement trigger, Optional<Place> holder) {
    String ownPackage = compilation.packageOf(type);
    Place group = holder.orElseGet(() -> new Place(ownPackage, entryWord(ownPackage)));
    if (!compilation.isAccessible(type, group.packageName())) {
      return;
    }
    Optional<String> missing = compilation.hierarchy(type).missing();
    if (missing.isPresent()) {
      incomplete = true;
      findings.add(Finding.at(trigger, Problem.MISSING_TYPE, nameOf(type), missing.get()));
      return;
    }
    // One module cannot add classes to a package of another.
    boolean staysHome = isAnnotated(type) && compilation.isInThisModule(type);
    Place place = new Place(staysHome ? ownPackage : group.packageName(), nameOf(type));
    wishes.putIfAbsent(place, new Wish(type, trigger));
    if (groups.computeIfAbsent(group, unused -> new TreeSet<>(Place.ORDER)).add(place)) {
      permittedSubtypes(type).forEach(subtype -> addWithSubtypes(subtype, trigger, holder));
    }
  }

  /** Whether the type is annotated itself, or is generated with a sealed parent that is. */
  private boolean isAnnotated(TypeElement type) {
    return Annotations.find(type, Annotations.GENERATE).isPresent()
        || compilation.hierarchy(type).types().stream()
            .anyMatch(parent -> permittedSubtypes(parent).contains(type) && isAnnotated(parent));
  }

  private static String entryWord(String packageName) {
    String word =
        Arrays.stream(packageName.substring(packageName.lastIndexOf('.') + 1).split("_"))
            .filter(part -> !part.isEmpty())
            .map(Names::capitalize)
            .collect(Collectors.joining());
    return word.isEmpty() ? "Default" : SourceVersion.isIdentifier(word) ? word : "_" + word;
  }

  private Plan finish() {
    Map<Place, Target> targets = new HashMap<>();
    wishes.entrySet().stream()
        .sorted(Comparator.comparing(entry -> claim(entry.getValue().type())))
        .forEachOrdered(
            entry -> targets.put(entry.getKey(), name(entry.getKey(), entry.getValue())));
    List<Group> named = new ArrayList<>();
    groups.forEach(
        (group, members) ->
            named.add(
                new Group(
                    entryPoint(group, "Assertions"),
                    entryPoint(group, "Check"),
                    members.stream().map(targets::get).toList())));
    return new Plan(
        wishes.keySet().stream().map(targets::get).toList(), named, findings, incomplete);
  }

  /** Orders the claims to a name: chosen names, then top-level types, then nested ones. */
  private static int claim(TypeElement type) {
    return chosenName(type).isPresent() ? 0 : ClassName.get(type).simpleNames().size();
  }

  private static Optional<String> chosenName(TypeElement type) {
    return Annotations.find(type, Annotations.GENERATE)
        .flatMap(annotation -> Annotations.strings(annotation, "name").stream().findFirst())
        .filter(name -> !name.isEmpty());
  }

  private Target name(Place place, Wish wish) {
    TypeElement type = wish.type();
    String usual = String.join("", ClassName.get(type).simpleNames()) + "Assert";
    Optional<String> chosen = chosenName(type);
    if (chosen.isPresent() && !isClassName(chosen.get())) {
      findings.add(Finding.at(type, Problem.INVALID_NAME, chosen.get(), usual));
      chosen = Optional.empty();
    }
    ClassName name =
        classNames.take(compilation, place.packageName(), chosen.orElse(usual), place.name());
    if (chosen.isPresent() && !name.simpleName().equals(chosen.get())) {
      findings.add(Finding.at(type, Problem.NAME_TAKEN, chosen.get()));
    }
    boolean exists =
        generatedUpstream.contains(nameOf(wish.trigger()))
            && compilation.find(name.canonicalName()).isPresent();
    return new Target(type, name, wish.trigger(), exists);
  }

  private static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !NOT_TYPE_NAMES.contains(name);
  }

  private ClassName entryPoint(Place group, String suffix) {
    return classNames.take(compilation, group.packageName(), group.name() + suffix, "");
  }
}
