package dev.assay.processor.internal.compiler;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;

/** Reads annotations by name, so that the processor needs none of them on its own class path. */
public final class Annotations {
  public static final String GENERATE = "dev.assay.annotations.GenerateAssertions";
  public static final String GENERATE_FOR = "dev.assay.annotations.GenerateAssertionsFor";

  private Annotations() {}

  public static Optional<AnnotationMirror> find(Element element, String annotation) {
    return find(element, annotation::equals);
  }

  private static Optional<AnnotationMirror> find(Element element, Predicate<String> name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (name.test(Compilation.nameOf(Compilation.elementOf(mirror.getAnnotationType())))) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  /** Whether the element carries one of Assay's two annotations. */
  public static boolean isTrigger(Element element) {
    return find(element, name -> name.equals(GENERATE) || name.equals(GENERATE_FOR)).isPresent();
  }

  /** Whether this processor wrote the element, in this compilation or an earlier one. */
  public static boolean isGeneratedByAssay(Element element) {
    return find(element, name -> name.replace('$', '.').endsWith("AssaySupport.Generated"))
        .isPresent();
  }

  /** Whether the element is a JDK API that only {@code --enable-preview} allows. */
  public static boolean isPreview(Element element) {
    return find(element, name -> name.startsWith("jdk.internal.") && name.contains("Preview"))
        .isPresent();
  }

  /** Returns what is given for an attribute: nothing, its one value, or those of its array. */
  public static List<Object> values(AnnotationMirror annotation, String attribute) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        Object value = entry.getValue().getValue();
        return value instanceof List<?> array
            ? array.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
            : List.of(value);
      }
    }
    return List.of();
  }

  public static List<String> strings(AnnotationMirror annotation, String attribute) {
    return values(annotation, attribute).stream().map(Object::toString).toList();
  }
}
