package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** A ledger seen in one mode: the way in for every check. */
public record View(Ledger source, Mode mode) {

  /** The ledger that this thread's checks go to now. */
  public Ledger ledger() {
    return source.routes.target();
  }

  /** Starts a chain or short form. Returns its TODO, or null in other modes. */
  public @Nullable Todo startChain() {
    String reason = mode.todoReason();
    if (reason == null || mode.skips()) {
      return null;
    }
    ThreadState thread = ThreadState.get();
    Ledger ledger = use(thread);
    Todo todo = new Todo(Section.current(thread, ledger), CallSite.here(), reason);
    Todo earlier = thread.call == null ? null : thread.call.sameTodoInEarlierRun(todo);
    if (earlier != null) {
      return earlier;
    }
    ledger.expect(todo);
    return todo;
  }

  /** Starts to evaluate a check. Exactly one of the call's ending methods must follow. */
  public Call begin(@Nullable Todo todo, Call.Lambdas lambdas) {
    return new Call(ThreadState.get(), this, todo, null, lambdas);
  }

  /** Like {@link #begin}, but null if the assert object is only calling itself. */
  public @Nullable Call beginOn(Object assertion, @Nullable Todo todo, Call.Lambdas lambdas) {
    ThreadState thread = ThreadState.get();
    Call current = thread.call;
    return current != null && current.assertion == assertion
        ? null
        : new Call(thread, this, todo, assertion, lambdas);
  }

  /** Counts a check that was not evaluated. */
  public void skip() {
    ThreadState thread = ThreadState.get();
    Ledger ledger = use(thread);
    if (thread.call == null || thread.call == ledger.madeInside) {
      ledger.skip(Section.current(thread, ledger));
    }
  }

  /** A {@code must} that held counts nothing, but on a TODO view it must not outlive its marker. */
  public void goOn() {
    Ledger ledger = use(ThreadState.get());
    if (mode.todoReason() != null && !mode.skips() && ledger.latestFailure() == null) {
      begin(startChain(), Call.Lambdas.THROW).passedWhole();
    }
  }

  /** Stops the test, adding no second failure if the latest check has just recorded one. */
  public void stop() {
    ThreadState thread = ThreadState.get();
    Ledger ledger = use(thread);
    if (mode.todoReason() != null) {
      if (!ledger.latestWasExcused()) {
        begin(startChain(), Call.Lambdas.THROW).failed(notHeld());
      }
      throw new TestAbortedException("Stopped at an open TODO: " + mode.todoReason());
    }
    Call call = new View(source, mode.stopping()).begin(null, Call.Lambdas.THROW);
    AssertionError latest = call.recordsItsFailure() ? ledger.latestFailure() : null;
    throw latest == null ? call.failedAndStopped(notHeld()) : call.stopWith(latest);
  }

  private static FailedCheck notHeld() {
    return new FailedCheck("must", new AssertionError("Expecting the condition to hold"));
  }

  public Section openSection(String name) {
    ThreadState thread = ThreadState.get();
    return source.routes.target(thread).openSection(thread, name);
  }

  public void addListener(Consumer<Recorded> listener) {
    ledger().addListener(listener);
  }

  /** Whether the latest check was no recorded failure. */
  public boolean latestHeld() {
    return ledger().latestFailure() == null;
  }

  Ledger use(ThreadState thread) {
    Ledger ledger = source.routes.target(thread);
    source.markUsed();
    ledger.markUsed();
    return ledger;
  }
}
