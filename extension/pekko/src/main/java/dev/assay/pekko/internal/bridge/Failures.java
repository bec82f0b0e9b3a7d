package dev.assay.pekko.internal.bridge;

import dev.assay.harness.InjectedCrash;
import dev.assay.internal.schedule.MessageText;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.SimulationFailure;
import java.util.ArrayList;
import java.util.List;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorInitializationException;
import org.apache.pekko.actor.ActorInterruptedException;
import org.apache.pekko.actor.InternalActorRef;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.PreRestart;
import org.apache.pekko.actor.typed.internal.UnstashException;
import org.apache.pekko.actor.typed.internal.adapter.ActorAdapter;
import org.apache.pekko.dispatch.sysmsg.Failed;
import org.jspecify.annotations.Nullable;

/** Decides which of the failures that Pekko would only log must fail the test. */
final class Failures {

  private static final int MAX_CAUSES = 20;

  private final Simulation simulation;
  private final List<Class<?>> allowed = new ArrayList<>(List.of(InjectedCrash.class));

  Failures(Simulation simulation) {
    this.simulation = simulation;
  }

  void allow(Class<? extends Exception> type) {
    allowed.add(type);
  }

  void inherit(Failures test) {
    allowed.addAll(test.allowed);
  }

  /** A behaviour threw. Each interceptor around it reports the same failure again. */
  void threw(Inbox actor, Throwable thrown, @Nullable Object input) {
    Throwable failure = unwrap(thrown);
    if (failure != actor.thrown && !(failure instanceof InjectedCrash)) {
      simulation.note("threw " + MessageText.of(failure));
    }
    actor.thrown = failure;
    if (failure instanceof Error || input instanceof PostStop || input instanceof PreRestart) {
      unhandled(actor.cell, failure);
    } else {
      failOnAssertion(Texts.name(actor.cell), failure);
    }
  }

  /** Most kinds of behaviour rethrow what an adapter threw, but a builder's drops it unlogged. */
  void adapterFailed(Inbox actor, Throwable failure, boolean handled) {
    if (failure instanceof InjectedCrash crash) {
      throw crash;
    }
    failOnAssertion(Texts.name(actor.cell), failure);
    if (!handled) {
      unhandled(actor.cell, failure);
    }
  }

  /**
   * A failure has reached a parent. A watching parent does not count as handling it, or every
   * router would hide its workers' bugs.
   *
   * @return whether the child has been dealt with, so that the parent need not hear of it
   */
  boolean childFailed(Session session, ActorCell parent, Failed failed) {
    Inbox child = session.knownInbox(failed.child());
    Throwable failure = unwrap(failed.cause());
    boolean supervised = failed.cause() instanceof ActorAdapter.TypedActorFailedException;
    if (child != null) {
      child.thrown = null;
    }
    if (!supervised) {
      unhandled(child == null ? Texts.name(failed.child()) : Texts.name(child.cell), failure);
    }
    // A classic guardian would restart a typed actor, and would die of an error.
    if (Cells.isStagehand(parent) && (Cells.isTyped(failed.child()) || failure instanceof Error)) {
      ((InternalActorRef) failed.child()).stop();
      return true;
    }
    return false;
  }

  void unhandled(ActorCell actor, Throwable failure) {
    unhandled(Texts.name(actor), failure);
  }

  void unhandled(String where, Throwable failure) {
    if (allowed.stream().noneMatch(type -> type.isInstance(failure))) {
      fail(where + " failed, and nothing handled it:", failure);
    }
  }

  /** For a failure that goes into a future or a log, where a test may never look. */
  void failOnAssertion(String where, Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      if (cause instanceof AssertionError) {
        fail("An assertion failed in " + where + ":", cause);
        return;
      }
      cause = cause.getCause();
    }
  }

  private void fail(String headline, Throwable failure) {
    Throwable first = simulation.verdict().failure();
    if (first == null || !SimulationFailure.contains(first, failure)) {
      simulation.verdict().fail(headline, failure);
    }
  }

  private static Throwable unwrap(Throwable failure) {
    if (failure instanceof UnstashException<?> unstashing) {
      return unwrap(unstashing.cause());
    }
    boolean wrapper =
        failure instanceof ActorInitializationException
            || failure instanceof ActorInterruptedException;
    return wrapper && failure.getCause() != null ? unwrap(failure.getCause()) : failure;
  }
}
