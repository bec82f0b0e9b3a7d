package dev.assay.internal.ledger;

import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.layout.Frames;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/**
 * One check being evaluated on one thread. This is where its mode, and the check whose lambda it
 * sits in, decide whether a failure is recorded, excused or thrown.
 */
public final class Call {

  /** What a check does about the checks in its lambdas. */
  public enum Lambdas {
    /** They throw to it, and it fails even if that is swallowed, unless on purpose. */
    THROW,
    /** All must hold, so on a plain view each failure is recorded and the lambda goes on. */
    RECORD,
    /** Like {@code THROW}, for a lambda that runs again and again. */
    REPEAT
  }

  final @Nullable Object assertion;
  private final ThreadState thread;
  private final @Nullable Call previous;
  private final View view;
  private final @Nullable Todo todo;
  private final Lambdas lambdas;

  /** Made only when a lambda's check has something to leave here: most calls have no lambda. */
  private @Nullable Inside inside;

  Call(
      ThreadState thread,
      View view,
      @Nullable Todo todo,
      @Nullable Object assertion,
      Lambdas lambdas) {
    this.thread = thread;
    this.previous = thread.call;
    this.view = view;
    this.todo = todo;
    this.assertion = assertion;
    this.lambdas = lambdas;
    thread.call = this;
  }

  /** Ends a call that did not fail and is no check, such as a description. */
  public void ended() {
    leave();
  }

  /**
   * Ends a call that returned, and says whether it held: a check in its lambda may have failed.
   *
   * @param counts false for navigation, which only counts when it fails
   */
  public boolean passed(boolean counts) {
    FailedCheck swallowed = takeFailure(null);
    if (swallowed != null) {
      failed(swallowed);
      return false;
    }
    leave();
    Ledger ledger = view.use(thread);
    Call outer = outer(ledger);
    if (todo != null) {
      todo.evaluated = true;
    } else if (outer != null) {
      outer.noteCheckOn(view, inside != null && inside.recordedFailure);
    } else if (counts && (inside == null || !inside.recordedFailure)) {
      ledger.pass(Section.current(thread, ledger));
    }
    return true;
  }

  /** Ends a short form that held. Being whole, it is judged at once if it is a TODO. */
  public boolean passedWhole() {
    if (!passed(true)) {
      return false;
    }
    if (todo != null && repeating() == null) {
      AssertionError nowPasses = todo.section.ledger.failIfPassed(todo);
      if (nowPasses != null && view.mode().stops()) {
        throw stopEnclosing(nowPasses);
      }
    }
    return true;
  }

  /** Ends a call that failed. Returns the failure's error if the test goes on, and else throws. */
  public AssertionError failed(FailedCheck failure) {
    leave();
    Ledger ledger = view.use(thread);
    Call outer = outer(ledger);
    AssertionError recorded;
    if (todo != null && hidesAnException(failure.error())) {
      todo.section.ledger.judge(todo);
      recorded = todo.section.ledger.fail(todo.section, failure);
    } else if (todo != null) {
      recorded = todo.section.ledger.excuse(todo, failure);
      if (recorded == null) {
        return failure.rawError();
      }
    } else if (outer != null && Frames.isCaughtOnPurpose()) {
      throw failure.rawError();
    } else if (outer != null && !outer.recordsLambdas()) {
      throw outer.inside().receive(failure);
    } else {
      if (outer != null) {
        for (Call call = outer; call != null; call = call.outer(ledger)) {
          call.rethrowStop();
        }
        outer.noteCheckOn(view, true);
      }
      recorded = ledger.fail(Section.current(thread, ledger), failure);
    }
    if (view.mode().stops()) {
      throw stopEnclosing(recorded);
    }
    return recorded;
  }

  /** Ends a failed call that the test cannot go on from, and returns what to throw. */
  public AssertionError failedAndStopped(FailedCheck failure) {
    return stopEnclosing(failed(failure));
  }

  /** Ends the call by stopping the test with a failure that is already recorded. */
  AssertionError stopWith(AssertionError recorded) {
    leave();
    return stopEnclosing(recorded);
  }

  /**
   * Ends a call that threw something other than an assertion failure. Away from the test's thread
   * the exception may die with its thread or in an unread future, so there it is also recorded.
   */
  public void abandoned(Throwable thrown) {
    thread.call = previous;
    if (todo != null) {
      todo.section.ledger.judge(todo);
    }
    Ledger ledger = view.use(thread);
    boolean endsOnPurpose =
        thrown instanceof TestAbortedException || thrown instanceof InterruptedException;
    if (!ledger.isAtHome() && !ledger.isClosed() && outer(ledger) == null && !endsOnPurpose) {
      ledger.fail(Section.current(thread, ledger), new FailedCheck("exception", thrown));
    }
  }

  /**
   * Returns and forgets how a watched lambda's run failed, if it did.
   *
   * @param thrown what the lambda threw, or null if it returned
   */
  public @Nullable FailedCheck takeFailure(@Nullable AssertionError thrown) {
    FailedCheck swallowed = inside == null ? null : inside.takeFailure();
    if (thrown == null || (swallowed != null && swallowed.error() == thrown)) {
      return swallowed;
    }
    return new FailedCheck("verify", thrown);
  }

  private void leave() {
    thread.call = previous;
    rethrowStop();
  }

  /** AssertJ catches whatever a lambda throws, so a stop has to be thrown again outside it. */
  private void rethrowStop() {
    if (inside != null && inside.stop != null) {
      throw inside.stop;
    }
  }

  private AssertionError stopEnclosing(AssertionError recorded) {
    Call madeInside = view.ledger().madeInside;
    for (Call call = previous; call != null && call != madeInside; call = call.previous) {
      if (!call.recordsLambdas()) {
        break;
      }
      call.inside().stop = recorded;
    }
    return recorded;
  }

  private @Nullable Call outer(Ledger ledger) {
    return previous == ledger.madeInside ? null : previous;
  }

  private boolean recordsLambdas() {
    return lambdas == Lambdas.RECORD && view.mode().isPlain() && recordsItsFailure();
  }

  /** Whether a failure goes to the ledger rather than to an enclosing check. */
  boolean recordsItsFailure() {
    Call outer = outer(view.source().routes.target(thread));
    return outer == null || outer.recordsLambdas();
  }

  private void noteCheckOn(View inner, boolean recordedFailure) {
    if (recordedFailure) {
      inside().recordedFailure = true;
    }
    if (inside != null) {
      inside.checkedOn = inner;
    }
  }

  /** JUnit's {@code assertAll} wraps any exception in an assertion error. */
  private static boolean hidesAnException(Throwable error) {
    return error instanceof MultipleFailuresError several
        && several.getFailures().stream()
            .anyMatch(part -> !(part instanceof AssertionError) || hidesAnException(part));
  }

  /** A TODO in a lambda that is run many times is one TODO, which must fail in some run. */
  @Nullable Todo sameTodoInEarlierRun(Todo candidate) {
    Call repeating = lambdas == Lambdas.REPEAT && repeating() == null ? this : repeating();
    return repeating == null
        ? null
        : repeating
            .inside()
            .todos
            .putIfAbsent(
                List.of(candidate.section.ledger, candidate.site.frames(), candidate.reason),
                candidate);
  }

  /** The outermost enclosing call that repeats its lambda. */
  private @Nullable Call repeating() {
    Call outermost = null;
    for (Call call = previous; call != null; call = call.previous) {
      if (call.lambdas == Lambdas.REPEAT) {
        outermost = call;
      }
    }
    return outermost;
  }

  Inside inside() {
    if (inside == null) {
      inside = new Inside();
    }
    return inside;
  }
}
