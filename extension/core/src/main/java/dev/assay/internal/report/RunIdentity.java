package dev.assay.internal.report;

import java.io.File;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Which run a JVM belongs to. JVMs cannot ask each other, so each derives the same id from what the
 * build tool leaves around it. Where that fails the JVM is a run of its own: the report may then
 * lack a sibling's tests, but never counts an earlier run's.
 *
 * @param id 16 hex digits
 * @param shared whether other JVMs may have the same id
 * @param scratch the build tool's temporary folder for this run
 */
record RunIdentity(String id, boolean shared, @Nullable Path scratch) {

  static RunIdentity alone() {
    return new RunIdentity(randomId(), false, null);
  }

  /** The identity of this JVM, given the run's configured name or an empty text. */
  static RunIdentity ofThisJvm(String name) {
    Properties system = System.getProperties();
    String command = system.getProperty("sun.java.command", "");
    BuildProcess owner = null;
    if (name.isEmpty() && (isSurefireFork() || system.containsKey("org.gradle.test.worker"))) {
      owner = BuildProcess.aboveThisJvm();
    } else if (name.isEmpty() && isSingleBuild(command) && !system.containsKey("mvnd.home")) {
      owner = BuildProcess.of(ProcessHandle.current()); // forkCount=0
    }
    return of(name, system, owner);
  }

  static RunIdentity of(String name, Properties system, @Nullable BuildProcess owner) {
    File surefire = surefireFolder(system.getProperty("sun.java.command", ""));
    String gradleFolder = system.getProperty("org.gradle.internal.worker.tmpdir");
    File gradle = gradleFolder == null ? null : new File(gradleFolder);
    File folder = surefire != null ? surefire : gradle;
    Path scratch = folder == null ? null : folder.toPath();
    if (!name.isEmpty()) {
      return new RunIdentity(hash(name), true, scratch);
    }
    if (owner != null && isSingleBuild(owner.commandLine())) {
      return new RunIdentity(hash(owner.id()), true, scratch);
    }
    // A daemon or an IDE runs many builds, so the process alone says too little.
    long stamp = surefire != null ? oldestFile(surefire) : gradle != null ? taskStart(gradle) : 0;
    if (stamp == 0) {
      return alone();
    }
    String process = owner == null ? "" : owner.id();
    String key = String.join(" ", process, String.valueOf(folder), Long.toString(stamp));
    return new RunIdentity(hash(key), true, scratch);
  }

  static boolean isSurefireFork() {
    return surefireFolder(System.getProperty("sun.java.command", "")) != null;
  }

  static String randomId() {
    return hex(ThreadLocalRandom.current().nextLong());
  }

  /** A fork's arguments start with this folder, which may hold spaces, and a dump file's name. */
  private static @Nullable File surefireFolder(String command) {
    int booter = Math.max(command.indexOf("surefirebooter"), command.indexOf(".ForkedBooter "));
    int start = booter < 0 ? 0 : command.indexOf(' ', booter) + 1;
    int end = command.lastIndexOf(' ', command.lastIndexOf("-jvmRun"));
    return start > 0 && end > start ? new File(command.substring(start, end)) : null;
  }

  /** Whether this is a Maven process that ends with its build. */
  private static boolean isSingleBuild(String commandLine) {
    return (commandLine.contains("classworlds.launcher.Launcher")
            || commandLine.contains("MavenWrapperMain"))
        && !commandLine.contains("-Dmvnd.")
        && !commandLine.contains("MavenShell");
  }

  /** Surefire fills its folder as it forks, and deletes it when its execution ends. */
  private static long oldestFile(File folder) {
    long oldest = 0;
    File[] files = folder.listFiles();
    for (File file : files == null ? new File[0] : files) {
      long modified = file.getName().startsWith("surefire") ? file.lastModified() : 0;
      if (modified > 0 && (oldest == 0 || modified < oldest)) {
        oldest = modified;
      }
    }
    return oldest;
  }

  /** Each execution of a task whose workers use tmp/TASK/work remakes test-results/TASK/binary. */
  private static long taskStart(File workFolder) {
    File task = workFolder.getParentFile();
    File tmp = task == null ? null : task.getParentFile();
    if (task == null || tmp == null) {
      return 0;
    }
    File results = new File(new File(tmp.getParentFile(), "test-results"), task.getName());
    return new File(results, "binary").lastModified();
  }

  private static String hash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0x9e3779b97f4a7c15L, 29);
    }
    return hex(hash);
  }

  private static String hex(long value) {
    String digits = Long.toHexString(value);
    return "0".repeat(16 - digits.length()).concat(digits);
  }
}
