package dev.assay.harness;

import dev.assay.internal.schedule.plan.Finding;
import dev.assay.internal.schedule.plan.Handover;
import dev.assay.internal.schedule.plan.Plan;

/** The harness's way in to this package's hidden members. It loads this class by name. */
final class Internals implements Handover<Exploration, Trace> {

  @Override
  public Plan planOf(Exploration exploration) {
    return exploration.plan;
  }

  @Override
  public RuntimeException injectedCrash(String actor) {
    return new InjectedCrash(actor);
  }

  @Override
  public AssertionError explorationFailure(
      String message, Throwable cause, Finding<Trace> finding) {
    return new FailedSchedule(message, cause, finding);
  }
}
