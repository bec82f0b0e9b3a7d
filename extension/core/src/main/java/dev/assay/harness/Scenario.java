package dev.assay.harness;

/** The body of an exploration, which runs once for each schedule. */
@FunctionalInterface
public interface Scenario {

  /**
   * Sets up the actors, drives them and checks the outcome.
   *
   * @param run the fresh simulation of this schedule
   */
  void run(ActorHarness run) throws Exception;
}
