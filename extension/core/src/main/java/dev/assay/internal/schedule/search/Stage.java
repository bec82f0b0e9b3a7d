package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Simulation;

/** A scenario, as one kind of actor runtime plays it. One stage serves one explore or replay. */
public interface Stage extends AutoCloseable {

  /**
   * Sets up the runtime on the simulation and runs the scenario once. Tear-down belongs in {@link
   * Simulation#onFinish}, as the work that is still ready runs first.
   *
   * @param fresh whether this run's result will be shown to the user, so that it must not rest on
   *     anything that the stage reuses between schedules
   */
  void play(Simulation simulation, boolean fresh) throws Exception;

  /** Releases what the schedules shared. No simulation of theirs is running any more. */
  @Override
  default void close() {}
}
