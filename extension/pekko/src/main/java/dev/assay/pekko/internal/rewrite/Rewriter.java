package dev.assay.pekko.internal.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Defines edited copies of a few classes before their loader reads the originals. That needs no
 * agent and opens no module, so the JVM has nothing to warn about.
 */
public final class Rewriter {

  private static final String SWITCH = "assay.pekko.rewrite";
  private static final ClassLoader LOADER = Rewriter.class.getClassLoader();

  private static @Nullable List<String> problems;

  private Rewriter() {}

  /**
   * Makes sure that every hook is in place, as a test could otherwise pass by accident.
   *
   * @throws IllegalStateException naming each feature that is out of control, and why
   */
  public static void require() {
    List<String> found = install();
    if (!found.isEmpty()) {
      throw new IllegalStateException(
          "PekkoHarness cannot control Pekko in this JVM:\n  " + String.join("\n  ", found));
    }
  }

  /** Acts once. It never throws, because a run may not need the harness at all. */
  static synchronized List<String> install() {
    if (problems == null) {
      problems = rewriteAll(System.getProperty(SWITCH, "on").strip());
    }
    return problems;
  }

  private static List<String> rewriteAll(String setting) {
    if (setting.equalsIgnoreCase("off")) {
      return List.of(SWITCH + " is off. Run these tests in a JVM without that setting.");
    }
    if (!setting.equalsIgnoreCase("on")) {
      return List.of(SWITCH + " is \"" + setting + "\", but must be on or off.");
    }
    if (LOADER.getResource("org/apache/pekko/actor/typed/Behavior.class") == null) {
      return List.of("pekko-actor-typed is not on the class path.");
    }
    List<String> found = new ArrayList<>();
    for (Target target : Target.ALL) {
      try {
        rewrite(target, target.name(), new HashSet<>());
      } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
        String reason =
            e.getClass() == LinkageError.class
                ? "was loaded before the JUnit launcher started"
                : "cannot be rewritten (" + e + ")";
        found.add(target.feature() + ": " + target.name().replace('/', '.') + " " + reason);
      }
    }
    return found;
  }

  private static void rewrite(Target target, String name, Set<String> seen)
      throws IOException, ReflectiveOperationException {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    Editor editor = new Editor(target.edit(), writer);
    try (InputStream original = LOADER.getResourceAsStream(name + ".class")) {
      if (original != null) {
        new ClassReader(original).accept(editor, 0);
      }
    }
    // Nested classes first: defining a class verifies it, which may load them as they are.
    for (String inner : editor.innerClasses) {
      if (!target.required() && inner.startsWith(name + "$") && seen.add(inner)) {
        rewrite(target, inner, seen);
      }
    }
    if (editor.places >= target.edit().places) {
      define(target, writer.toByteArray());
    } else if (target.required()) {
      throw new IllegalStateException("it is not that of Pekko 1.x for Scala 2.13");
    }
  }

  private static void define(Target target, byte[] edited) throws ReflectiveOperationException {
    Class<?> neighbour = Class.forName(target.neighbour(), false, LOADER);
    // Otherwise every other user of the edited class would fail to link.
    if (Class.forName(Hooks.class.getName(), false, neighbour.getClassLoader()) != Hooks.class) {
      throw new IllegalStateException("its class loader has another copy of assay-pekko");
    }
    MethodHandles.privateLookupIn(neighbour, MethodHandles.lookup()).defineClass(edited);
  }
}
