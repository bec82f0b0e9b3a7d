package dev.assay.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Check;
import dev.assay.annotations.GenerateAssertions;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A user's module on disk, compiled as Maven would: main without AssertJ, then the tests. */
final class Workspace {
  static final List<Path> ANNOTATIONS = locations(GenerateAssertions.class, Nullable.class);
  static final List<Path> ASSERTJ = locations(Assertions.class, AssertionFailedError.class);
  static final List<Path> EXTENSION = locations(Check.class);

  private final Path root;
  private final Compiler compiler;
  private final List<Path> mainLibraries = new ArrayList<>(ANNOTATIONS);
  private final List<Path> testLibraries = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private Supplier<List<Processor>> processors = () -> List.of(new AssayProcessor());

  Workspace(Path root) {
    this(root, Compiler.JAVAC);
  }

  Workspace(Path root, Compiler compiler) {
    this.root = root;
    this.compiler = compiler;
    testLibraries.addAll(ASSERTJ);
    testLibraries.addAll(EXTENSION);
  }

  /** Returns the jars or folders that the classes come from. */
  static List<Path> locations(Class<?>... types) {
    return Stream.of(types)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .map(url -> Path.of(URI.create(url.toString())))
        .toList();
  }

  Workspace main(String file, String source) {
    return write("main/" + file, source);
  }

  Workspace test(String file, String source) {
    return write("test/" + file, source);
  }

  Workspace write(String path, String content) {
    try {
      Files.createDirectories(file(path).getParent());
      Files.writeString(file(path), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path file(String path) {
    return root.resolve(path);
  }

  Workspace libraries(List<Path> paths) {
    mainLibraries.addAll(paths);
    return this;
  }

  /** Replaces AssertJ and the extension. */
  Workspace testLibraries(List<Path> paths) {
    testLibraries.clear();
    testLibraries.addAll(paths);
    return this;
  }

  Workspace options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Workspace processors(Supplier<List<Processor>> processors) {
    this.processors = processors;
    return this;
  }

  /** Compiles the named main sources, or all of them. */
  Outcome compileMain(String... only) throws IOException {
    return compile("main", mainLibraries, only);
  }

  /** Compiles the named test sources, or all of them. */
  Outcome compileTests(String... only) throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(file("main-classes")));
    classPath.addAll(mainLibraries);
    classPath.addAll(testLibraries);
    Files.createDirectories(file("main-classes"));
    return compile("test", classPath, only);
  }

  /** Compiles both, and fails on any message. */
  Workspace build() throws IOException {
    compileMain().assertClean();
    compileTests().assertClean();
    return this;
  }

  /** Returns the text of every file under a folder, by relative path. */
  Map<String, String> texts(String folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path path : files(folder)) {
      texts.put(relative(folder, path), Files.readString(path));
    }
    return texts;
  }

  List<String> names(String folder) throws IOException {
    return files(folder).stream().map(path -> relative(folder, path)).toList();
  }

  URLClassLoader load() throws IOException {
    URL[] urls = {file("test-classes").toUri().toURL(), file("main-classes").toUri().toURL()};
    return new URLClassLoader(urls, getClass().getClassLoader());
  }

  private String relative(String folder, Path path) {
    return file(folder).relativize(path).toString().replace(File.separatorChar, '/');
  }

  private List<Path> files(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(file(folder))) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private Outcome compile(String set, List<Path> libraries, String... only) throws IOException {
    Path classes = Files.createDirectories(file(set + "-classes"));
    Path generated = Files.createDirectories(file(set + "-generated"));
    String classPath =
        Stream.concat(Stream.of(classes), libraries.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(compiler.options());
    arguments.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
    arguments.addAll(List.of("-classpath", classPath, "-encoding", "UTF-8"));
    arguments.addAll(options);
    List<Path> sources =
        only.length == 0 ? files(set) : Stream.of(only).map(file(set)::resolve).toList();

    JavaCompiler tool = compiler.create();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = tool.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      // ECJ would otherwise add the class path of this very test.
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      JavaCompiler.CompilationTask task =
          tool.getTask(
              new StringWriter(),
              files,
              diagnostics,
              arguments,
              null,
              files.getJavaFileObjectsFromFiles(sources.stream().map(Path::toFile).toList()));
      List<Processor> all = new ArrayList<>(processors.get());
      all.add(new ClaimTheRest());
      if (!options.contains("-proc:none")) {
        task.setProcessors(all);
      }
      boolean succeeded = task.call();
      return new Outcome(
          succeeded, diagnostics.getDiagnostics().stream().map(Workspace::describe).toList());
    }
  }

  private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    JavaFileObject source = diagnostic.getSource();
    String place =
        source == null || diagnostic.getLineNumber() < 1
            ? ""
            : new File(source.getName()).getName() + ":" + diagnostic.getLineNumber() + " ";
    return diagnostic.getKind() + " " + place + diagnostic.getMessage(Locale.ROOT);
  }

  /** Lets the tests keep all of {@code -Xlint}, which warns of any annotation left unclaimed. */
  @SuppressWarnings("DoNotClaimAnnotations")
  private static final class ClaimTheRest extends AbstractProcessor {
    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }
}
