package dev.assay.internal.report;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The process of the build tool.
 *
 * @param id differs even from that of a later process with the same pid, as containers give
 * @param commandLine empty where the system does not tell, as on Windows
 */
record BuildProcess(String id, String commandLine) {

  /** The nearest JVM, past the shell that Surefire starts a fork through and any wrapper script. */
  static @Nullable BuildProcess aboveThisJvm() {
    Optional<ProcessHandle> at = ProcessHandle.current().parent();
    for (; at.isPresent(); at = at.get().parent()) {
      if (new File(at.get().info().command().orElse("")).getName().startsWith("java")) {
        return of(at.get());
      }
    }
    return null;
  }

  static @Nullable BuildProcess of(ProcessHandle process) {
    ProcessHandle.Info info = process.info();
    if (info.startInstant().isEmpty()) {
      return null;
    }
    String pid = Long.toString(process.pid());
    String start;
    try {
      start = linuxStart(pid);
    } catch (IOException notLinux) {
      start = Long.toString(info.startInstant().get().toEpochMilli());
    }
    return new BuildProcess(String.join("@", pid, start), info.commandLine().orElse(""));
  }

  /**
   * The boot's id and the ticks since. The JDK adds the ticks to a boot time that moves whenever
   * the clock is set, so two forks could disagree about the same process.
   */
  private static String linuxStart(String pid) throws IOException {
    String stat = read(String.join("/", "/proc", pid, "stat"));
    String[] afterName = stat.substring(stat.lastIndexOf(')') + 1).split(" ", -1);
    if (afterName.length <= 20) {
      throw new IOException("No start time");
    }
    return read("/proc/sys/kernel/random/boot_id").concat(afterName[20]);
  }

  private static String read(String file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
    }
  }
}
