package dev.assay.internal.report;

import dev.assay.internal.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The runs in this JVM: which test plans belong together, and when a run is published. */
final class Runs {

  private static final List<Recording> NESTED = new ArrayList<>();

  /** Outlives its plans, because Surefire starts new ones for reruns and checks can come late. */
  private static @Nullable Recording outermost;

  private static int plansRunning;
  private static boolean sessionOpen;
  private static boolean unpublished;

  private Runs() {}

  /**
   * Notes that a plan started, and returns where it records. A plan that a test starts inside
   * another records nowhere, unless it names a report folder of its own.
   *
   * @param settings null if they are invalid, which the extension reports
   */
  static synchronized @Nullable Recording planStarted(
      @Nullable Settings settings, String runName, boolean namesFolder) {
    boolean nested = plansRunning++ > 0;
    if (settings == null) {
      return null;
    }
    if (nested) {
      if (!namesFolder || (outermost != null && sameFolder(outermost.settings, settings))) {
        return null;
      }
      Recording recording = new Recording(RunIdentity.alone(), settings);
      NESTED.add(recording);
      return recording;
    }
    RunIdentity run = RunIdentity.ofThisJvm(runName);
    if (outermost == null
        || !outermost.run.id().equals(run.id())
        || !sameFolder(outermost.settings, settings)) {
      publishOutermost();
      outermost = new Recording(run, settings);
    }
    return outermost;
  }

  static synchronized void planFinished(@Nullable Recording recording) {
    plansRunning--;
    if (recording == null) {
      return;
    }
    if (NESTED.remove(recording)) {
      recording.publish();
      return;
    }
    unpublished = true;
    // With several forks Surefire runs one plan for each class, all in one session.
    if (!sessionOpen || !RunIdentity.isSurefireFork()) {
      publishOutermost();
    }
  }

  static synchronized void sessionOpened() {
    if (plansRunning == 0) {
      sessionOpen = true;
    }
  }

  static synchronized void sessionClosed() {
    if (plansRunning == 0) {
      sessionOpen = false;
      publishOutermost();
    }
  }

  /** A check of a test that no listener saw, as under EngineTestKit, belongs to no run. */
  static synchronized void lateCheck(String testId, Part.LateCheck late) {
    for (Recording recording : NESTED) {
      recording.addLate(testId, late);
    }
    if (outermost != null && outermost.addLate(testId, late) && plansRunning == 0 && !unpublished) {
      outermost.publish();
    }
  }

  private static void publishOutermost() {
    if (unpublished && outermost != null) {
      unpublished = false;
      outermost.publish();
    }
  }

  private static boolean sameFolder(Settings one, Settings other) {
    return folder(one).equals(folder(other));
  }

  private static Optional<Path> folder(Settings settings) {
    return settings.reportDirectory().map(path -> path.toAbsolutePath().normalize());
  }
}
