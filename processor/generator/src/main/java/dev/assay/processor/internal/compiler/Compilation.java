package dev.assay.processor.internal.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the code being compiled can see. Valid for one round, as the compiler's elements are. */
public final class Compilation {
  public static final String OBJECT_ASSERT = "org.assertj.core.api.AbstractObjectAssert";
  public static final String CHECK = "dev.assay.Check";

  private final Elements elements;
  private final Types types;
  private final @Nullable ModuleElement module;
  private final Map<String, Optional<TypeElement>> byName = new HashMap<>();
  private final Map<String, List<TypeElement>> byPackage = new HashMap<>();
  private final Map<TypeElement, Hierarchy> hierarchies = new HashMap<>();
  private final Map<TypeElement, Boolean> reachable = new HashMap<>();

  /**
   * A type and its supertypes: the classes from the nearest up, then the interfaces.
   *
   * @param missing a supertype that the compiler cannot find
   */
  public record Hierarchy(List<TypeElement> types, Set<String> names, Optional<String> missing) {}

  /** Takes the name of the module being compiled, which is empty for the unnamed module. */
  public Compilation(ProcessingEnvironment environment, String moduleName) {
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
    module = moduleName.isEmpty() ? null : elements.getModuleElement(moduleName);
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  public static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  public static TypeElement elementOf(DeclaredType type) {
    return (TypeElement) type.asElement();
  }

  public String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  /** Returns the name of the element's module, which is empty for the unnamed module. */
  public String moduleOf(Element element) {
    ModuleElement owner = elements.getModuleOf(element);
    return owner == null || owner.isUnnamed() ? "" : owner.getQualifiedName().toString();
  }

  public boolean isNamedModule() {
    return module != null;
  }

  public boolean isInThisModule(Element element) {
    return moduleOf(element).equals(module == null ? "" : moduleOf(module));
  }

  /** Looks a type up by its canonical name. */
  public Optional<TypeElement> find(String name) {
    return byName.computeIfAbsent(name, this::lookUp);
  }

  /** Returns a type that is known to be there, such as one of the JDK. */
  public TypeElement get(String name) {
    return find(name).orElseThrow(() -> new IllegalStateException("Cannot find " + name));
  }

  private Optional<TypeElement> lookUp(String name) {
    return Optional.ofNullable(
            module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name))
        .filter(type -> type.asType().getKind() == TypeKind.DECLARED);
  }

  /** Returns the types of a package, nested ones too, in the order of their names. */
  public List<TypeElement> typesIn(String packageName) {
    return byPackage.computeIfAbsent(packageName, this::listTypes);
  }

  private List<TypeElement> listTypes(String packageName) {
    List<TypeElement> found = new ArrayList<>();
    Set<PackageElement> packages = new LinkedHashSet<>();
    Optional.ofNullable(elements.getPackageElement(packageName)).ifPresent(packages::add);
    packages.addAll(elements.getAllPackageElements(packageName));
    packages.forEach(packageElement -> addEnclosedTypes(packageElement, found));
    found.sort(Comparator.comparing(Compilation::nameOf));
    return found;
  }

  /** Adds the types that an element encloses, at any depth. */
  public static void addEnclosedTypes(Element parent, List<TypeElement> found) {
    for (TypeElement type : ElementFilter.typesIn(parent.getEnclosedElements())) {
      found.add(type);
      addEnclosedTypes(type, found);
    }
  }

  public Hierarchy hierarchy(TypeElement type) {
    return hierarchies.computeIfAbsent(type, Compilation::walk);
  }

  private static Hierarchy walk(TypeElement start) {
    Set<TypeElement> found = new LinkedHashSet<>();
    String missing = null;
    Deque<TypeMirror> queue = new ArrayDeque<>(List.of(start.asType()));
    while (!queue.isEmpty()) {
      TypeMirror next = queue.removeFirst();
      if (next.getKind() == TypeKind.ERROR) {
        missing = next.toString();
      } else if (next.getKind() == TypeKind.DECLARED) {
        TypeElement type = elementOf((DeclaredType) next);
        if (found.add(type)) {
          queue.addFirst(type.getSuperclass());
          queue.addAll(type.getInterfaces());
        }
      }
    }
    return new Hierarchy(
        List.copyOf(found),
        found.stream().map(Compilation::nameOf).collect(Collectors.toSet()),
        Optional.ofNullable(missing));
  }

  /** Whether source code in the given package of this compilation can name the type. */
  public boolean isAccessible(TypeElement type, String fromPackage) {
    String home = packageOf(type);
    boolean samePackage = home.equals(fromPackage);
    if (home.isEmpty() && !samePackage) {
      return false;
    }
    Element level = type;
    for (; level instanceof TypeElement; level = level.getEnclosingElement()) {
      Set<Modifier> modifiers = level.getModifiers();
      if (modifiers.contains(Modifier.PRIVATE)
          || isInnerTypeThatJavaLacks(level)
          || !(samePackage || modifiers.contains(Modifier.PUBLIC))) {
        return false;
      }
    }
    return level instanceof PackageElement && reachable.computeIfAbsent(type, this::isReachable);
  }

  /** Scala has inner interfaces and inner classes of interfaces. Java cannot write their types. */
  private static boolean isInnerTypeThatJavaLacks(Element type) {
    return !type.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingElement() instanceof TypeElement outer
        && !outer.getTypeParameters().isEmpty()
        && (outer.getKind().isInterface() || type.getKind().isInterface());
  }

  /** Rules out types that another module hides, and those that only a class file can name. */
  private boolean isReachable(TypeElement type) {
    return find(nameOf(type)).isPresent() && isExported(type) && !Annotations.isPreview(type);
  }

  private boolean isExported(TypeElement type) {
    ModuleElement owner = elements.getModuleOf(type);
    if (owner == null
        || owner.isUnnamed()
        || isInThisModule(type)
        || elements.isAutomaticModule(owner)) {
      return true;
    }
    String home = packageOf(type);
    return ElementFilter.exportsIn(owner.getDirectives()).stream()
        .filter(export -> export.getPackage().getQualifiedName().contentEquals(home))
        .map(ModuleElement.ExportsDirective::getTargetModules)
        .anyMatch(to -> to == null || to.isEmpty() || to.stream().anyMatch(this::isInThisModule));
  }
}
