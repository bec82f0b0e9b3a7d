package dev.assay.processor.internal.read;

import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.model.Accessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Lists the members of a type that yield a value, inherited ones too. */
final class Members {
  /** Every record and enum has these; they say nothing about the user's type. */
  private static final Set<String> PLUMBING =
      Set.of("java.lang.Object", "java.lang.Record", "java.lang.constant.Constable");

  private final Compilation compilation;
  private final Types types;
  private final Map<TypeElement, List<Element>> declared = new HashMap<>();

  /**
   * The members of one type, in the order of their names, because compilers differ in theirs.
   *
   * @param fieldNames the names of all instance fields, private ones too
   */
  record Listing(List<Member> members, SortedSet<String> fieldNames) {}

  Members(Compilation compilation) {
    this.compilation = compilation;
    this.types = compilation.types();
  }

  Listing of(TypeElement type, String fromPackage) {
    Map<String, List<ExecutableElement>> methods = new TreeMap<>();
    Map<String, Member> fields = new TreeMap<>();
    SortedSet<String> fieldNames = new TreeSet<>();
    Set<String> hiding = new TreeSet<>();
    Set<String> accessibleMethods = new TreeSet<>();
    boolean withinPackage = true;
    for (TypeElement owner : compilation.hierarchy(type).types()) {
      boolean local = compilation.packageOf(owner).equals(fromPackage);
      // A package-private member is not inherited through a class of another package.
      withinPackage &= local;
      for (Element member : declared.computeIfAbsent(owner, Members::candidatesIn)) {
        String name = member.getSimpleName().toString();
        Set<Modifier> modifiers = member.getModifiers();
        boolean isPrivate = modifiers.contains(Modifier.PRIVATE);
        boolean accessible =
            modifiers.contains(Modifier.PUBLIC)
                || (modifiers.contains(Modifier.PROTECTED) ? local : withinPackage && !isPrivate);
        if (member.getKind() == ElementKind.METHOD) {
          methods
              .computeIfAbsent(name, unused -> new ArrayList<>())
              .add((ExecutableElement) member);
          if (accessible) {
            accessibleMethods.add(name);
          }
        } else if (hiding.add(name) && !modifiers.contains(Modifier.STATIC)) {
          fieldNames.add(name);
          if (accessible) {
            fields.put(name, field(type, member));
          }
        }
      }
    }
    if (type.getKind() == ElementKind.ENUM) {
      // With --release, the compiler shows no private field of the JDK.
      fieldNames.addAll(List.of("name", "ordinal"));
    }
    // Kotlin may implement a method that returns a value by one that returns void.
    methods.values().removeIf(all -> all.get(0).getReturnType().getKind() == TypeKind.VOID);
    List<Member> members = new ArrayList<>();
    methods.forEach(
        (name, overrides) ->
            members.add(method(type, overrides, accessibleMethods.contains(name))));
    members.addAll(fields.values());
    return new Listing(members, fieldNames);
  }

  private static List<Element> candidatesIn(TypeElement owner) {
    if (PLUMBING.contains(Compilation.nameOf(owner))) {
      return List.of();
    }
    return owner.getEnclosedElements().stream()
        .<Element>map(member -> member)
        .filter(member -> member.getKind() == ElementKind.FIELD || takesNoArguments(member))
        .filter(member -> !Annotations.isPreview(member))
        .toList();
  }

  private static boolean takesNoArguments(Element member) {
    return member.getKind() == ElementKind.METHOD
        && !member.getModifiers().contains(Modifier.STATIC)
        && !member.getModifiers().contains(Modifier.PRIVATE)
        && ((ExecutableElement) member).getParameters().isEmpty();
  }

  private Member field(TypeElement type, Element field) {
    Accessor accessor = new Accessor(field.getSimpleName().toString(), true, false);
    return new Member(
        accessor, typeIn(type, field), List.of(field), false, obstacle(type, List.of(field), true));
  }

  private Member method(TypeElement type, List<ExecutableElement> overrides, boolean accessible) {
    Optional<ExecutableType> called = mostSpecific(type, overrides);
    ExecutableType chosen = called.orElseGet(() -> (ExecutableType) overrides.get(0).asType());
    boolean throwsChecked = chosen.getThrownTypes().stream().anyMatch(this::isChecked);
    return new Member(
        new Accessor(overrides.get(0).getSimpleName().toString(), false, throwsChecked),
        chosen.getReturnType(),
        overrides,
        overrides.stream().anyMatch(Members::isAbstract),
        called.isEmpty()
            ? Optional.of("ambiguous in Java")
            : obstacle(type, overrides, accessible));
  }

  /** Returns the declaration that a call means. Scala's traits can leave Java without one. */
  private Optional<ExecutableType> mostSpecific(TypeElement type, List<ExecutableElement> all) {
    boolean inClass = !ownerOf(all.get(0)).getKind().isInterface();
    boolean implemented = inClass && !isAbstract(all.get(0));
    List<ExecutableElement> rivals =
        all.stream()
            .filter(one -> !implemented || ownerOf(one).equals(ownerOf(all.get(0))))
            .filter(one -> !(inClass && one.isDefault()))
            .filter(one -> all.stream().noneMatch(other -> overrides(other, one)))
            .toList();
    if (rivals.size() > 1 && !rivals.stream().allMatch(Members::isAbstract)) {
      return Optional.empty();
    }
    List<ExecutableType> typed =
        rivals.stream().map(one -> (ExecutableType) typeIn(type, one)).toList();
    return narrowest(typed, result -> result).or(() -> narrowest(typed, types::erasure));
  }

  private Optional<ExecutableType> narrowest(
      List<ExecutableType> methods, UnaryOperator<TypeMirror> view) {
    List<TypeMirror> results =
        methods.stream().map(one -> view.apply(one.getReturnType())).toList();
    return IntStream.range(0, methods.size())
        .filter(
            i ->
                results.size() == 1
                    || results.stream().allMatch(other -> types.isSubtype(results.get(i), other)))
        .mapToObj(methods::get)
        .findFirst();
  }

  private boolean overrides(Element method, Element other) {
    return !ownerOf(method).equals(ownerOf(other))
        && compilation
            .hierarchy(ownerOf(method))
            .names()
            .contains(Compilation.nameOf(ownerOf(other)));
  }

  private static TypeElement ownerOf(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  private static boolean isAbstract(Element method) {
    return method.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Classes compiled from other languages can have members that Java source cannot call. */
  private static Optional<String> obstacle(
      TypeElement type, List<? extends Element> declarations, boolean accessible) {
    if (!accessible) {
      return Optional.of(Member.NOT_ACCESSIBLE);
    }
    if (!SourceVersion.isName(declarations.get(0).getSimpleName())) {
      return Optional.of("not a Java name");
    }
    boolean onlySynthetic =
        type.getKind() == ElementKind.CLASS
            && !type.getModifiers().contains(Modifier.ABSTRACT)
            && declarations.stream().allMatch(Members::isAbstract);
    return onlySynthetic ? Optional.of("implemented only by a synthetic method") : Optional.empty();
  }

  private TypeMirror typeIn(TypeElement type, Element member) {
    TypeElement owner = ownerOf(member);
    return owner.equals(type) || Generics.parameters(owner).isEmpty()
        ? member.asType()
        : types.asMemberOf((DeclaredType) type.asType(), member);
  }

  private boolean isChecked(TypeMirror thrown) {
    if (thrown.getKind() != TypeKind.DECLARED) {
      return true;
    }
    Set<String> parents =
        compilation.hierarchy(Compilation.elementOf((DeclaredType) thrown)).names();
    return !parents.contains("java.lang.RuntimeException") && !parents.contains("java.lang.Error");
  }
}
