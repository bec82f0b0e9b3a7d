package dev.assay.internal.explain;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a class's source file in a Maven or Gradle project. */
final class SourceLocator {
  private static final List<String> LANGUAGES = List.of("java", "kotlin", "groovy", "scala");
  private static final Set<String> NO_MODULES = Set.of("src", "target", "build", "node_modules");

  /** Gradle's {@code build/classes/java/test} lies deepest below its module. */
  private static final int MAX_OUTPUT_DEPTH = 4;

  private static final int MAX_MODULE_DEPTH = 3;
  private static final int MAX_FOLDERS = 2_000;

  private final Path workingDirectory;
  private @Nullable List<Path> submodules;

  SourceLocator(Path workingDirectory) {
    this.workingDirectory = workingDirectory;
  }

  /** Returns null if there is no such file, or if it is unclear which of several is meant. */
  @Nullable Path locate(String className, String relativePath) {
    // Modules can share a class name, so the module that holds the class file comes first.
    Path folder = classPathEntryOf(className);
    for (int up = 0; folder != null && up <= MAX_OUTPUT_DEPTH; up++) {
      Path file = inModule(folder, relativePath);
      if (file != null) {
        return file;
      }
      folder = folder.getParent();
    }
    Path file = inModule(workingDirectory, relativePath);
    if (file != null) {
      return file;
    }
    List<Path> matches = new ArrayList<>();
    for (Path module : submodules()) {
      Path match = inModule(module, relativePath);
      if (match != null) {
        matches.add(match);
      }
    }
    return matches.size() == 1 ? matches.get(0) : null;
  }

  private static @Nullable Path inModule(Path module, String relativePath) {
    Path sources = module.resolve("src");
    if (!Files.isDirectory(sources)) {
      return null;
    }
    List<Path> roots = new ArrayList<>();
    List<Path> sourceSets = foldersIn(sources);
    // Test classes come first on the class path, so they hide main classes of the same name.
    sourceSets.add(0, sources.resolve("test"));
    for (Path sourceSet : sourceSets) {
      for (String language : LANGUAGES) {
        roots.add(sourceSet.resolve(language));
      }
    }
    roots.add(module.resolve("test"));
    roots.add(sources);
    for (Path root : roots) {
      Path file = root.resolve(relativePath).normalize();
      if (file.startsWith(root.normalize()) && Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  private static @Nullable Path classPathEntryOf(String className) {
    String resource = className.replace('.', '/') + ".class";
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    URL url = loader == null ? null : loader.getResource(resource);
    if (url == null || !url.getProtocol().equals("file")) {
      return null;
    }
    Path entry;
    try {
      entry = Path.of(URI.create(url.toString()));
    } catch (IllegalArgumentException unescapedUrl) {
      return null;
    }
    for (int i = resource.split("/", -1).length; i > 0 && entry != null; i--) {
      entry = entry.getParent();
    }
    return entry;
  }

  private List<Path> submodules() {
    if (submodules == null) {
      List<Path> found = new ArrayList<>();
      List<Path> level = List.of(workingDirectory);
      for (int depth = 0; depth < MAX_MODULE_DEPTH; depth++) {
        int levelStart = found.size();
        for (Path parent : level) {
          for (Path folder : foldersIn(parent)) {
            String name = String.valueOf(folder.getFileName());
            if (!name.startsWith(".") && !NO_MODULES.contains(name) && found.size() < MAX_FOLDERS) {
              found.add(folder);
            }
          }
        }
        level = List.copyOf(found.subList(levelStart, found.size()));
      }
      found.removeIf(folder -> !Files.isDirectory(folder.resolve("src")));
      submodules = found;
    }
    return submodules;
  }

  private static List<Path> foldersIn(Path parent) {
    File[] children = parent.toFile().listFiles(File::isDirectory);
    List<Path> folders = new ArrayList<>();
    if (children != null) {
      Arrays.sort(children);
      for (File child : children) {
        folders.add(child.toPath());
      }
    }
    return folders;
  }
}
