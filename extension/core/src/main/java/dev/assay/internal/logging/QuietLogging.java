package dev.assay.internal.logging;

import java.util.stream.Stream;

/**
 * The libraries behind the optional artifacts log through SLF4J, which complains on the console of
 * a project that has no logger. Shipping a provider would compete with the logger of one that has.
 */
public final class QuietLogging {
  private static final String VERBOSITY = "slf4j.internal.verbosity";
  private static final String PROVIDER = "/META-INF/services/org.slf4j.spi.SLF4JServiceProvider";
  // SLF4J 2 ignores a logger made for 1.7, and the project must hear of that.
  private static final String OLD_BINDING = "/org/slf4j/impl/StaticLoggerBinder.class";

  private static boolean started;

  private QuietLogging() {}

  /**
   * Starts SLF4J without its complaint, unless the project has set it up.
   *
   * @param factory SLF4J's {@code LoggerFactory}, which this artifact does not depend on
   * @param firstUse a call that starts it
   */
  public static synchronized void start(Class<?> factory, Runnable firstUse) {
    if (started) {
      return;
    }
    started = true;
    if (System.getProperty(VERBOSITY) == null
        && Stream.of(PROVIDER, OLD_BINDING).allMatch(name -> factory.getResource(name) == null)) {
      System.setProperty(VERBOSITY, "ERROR");
      try {
        firstUse.run();
      } finally {
        System.clearProperty(VERBOSITY);
      }
    }
  }
}
