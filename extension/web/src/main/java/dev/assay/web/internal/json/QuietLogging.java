package dev.assay.web.internal.json;

import org.slf4j.LoggerFactory;

/**
 * JsonUnit and the schema validator log through SLF4J, which complains on the console of a project
 * that has no logger. Shipping a provider would compete with the logger of a project that has one.
 */
public final class QuietLogging {
  private static final String VERBOSITY = "slf4j.internal.verbosity";
  private static final String PROVIDERS = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

  private static boolean started;

  private QuietLogging() {}

  /** Starts SLF4J without its complaint, unless the project has set it up. */
  public static synchronized void start() {
    if (started) {
      return;
    }
    started = true;
    if (System.getProperty(VERBOSITY) == null
        && LoggerFactory.class.getResource("/" + PROVIDERS) == null) {
      System.setProperty(VERBOSITY, "ERROR");
      try {
        LoggerFactory.getILoggerFactory();
      } finally {
        System.clearProperty(VERBOSITY);
      }
    }
  }
}
