package dev.assay.processor.internal.read;

import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.model.Accessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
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
        .filter(member -> member.getKind() == ElementKind.FIELD || yieldsValue(member))
        .filter(member -> !Annotations.isPreview(member))
        .toList();
  }

  private static boolean yieldsValue(Element member) {
    return member.getKind() == ElementKind.METHOD
        && !member.getModifiers().contains(Modifier.STATIC)
        && !member.getModifiers().contains(Modifier.PRIVATE)
        && ((ExecutableElement) member).getParameters().isEmpty()
        && ((ExecutableElement) member).getReturnType().getKind() != TypeKind.VOID;
  }

  private Member field(TypeElement type, Element field) {
    Accessor accessor = new Accessor(field.getSimpleName().toString(), true, false);
    return new Member(accessor, typeIn(type, field), List.of(field), false, true);
  }

  private Member method(TypeElement type, List<ExecutableElement> overrides, boolean accessible) {
    ExecutableType chosen = (ExecutableType) typeIn(type, overrides.get(0));
    // A class's own method is the most specific. Among interfaces, any may narrow the result.
    if (overrides.get(0).getModifiers().contains(Modifier.ABSTRACT)
        || overrides.get(0).isDefault()) {
      for (ExecutableElement other : overrides.subList(1, overrides.size())) {
        ExecutableType candidate = (ExecutableType) typeIn(type, other);
        if (types.isSubtype(candidate.getReturnType(), chosen.getReturnType())
            && !types.isSubtype(chosen.getReturnType(), candidate.getReturnType())) {
          chosen = candidate;
        }
      }
    }
    boolean throwsChecked = chosen.getThrownTypes().stream().anyMatch(this::isChecked);
    return new Member(
        new Accessor(overrides.get(0).getSimpleName().toString(), false, throwsChecked),
        chosen.getReturnType(),
        overrides,
        overrides.stream().anyMatch(one -> one.getModifiers().contains(Modifier.ABSTRACT)),
        accessible);
  }

  private TypeMirror typeIn(TypeElement type, Element member) {
    TypeElement owner = (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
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
