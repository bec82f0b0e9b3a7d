package dev.assay.internal.junit;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import dev.assay.internal.ledger.Ledger;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.reflect.Unchecked;
import dev.assay.internal.report.ReportEntries;
import java.lang.reflect.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.opentest4j.TestAbortedException;

/**
 * Assay's state for one test, class or run. JUnit closes it with its store even where it calls no
 * callback, as after a constructor that threw, so a failure on it cannot vanish.
 */
@SuppressWarnings("deprecation") // JUnit 5.12 closes only a CloseableResource.
public final class Scope implements Ledger.Owner, Store.CloseableResource, AutoCloseable {

  private static final Namespace NAMESPACE = Namespace.create(Scope.class);

  private final ExtensionContext context;
  private final @Nullable Scope parent;
  private final Run run;
  private final Ledger ledger;
  private final Reporting reporting;
  private volatile @Nullable FixtureValues fixtures;
  private volatile boolean tookCheck;
  private volatile boolean endedRed;
  private boolean started;

  private Scope(ExtensionContext context, @Nullable Scope parent) {
    this.context = context;
    this.parent = parent;
    this.run = parent == null ? new Run(context) : parent.run;
    this.ledger = new Ledger(this, parent == null ? null : parent.ledger);
    this.reporting = new Reporting(ledger, run);
  }

  public static Scope of(ExtensionContext context) {
    Scope existing = find(context);
    if (existing != null) {
      return existing;
    }
    // Made outside the store, which would remember a bad setting's exception and throw it again.
    ExtensionContext above = context.getParent().orElse(null);
    Scope created = new Scope(context, above == null ? null : of(above));
    return context.getStore(NAMESPACE).getOrComputeIfAbsent(context, key -> created, Scope.class);
  }

  /** The context itself is the key, because a look-up falls back to the parent's store. */
  public static @Nullable Scope find(ExtensionContext context) {
    return context.getStore(NAMESPACE).get(context, Scope.class);
  }

  /** Whether a fixture makes this type. */
  public static boolean hasFixture(ExtensionContext context, Class<?> type) {
    return of(context.getRoot()).run.fixtures.making(type) != null;
  }

  public Ledger ledgerForCheck() {
    tookCheck = true;
    return ledger;
  }

  public Object fixture(Parameter parameter) {
    FixtureValues values;
    synchronized (this) {
      values = fixtures;
      if (values == null) {
        values = new FixtureValues(run, context, ledger);
        fixtures = values;
      }
    }
    return values.valueOf(parameter.getType(), parameter);
  }

  public void startTest() {
    started = true;
    ledger.routes().start();
  }

  public void startDynamicTest() {
    Scope factory = requireNonNull(parent);
    while (factory.parent != null && !factory.started) {
      factory = factory.parent; // Past any dynamic containers.
    }
    ledger.routes().startDynamic(factory.ledger);
  }

  /** What to throw instead of the user's exception, so that earlier failures show with it. */
  public Throwable withFailures(Throwable thrown) {
    ledger.judgeTodos(true);
    return reporting.instead(thrown, seedNote());
  }

  /** No callback follows a dynamic test, so this does what JUnit does with a callback's error. */
  public void finishDynamicTest(@Nullable Throwable known) throws Throwable {
    try {
      report(known, true);
    } catch (Throwable unseen) {
      if (known == null || known instanceof TestAbortedException) {
        throw unseen;
      }
      known.addSuppressed(unseen);
    }
    if (known != null) {
      throw known;
    }
  }

  /**
   * Reports when the user's methods have run. The ledger stays open for what JUnit does after that,
   * such as closing an {@code @AutoClose} field.
   */
  public void afterCallbacks() {
    report(context.getExecutionException().orElse(null), false);
  }

  /**
   * Cleans up and throws what JUnit has not yet seen.
   *
   * @param known what the test has already failed or been aborted with
   * @param last whether to close the ledger and publish its counts
   */
  private void report(@Nullable Throwable known, boolean last) {
    if (ledger.isClosed()) {
      return;
    }
    FixtureValues values = fixtures;
    List<Throwable> fromCleanUp;
    try {
      fromCleanUp = values == null ? List.of() : values.cleanUp();
      ledger.judgeTodos(known != null);
      if (known == null && checksNothing()) {
        String message = "The test takes a Check but checks nothing, and assay.requireChecks is on";
        ledger.fail(
            new FailedCheck("requireChecks", new AssertionError(message)),
            CallSite.of(context.getRequiredTestMethod()));
      }
    } finally {
      if (last) {
        ledger.routes().end();
        ledger.close();
      }
    }
    Throwable unseen = reporting.unseen(known, fromCleanUp, seedNote());
    endedRed = unseen != null || (known != null && !(known instanceof TestAbortedException));
    if (last) {
      publish(values != null);
    }
    if (unseen != null) {
      throw Unchecked.rethrow(unseen);
    }
  }

  private void publish(boolean tookFixture) {
    Outcome outcome = ledger.outcome(reporting.exceptions());
    // JUnit makes the instance even for a disabled test, which must stay without a trace.
    if (outcome.counts().total() > 0 || (started && (tookCheck || tookFixture))) {
      ReportEntries.publish(context, outcome);
    }
  }

  private boolean checksNothing() {
    return started && tookCheck && !ledger.isUsed() && run.settings.requireChecks();
  }

  /** A class's fixture or a factory's may have made the data that a test under it failed with. */
  private String seedNote() {
    FixtureValues values = fixtures;
    String note = values == null ? "" : values.seedNote();
    return note.isEmpty() && parent != null ? parent.seedNote() : note;
  }

  @Override
  public void close() {
    report(context.getExecutionException().orElse(null), true);
  }

  @Override
  public boolean todoFails() {
    return run.settings.todoFails();
  }

  @Override
  public RuntimeException lateCheck(CallSite site, @Nullable FailedCheck failure) {
    String test = context.getDisplayName();
    ReportEntries.lateCheck(context.getUniqueId(), test, site.place());
    // The exception below may die with its thread, so a green test's failure is also passed up.
    if (failure != null && !endedRed) {
      Scope open = parent;
      while (open != null && open.ledger.isClosed()) {
        open = open.parent;
      }
      if (open != null) {
        open.ledger.fail(
            failure.within(failure.name(), "failed after " + test + " had ended"), site);
      }
    }
    return new IllegalStateException(
        "A check was made after %s had ended. Wait for the test's threads before it returns."
            .formatted(test),
        failure == null ? null : failure.error());
  }
}
