package dev.assay.processor.internal.compiler;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A message for the user. It holds its place by name, because it is printed only in the last round:
 * an earlier error would stop the compiler before the other types are generated.
 *
 * @param place the canonical name of the annotated type to point at, or empty for none
 */
public record Finding(Kind kind, String text, String place) {
  public static Finding at(TypeElement place, Problem problem, Object... arguments) {
    return new Finding(problem.kind(), problem.text(arguments), Compilation.nameOf(place));
  }

  public static Finding general(Problem problem, @Nullable Object... arguments) {
    return new Finding(problem.kind(), problem.text(arguments), "");
  }

  /** Describes a fault of the processor itself. */
  public static Finding crash(String subject, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    return general(Problem.INTERNAL_ERROR, subject, trace);
  }

  public void print(Messager messager, Compilation compilation) {
    Optional<TypeElement> type = place.isEmpty() ? Optional.empty() : compilation.find(place);
    if (type.isEmpty()) {
      messager.printMessage(kind, text);
      return;
    }
    AnnotationMirror trigger =
        Annotations.find(type.get(), Annotations.GENERATE)
            .or(() -> Annotations.find(type.get(), Annotations.GENERATE_FOR))
            .orElse(null);
    messager.printMessage(kind, text, type.get(), trigger);
  }
}
