package dev.assay.processor.internal.discover;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.model.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Gives each generated class a name that is free in its package, and keeps it across rounds. */
public final class ClassNames {
  private final Map<Request, ClassName> given = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private record Request(String packageName, String wanted, String owner) {}

  /** Returns the same name whenever the same owner asks for it. */
  ClassName take(Compilation compilation, String packageName, String wanted, String owner) {
    return given.computeIfAbsent(
        new Request(packageName, wanted, owner),
        request ->
            ClassName.get(
                packageName,
                Names.firstFree(
                    wanted, name -> claim(compilation, ClassName.get(packageName, name)))));
  }

  private boolean claim(Compilation compilation, ClassName name) {
    boolean usersOwn =
        compilation
            .find(name.canonicalName())
            .filter(existing -> !Annotations.isGeneratedByAssay(existing))
            .isPresent();
    // Names that differ only in case are one file on Windows and macOS.
    return !usersOwn && taken.add(name.canonicalName().toLowerCase(Locale.ROOT));
  }
}
