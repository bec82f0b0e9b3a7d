package dev.assay.builds;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A user's Maven project in a temporary folder, built by the Maven that runs this build.
 *
 * <pre>{@code
 * OutsideProject project = new OutsideProject(tempDir).copy("shop");
 * String output = project.write("src/main/java/A.java", "class A {}").mvn("test").assertSucceeded();
 * }</pre>
 *
 * <p>Name the test class {@code *IT}, so that it runs after the jars are staged. The builds share
 * one local repository, so run one at a time.
 */
public final class OutsideProject {
  private static final String SHORT_LIVED_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path root;
  private Path javaHome = Path.of(System.getProperty("java.home"));
  private Duration timeout = Duration.ofMinutes(5);

  /** Creates a project in an existing folder. */
  public OutsideProject(Path root) {
    this.root = root;
  }

  /** Returns the root of Assay's own checkout. */
  public static Path checkout() {
    return Staging.configuredPath("builds.checkout");
  }

  /** Copies a folder of {@code samples/builds/src/test/projects} into the project. */
  public OutsideProject copy(String name) throws IOException {
    Path source = checkout().resolve("samples/builds/src/test/projects").resolve(name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(source.relativize(file).toString(), Files.readString(file));
      }
    }
    return this;
  }

  /** Creates or replaces a file. */
  public OutsideProject write(String path, String content) throws IOException {
    Path file = file(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
    return this;
  }

  /** Resolves a path against the project's root. */
  public Path file(String path) {
    return root.resolve(path);
  }

  /** Builds with another JDK than the one that runs the test. */
  public OutsideProject javaHome(Path javaHome) {
    this.javaHome = javaHome;
    return this;
  }

  /** Sets how long one build may take. The default is five minutes. */
  public OutsideProject timeout(Duration timeout) {
    this.timeout = timeout;
    return this;
  }

  /**
   * Runs Maven with the given goals and options.
   *
   * @throws AssertionError if the build does not end in time
   */
  public BuildResult mvn(String... arguments) throws IOException, InterruptedException {
    Path log = Files.createTempFile(root, "build", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command(arguments))
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // The enclosing build's launcher exports its own base folder and options.
    builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
    builder.environment().put("MAVEN_OPTS", SHORT_LIVED_JVM);
    builder.environment().put("JAVA_HOME", javaHome.toString());

    Process maven = builder.start();
    try {
      maven.getOutputStream().close();
      boolean ended = maven.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      if (!ended) {
        throw new AssertionError("The build did not end within " + timeout + ":\n" + output);
      }
      Staging.requireOnlyStagedAssayArtifacts();
      return new BuildResult(maven.exitValue(), output);
    } finally {
      maven.descendants().forEach(ProcessHandle::destroyForcibly);
      maven.destroyForcibly();
    }
  }

  private static List<String> command(String... arguments) throws IOException {
    String launcher = File.separatorChar == '\\' ? "bin/mvn.cmd" : "bin/mvn";
    List<String> command = new ArrayList<>();
    command.add(Staging.configuredPath("maven.home").resolve(launcher).toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress"));
    command.add("-DargLine=" + SHORT_LIVED_JVM);
    command.addAll(Staging.arguments());
    command.addAll(List.of(arguments));
    return command;
  }
}
