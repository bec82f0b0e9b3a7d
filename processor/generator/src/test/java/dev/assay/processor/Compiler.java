package dev.assay.processor;

import java.util.List;
import java.util.function.Supplier;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** The compilers that the processor must work in. */
enum Compiler {
  JAVAC(ToolProvider::getSystemJavaCompiler, "-Xlint:all", "-Werror", "-Xmaxerrs", "30"),
  ECJ(EclipseCompiler::new, "-17", "-warn:none");

  @SuppressWarnings("ImmutableEnumChecker") // Both suppliers are stateless.
  private final Supplier<JavaCompiler> factory;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> options;

  Compiler(Supplier<JavaCompiler> factory, String... options) {
    this.factory = factory;
    this.options = List.of(options);
  }

  JavaCompiler create() {
    return factory.get();
  }

  List<String> options() {
    return options;
  }
}
