package dev.assay;

import java.time.Instant;
import java.util.List;

/**
 * One failed check.
 *
 * @param time when it failed
 * @param location the line that made the check
 * @param name the method that failed, such as {@code hasSize} or {@code equal}
 * @param section the names of the enclosing sections, outermost first
 * @param error the error as the test shows it, with place, message and explanation
 */
public record Failure(
    Instant time,
    StackTraceElement location,
    String name,
    List<String> section,
    AssertionError error) {

  /** Copies the section path. */
  public Failure {
    section = List.copyOf(section);
  }
}
