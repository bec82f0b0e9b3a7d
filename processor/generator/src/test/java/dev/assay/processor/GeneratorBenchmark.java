package dev.assay.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Compares the processor's own time with javac's for compiling its output, for 100 and 1,000 types
 * of eight properties. Each figure is the median of three builds, after one to warm up.
 */
final class GeneratorBenchmark {
  private static final int RUNS = 3;
  private static final int TYPES_PER_PACKAGE = 50;

  private record Timing(long processor, long javac) {}

  private GeneratorBenchmark() {}

  public static void main(String[] args) throws IOException {
    measure(1_000);
    List<Timing> small = new ArrayList<>();
    List<Timing> large = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      small.add(measure(100));
      large.add(measure(1_000));
    }
    double few = median(small, Timing::processor);
    double many = median(large, Timing::processor);
    double javac = median(large, Timing::javac);
    System.out.printf(
        "  100 types: processor %6.0f ms, javac %6.0f ms%n", few, median(small, Timing::javac));
    System.out.printf("1,000 types: processor %6.0f ms, javac %6.0f ms%n", many, javac);
    System.out.printf("processor / javac at 1,000 types: %.2f%n", many / javac);
    System.out.printf("processor at 1,000 / at 100 types: %.1f%n", many / few);
  }

  private static double median(List<Timing> timings, ToLongFunction<Timing> nanos) {
    return timings.stream().mapToLong(nanos).sorted().toArray()[timings.size() / 2] / 1e6;
  }

  private static Timing measure(int types) throws IOException {
    Path root = Files.createTempDirectory("assay-benchmark");
    try {
      Stopwatch main = new Stopwatch();
      Stopwatch tests = new Stopwatch();
      Workspace workspace = sources(new Workspace(root), types);
      workspace.processors(() -> List.of(main)).compileMain().assertClean();
      workspace.processors(() -> List.of(tests)).options("-proc:only").compileTests().assertClean();

      Workspace output = new Workspace(root.resolve("output")).options("-proc:none", "-Xlint:none");
      output.libraries(List.of(workspace.file("main-classes")));
      workspace.texts("test-generated").forEach(output::test);
      long start = System.nanoTime();
      output.compileTests().assertClean();
      return new Timing(main.nanos + tests.nanos, System.nanoTime() - start);
    } finally {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static Workspace sources(Workspace workspace, int types) {
    for (int i = 0; i < types; i++) {
      int next = (i + 1) % types;
      workspace.main(
          "p%d/Type%d.java".formatted(i / TYPES_PER_PACKAGE, i),
          """
          package p%1$d;
          @dev.assay.annotations.GenerateAssertions
          public record Type%2$d(String id, int count, boolean open, java.math.BigDecimal total,
              java.util.Optional<String> note, java.util.Map<String, Integer> stock,
              p%3$d.Type%4$d next, java.util.List<p%3$d.Type%4$d> others) {}
          """
              .formatted(i / TYPES_PER_PACKAGE, i, next / TYPES_PER_PACKAGE, next));
    }
    return workspace.test("Empty.java", "class Empty {}");
  }

  /** Adds up the time inside the processor, with that of reading classes and writing files. */
  private static final class Stopwatch extends AbstractProcessor {
    private final AssayProcessor processor = new AssayProcessor();
    private long nanos;

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      processor.init(environment);
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return processor.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return processor.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      long start = System.nanoTime();
      processor.process(annotations, round);
      nanos += System.nanoTime() - start;
      return false;
    }
  }
}
