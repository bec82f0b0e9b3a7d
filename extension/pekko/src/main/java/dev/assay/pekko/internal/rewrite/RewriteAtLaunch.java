package dev.assay.pekko.internal.rewrite;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Rewrites before the first test, which might otherwise load Pekko's classes as they are. */
public final class RewriteAtLaunch implements LauncherSessionListener {

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    Rewriter.install();
  }
}
