package dev.assay.internal.ledger;

import java.util.List;

/**
 * What one test, or one class outside its tests, recorded. It holds only text and numbers, so the
 * report keeps none of the user's objects alive. The lists are bounded; the counts are exact.
 */
public record Outcome(
    Counts counts, List<Section> sections, List<Failed> failures, List<OpenTodo> todos) {

  /** The checks made directly in one section; the path runs from the outermost section. */
  public record Section(List<String> path, Counts counts) {}

  /**
   * One failure.
   *
   * @param place such as {@code CheckoutTest.java:31}, or empty
   * @param text the source line, message and explanation as the test's error shows them, uncoloured
   * @param deliveries the failing schedule, or empty
   */
  public record Failed(
      List<String> section, String place, String text, List<Traced.Delivery> deliveries) {}

  /** A TODO that still fails; the reason is empty if none was given. */
  public record OpenTodo(List<String> section, String place, String reason) {}
}
