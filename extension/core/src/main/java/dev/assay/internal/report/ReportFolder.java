package dev.assay.internal.report;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The folder that holds one JSON file for each JVM of the current run, and the page. */
final class ReportFolder implements AutoCloseable {

  private static final String PREFIX = "assay-";
  private static final int NAME_LENGTH = "assay-0123456789abcdef-0123456789abcdef.json".length();
  private static final long LOCK_PATIENCE_NANOS = 20_000_000_000L;

  private final Path directory;
  private final RunIdentity run;
  private @Nullable RandomAccessFile lockFile;

  ReportFolder(Path directory, RunIdentity run) {
    this.directory = directory;
    this.run = run;
  }

  Path page() {
    return directory.resolve("index.html");
  }

  /**
   * For a JVM in which no test used Assay: it cannot know whether another fork will, so it leaves
   * its part in the build tool's scratch folder for that fork to collect.
   *
   * @return whether such a fork has reported already, so that this one must report by itself
   */
  boolean offer(Part part) throws IOException {
    Path scratch = run.scratch();
    if (scratch != null && scratch.toFile().isDirectory()) {
      for (String name : names(scratch)) {
        if (isPartName(name) && !isOfThisRun(name)) {
          Files.deleteIfExists(scratch.resolve(name));
        }
      }
      // Before looking: a fork that reports in between then finds the offer.
      writeAtomically(scratch.resolve(nameOf(part)), PartWriter.write(part));
    }
    for (String name : names(directory)) {
      if (isOfThisRun(name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes the part, removes earlier runs' and rebuilds the page. Until {@link #close} no other JVM
   * of the run does the same, so the last page written is complete.
   *
   * @param warnings the part's, to which the folder's are added and from which those are removed
   *     that another JVM has given
   */
  Report update(Part part, List<String> warnings) throws IOException {
    if (!directory.toFile().mkdirs() && !directory.toFile().isDirectory()) {
      Files.createDirectories(directory); // Slower, but says why.
    }
    if (run.shared()) {
      lock();
    }
    String ownName = nameOf(part);
    List<Part> parts = readOthers(ownName, part.started(), warnings);
    boolean foreignPage = Page.isForeign(page());
    if (foreignPage) {
      warnings.add("Did not replace " + page() + ", because Assay did not write it.");
    }
    for (Part other : parts) {
      warnings.removeAll(other.warnings());
    }
    Part own = part.withWarnings(List.copyOf(warnings));
    writeAtomically(directory.resolve(ownName), PartWriter.write(own));
    collectOffers(ownName, parts);
    parts.add(own);
    Report report = new Report(parts);
    if (!foreignPage) {
      writeAtomically(page(), Page.render(report, Map.of()));
    }
    return report;
  }

  @Override
  public void close() throws IOException {
    if (lockFile != null) {
      lockFile.close();
    }
  }

  /** Readers see the old content or the new, whenever the JVM dies. */
  static void writeAtomically(Path file, byte[] content) throws IOException {
    Path temporary = file.resolveSibling(PREFIX.concat(RunIdentity.randomId()).concat(".tmp"));
    try {
      try (OutputStream out = new FileOutputStream(temporary.toFile())) {
        out.write(content);
      }
      if (!temporary.toFile().renameTo(file.toFile())) {
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE); // Windows will not replace.
      }
    } catch (IOException e) {
      boolean unused = temporary.toFile().delete();
      throw e;
    }
  }

  /** The cause in words, without the temporary file's name that would differ each time. */
  static String reason(Exception e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return message + " is not a folder";
    }
    int open = message.lastIndexOf(" (");
    return open >= 0 && message.endsWith(")")
        ? message.substring(open + 2, message.length() - 1)
        : message.substring(message.lastIndexOf(": ") + 1).strip();
  }

  /** One warning for any number of files, each given as "name, because reason". */
  static String ignoredFiles(List<String> problems) {
    int shown = Math.min(problems.size(), 3);
    String rest = shown < problems.size() ? "; and " + (problems.size() - shown) + " more" : "";
    return "Ignored " + String.join("; ", problems.subList(0, shown)) + rest + ".";
  }

  private List<Part> readOthers(String ownName, long started, List<String> warnings) {
    List<Part> parts = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (String name : names(directory)) {
      Path file = directory.resolve(name);
      if (!name.endsWith(".json") || name.equals(ownName) || !file.toFile().isFile()) {
        continue;
      }
      try {
        if (isOfThisRun(name)) {
          parts.add(PartReader.read(file));
        } else if (isPartName(name)) {
          removeIfEarlier(file.toFile(), started);
        } else {
          problems.add(file + ", because it is not one of this run's files");
        }
      } catch (IOException e) {
        problems.add(file + ", because " + e.getMessage());
      }
    }
    if (!problems.isEmpty()) {
      warnings.add(ignoredFiles(problems));
    }
    return parts;
  }

  /**
   * A file written since this JVM started is from a run beside this one, and not ours to remove.
   */
  private static void removeIfEarlier(File file, long started) throws IOException {
    long modified = file.lastModified();
    if (modified > started && modified <= System.currentTimeMillis()) {
      return;
    }
    byte[] end = new byte[(int) Math.min(file.length(), 4)];
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      in.seek(in.length() - end.length);
      in.readFully(end);
    }
    try {
      if (!new String(end, StandardCharsets.ISO_8859_1).endsWith("}]}")) {
        // Only for its verdict: whatever damaged this file may do so again, so the user should
        // know.
        Part unused = PartReader.read(file.toPath());
      }
    } finally {
      boolean unused = file.delete();
    }
  }

  private void collectOffers(String ownName, List<Part> parts) throws IOException {
    Path scratch = run.scratch();
    if (scratch == null) {
      return;
    }
    for (String name : names(scratch)) {
      if (name.equals(ownName)) {
        Files.delete(scratch.resolve(name));
      } else if (isOfThisRun(name)) {
        Path collected = directory.resolve(name);
        Files.move(scratch.resolve(name), collected, StandardCopyOption.REPLACE_EXISTING);
        Part offered = PartReader.read(collected);
        parts.removeIf(older -> older.jvm().equals(offered.jvm()));
        parts.add(offered);
      }
    }
  }

  /** Goes on without the lock rather than hang a build or give up on a share that has no locks. */
  private void lock() throws IOException {
    lockFile = new RandomAccessFile(directory.resolve(".lock").toFile(), "rw");
    long start = System.nanoTime();
    while (!tryLock(lockFile) && System.nanoTime() - start < LOCK_PATIENCE_NANOS) {
      LockSupport.parkNanos(5_000_000);
    }
  }

  private static boolean tryLock(RandomAccessFile file) {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    } catch (IOException unsupported) {
      return true;
    }
  }

  private static String nameOf(Part part) {
    return String.join("", PREFIX, part.run(), "-", part.jvm(), ".json");
  }

  private boolean isOfThisRun(String name) {
    return isPartName(name) && name.startsWith(run.id(), PREFIX.length());
  }

  private static boolean isPartName(String name) {
    if (name.length() != NAME_LENGTH || !name.startsWith(PREFIX) || !name.endsWith(".json")) {
      return false;
    }
    for (int i = 0; i < 33; i++) {
      char c = name.charAt(PREFIX.length() + i);
      if (i == 16 ? c != '-' : Character.digit(c, 16) < 0) {
        return false;
      }
    }
    return true;
  }

  private static String[] names(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      return new String[0];
    }
    Arrays.sort(names);
    return names;
  }
}
