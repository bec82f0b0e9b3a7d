package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.compiler.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Hands generated files and messages to the compiler, and remembers which files it has. */
final class Output {
  private final Filer filer;
  private final Set<Finding> findings;
  private final Set<String> done = new HashSet<>();
  private final Set<String> sources = new HashSet<>();
  private final Set<String> leftovers = new HashSet<>();
  private final Set<String> overloads = new HashSet<>();
  private int filesCreated;

  Output(Filer filer, Set<Finding> findings) {
    this.filer = filer;
    this.findings = findings;
  }

  /** Notes a top-level type that this compilation has as source code. */
  void noteSource(TypeElement root) {
    (Annotations.isGeneratedByAssay(root) ? leftovers : sources).add(Compilation.nameOf(root));
  }

  boolean isSource(TypeElement type) {
    return sources.contains(ClassName.get(type).topLevelClassName().canonicalName());
  }

  /** Notes that an entry point has an overload for a type, and returns whether that is new. */
  boolean noteOverload(ClassName entryPoint, TypeElement type) {
    return overloads.add(entryPoint.canonicalName() + " " + Compilation.nameOf(type));
  }

  boolean wrote(String canonicalName) {
    return done.contains(canonicalName);
  }

  int filesCreated() {
    return filesCreated;
  }

  void report(Finding finding) {
    findings.add(finding);
  }

  /** Gives up on one class after a fault of the processor, so that the others still appear. */
  void abandon(ClassName name, Throwable fault) {
    done.add(name.canonicalName());
    report(Finding.crash(name.canonicalName(), fault));
  }

  /** Writes a class, unless an earlier round did. */
  void write(ClassName name, List<TypeElement> origins, Supplier<String> source) {
    String canonical = name.canonicalName();
    if (!done.add(canonical)) {
      return;
    }
    try {
      String text = source.get();
      if (leftovers.contains(canonical)) {
        requireUpToDate(name, text);
        return;
      }
      try (Writer out =
          filer.createSourceFile(canonical, origins.toArray(Element[]::new)).openWriter()) {
        out.write(text);
      }
      filesCreated++;
    } catch (IOException e) {
      report(Finding.general(Problem.CANNOT_WRITE, canonical, e.getMessage()));
    } catch (RuntimeException | StackOverflowError e) {
      abandon(name, e);
    }
  }

  /** Some builds feed generated files back in as sources, and a processor may not replace those. */
  private void requireUpToDate(ClassName name, String text) {
    boolean same;
    try {
      same =
          text.contentEquals(
              filer
                  .getResource(
                      StandardLocation.SOURCE_OUTPUT,
                      name.packageName(),
                      name.simpleName() + ".java")
                  .getCharContent(true));
    } catch (IOException elsewhere) {
      same = false;
    }
    if (!same) {
      report(Finding.general(Problem.STALE_SOURCE, name.canonicalName()));
    }
  }
}
