package dev.assay.processor.internal.discover;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotations on local types. Processors are not shown those, so they would be ignored
 * without a word. Only javac's syntax trees have them; with another compiler this finds nothing.
 */
public final class LocalTypes {
  private final List<Runnable> reports = new ArrayList<>();

  /** Looks through the source of the given top-level types. */
  public void scan(ProcessingEnvironment environment, Collection<? extends Element> roots) {
    try {
      Scanner.scanAll(environment, roots, reports);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return;
    }
  }

  public void print() {
    reports.forEach(Runnable::run);
  }

  /** Kept apart, so that the outer class loads on a runtime without javac. */
  private static final class Scanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private final List<Runnable> reports;

    private Scanner(Trees trees, List<Runnable> reports) {
      this.trees = trees;
      this.reports = reports;
    }

    static void scanAll(
        ProcessingEnvironment environment,
        Collection<? extends Element> roots,
        List<Runnable> reports) {
      Trees trees = Trees.instance(environment);
      for (Element root : roots) {
        TreePath path = trees.getPath(root);
        if (path != null) {
          new Scanner(trees, reports).scan(path, null);
        }
      }
    }

    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
      CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
      for (AnnotationTree annotation : type.getModifiers().getAnnotations()) {
        for (String ours : List.of(Annotations.GENERATE, Annotations.GENERATE_FOR)) {
          if (isLocal() && refersTo(ours, annotation, unit)) {
            String text = Problem.LOCAL_TYPE.text(simpleName(ours), type.getSimpleName());
            reports.add(
                () -> trees.printMessage(Problem.LOCAL_TYPE.kind(), text, annotation, unit));
          }
        }
      }
      return super.visitClass(type, null);
    }

    private boolean isLocal() {
      for (Tree enclosing : getCurrentPath()) {
        if (!(enclosing instanceof ClassTree || enclosing instanceof CompilationUnitTree)) {
          return true;
        }
      }
      return false;
    }

    private static boolean refersTo(String name, AnnotationTree use, CompilationUnitTree unit) {
      String written = use.getAnnotationType().toString();
      String wildcard = name.replace(simpleName(name), "*");
      return written.equals(name)
          || (written.equals(simpleName(name))
              && unit.getImports().stream()
                  .map(line -> line.getQualifiedIdentifier().toString())
                  .anyMatch(imported -> imported.equals(name) || imported.equals(wildcard)));
    }

    private static String simpleName(String name) {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }
}
