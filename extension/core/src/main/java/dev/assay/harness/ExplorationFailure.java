package dev.assay.harness;

/** A schedule that failed. The cause is the error of that schedule. */
public abstract class ExplorationFailure extends AssertionError {

  private static final long serialVersionUID = 1;

  ExplorationFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns the token that replays the schedule. */
  public abstract String token();

  /** Returns how many schedules ran until the failure was found, counting that one. */
  public abstract long schedules();

  /** Returns how many messages were held back, plus how many faults struck, after shrinking. */
  public abstract int departures();

  /** Returns the steps of the shrunk schedule. */
  public abstract Trace trace();
}
