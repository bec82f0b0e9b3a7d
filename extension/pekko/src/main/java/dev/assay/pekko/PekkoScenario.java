package dev.assay.pekko;

/** The body of an exploration, which runs once for each schedule. */
@FunctionalInterface
public interface PekkoScenario {

  /**
   * Sets up the actors, drives them and checks the outcome.
   *
   * @param run the fresh simulation of this schedule
   */
  void run(PekkoHarness run) throws Exception;
}
