package com.shop.reported;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs classes through a real launcher, which finds the listener as a user's would. */
public final class Launch {
  private Launch() {}

  /** Runs the named classes as an IDE would, and exits with the number of failures. */
  public static void main(String[] classNames) throws ClassNotFoundException {
    Class<?>[] classes = new Class<?>[classNames.length];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = Class.forName(classNames[i]);
    }
    SummaryGeneratingListener summary = new SummaryGeneratingListener();
    execute(Map.of(), summary, classes);
    Cases.afterTheRun.run();
    System.exit((int) summary.getSummary().getTotalFailureCount());
  }

  /** Returns what the run printed. */
  public static String output(Map<String, String> settings, Class<?>... classes) {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      execute(settings, new SummaryGeneratingListener(), classes);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  static void execute(
      Map<String, String> settings, TestExecutionListener listener, Class<?>... classes) {
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(Stream.of(classes).map(DiscoverySelectors::selectClass).toList())
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .configurationParameters(settings)
                .build(),
            listener);
  }
}
