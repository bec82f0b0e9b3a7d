package dev.assay.internal.explain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the source text of a stack frame. */
public final class SourceLines {
  private static final int MAX_CACHED_FILES = 32;
  private static final SourceLines OF_THIS_PROJECT = new SourceLines(Path.of("").toAbsolutePath());

  private final SourceLocator locator;
  private final Map<String, Optional<SourceFile>> files = new LinkedHashMap<>(16, 0.75f, true);

  SourceLines(Path workingDirectory) {
    locator = new SourceLocator(workingDirectory);
  }

  /**
   * Returns the statement at that frame, from its start to the failing call, on one line of bounded
   * length. Empty if the file cannot be found or read; never throws.
   */
  public static Optional<String> at(StackTraceElement frame) {
    return OF_THIS_PROJECT.find(frame);
  }

  Optional<String> find(StackTraceElement frame) {
    String fileName = frame.getFileName();
    if (fileName == null || frame.getLineNumber() < 1) {
      return Optional.empty();
    }
    SourceFile file = fileOf(frame.getClassName(), fileName).orElse(null);
    return file == null ? Optional.empty() : file.statementAt(frame.getLineNumber());
  }

  private synchronized Optional<SourceFile> fileOf(String className, String fileName) {
    String path =
        className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/') + fileName;
    Optional<SourceFile> file = files.computeIfAbsent(path, unused -> read(className, path));
    if (files.size() > MAX_CACHED_FILES) {
      files.remove(files.keySet().iterator().next());
    }
    return file;
  }

  private Optional<SourceFile> read(String className, String path) {
    try {
      Path file = locator.locate(className, path);
      return file == null ? Optional.empty() : SourceFile.read(file);
    } catch (IOException | RuntimeException e) {
      // The source line is a courtesy, and the failure reads well without it.
      return Optional.empty();
    }
  }
}
