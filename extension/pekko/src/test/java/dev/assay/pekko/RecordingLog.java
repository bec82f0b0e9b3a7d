package dev.assay.pekko;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.event.Level;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.helpers.SubstituteLoggerFactory;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** Stands in for the user's logging library. */
public final class RecordingLog implements SLF4JServiceProvider {

  private static final SubstituteLoggerFactory LOGGERS = new SubstituteLoggerFactory();

  /** Returns what was logged above the debug level while the action ran. */
  static List<String> during(Runnable action) {
    LOGGERS.getEventQueue().clear();
    action.run();
    List<String> lines = new ArrayList<>();
    for (SubstituteLoggingEvent event : LOGGERS.getEventQueue()) {
      if (event.getLevel().toInt() >= Level.INFO.toInt()) {
        lines.add(event.getLevel() + " " + event.getMessage());
      }
    }
    return lines;
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return LOGGERS;
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return new BasicMarkerFactory();
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return new NOPMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  @Override
  public void initialize() {}
}
