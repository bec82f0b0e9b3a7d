package dev.assay.benchmarks;

import dev.assay.processor.AssayProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The processor's own time, beside javac's for compiling its output. */
final class Generator {

  private static final int RUNS = 5;
  private static final int TYPES_PER_PACKAGE = 50;

  private record Timing(long processor, long javac) {}

  private Generator() {}

  static Map<String, Double> measure() throws IOException {
    build(1_000); // To warm up.
    List<Timing> small = new ArrayList<>();
    List<Timing> large = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      small.add(build(100));
      large.add(build(1_000));
    }
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("processor, 1,000 types", median(large, Timing::processor));
    figures.put("processor, 100 types", median(small, Timing::processor));
    figures.put("javac, 1,000 types", median(large, Timing::javac));
    return figures;
  }

  private static double median(List<Timing> timings, ToLongFunction<Timing> nanos) {
    return timings.stream().mapToLong(nanos).sorted().toArray()[timings.size() / 2] / 1e6;
  }

  private static Timing build(int types) throws IOException {
    Path root = Files.createTempDirectory("assay-benchmark");
    try {
      writeSources(root, types);
      String libraries =
          root.resolve("main-out") + File.pathSeparator + FreshJvms.classPath(FreshJvms.ASSAY);
      Stopwatch main = new Stopwatch();
      Stopwatch tests = new Stopwatch();
      compile(root.resolve("main"), List.of(main), "-cp", FreshJvms.classPath("assay-annotations"));
      compile(root.resolve("test"), List.of(tests), "-cp", libraries, "-proc:only");
      long start = System.nanoTime();
      compile(root.resolve("test-out"), List.of(), "-cp", libraries, "-proc:none");
      return new Timing(main.nanos + tests.nanos, System.nanoTime() - start);
    } finally {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Compiles a folder's sources into a folder of its name with "-out". */
  private static void compile(Path sources, List<Processor> processors, String... options)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-d", Files.createDirectories(Path.of(sources + "-out")).toString()));
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null);
        Stream<Path> files = Files.walk(sources)) {
      List<Path> units = files.filter(file -> file.toString().endsWith(".java")).toList();
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, manager, null, arguments, null, manager.getJavaFileObjectsFromPaths(units));
      task.setProcessors(processors);
      if (!task.call()) {
        throw new IllegalStateException(sources + " does not compile");
      }
    }
  }

  private static void writeSources(Path root, int types) throws IOException {
    for (int i = 0; i < types; i++) {
      int next = (i + 1) % types;
      Path folder = Files.createDirectories(root.resolve("main/p" + i / TYPES_PER_PACKAGE));
      Files.writeString(
          folder.resolve("Type" + i + ".java"),
          """
          package p%1$d;
          @dev.assay.annotations.GenerateAssertions
          public record Type%2$d(String id, int count, boolean open, java.math.BigDecimal total,
              java.util.Optional<String> note, java.util.Map<String, Integer> stock,
              p%3$d.Type%4$d next, java.util.List<p%3$d.Type%4$d> others) {}
          """
              .formatted(i / TYPES_PER_PACKAGE, i, next / TYPES_PER_PACKAGE, next));
    }
    Files.writeString(
        Files.createDirectory(root.resolve("test")).resolve("Empty.java"), "class Empty {}");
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
