package dev.assay.internal.ledger;

import dev.assay.internal.layout.CallSite;
import dev.assay.internal.layout.FailedCheck;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The checks of one test, or of one class outside its tests. Any thread may add to it. Its counts
 * are exact and its lists bounded.
 */
public final class Ledger {

  /** How many failures, open TODOs and sections are kept in full. */
  static final int KEPT = 1_000;

  /** The test or class that a ledger belongs to. */
  public interface Owner {

    /** Whether an open TODO is a failure. */
    boolean todoFails();

    /** Tells that a check came after the ledger closed, and returns what the check must throw. */
    RuntimeException lateCheck(CallSite site, @Nullable FailedCheck failure);
  }

  final Section topLevel = new Section(this, List.of(), new Tally(), null);
  final Routes routes;

  /**
   * The check whose lambda this ledger was made in, and which is therefore none of its business.
   */
  final @Nullable Call madeInside = ThreadState.get().call;

  private final Owner owner;
  private final Map<List<String>, Tally> sections = new LinkedHashMap<>();
  private final List<Recorded> failures = new ArrayList<>();
  private final List<Outcome.OpenTodo> openTodos = new ArrayList<>();
  private final Set<Todo> unjudged = new LinkedHashSet<>();
  private final List<Consumer<Recorded>> listeners = new ArrayList<>();
  private long unjudgedAndNotKept;
  private volatile boolean closed;
  private volatile boolean used;

  /** The recorded error or the excused TODO of the latest check; null if that held. */
  private volatile @Nullable Object latestFailure;

  public Ledger(Owner owner, @Nullable Ledger parent) {
    this.owner = owner;
    this.routes = new Routes(this, parent);
  }

  public Routes routes() {
    return routes;
  }

  /** Whether any check was made, even one that counts nothing. */
  public boolean isUsed() {
    return used;
  }

  /** Whether this is the thread that runs the ledger's test. */
  boolean isAtHome() {
    return topLevel.tally.isAtHome();
  }

  void markUsed() {
    if (!used) {
      used = true;
    }
  }

  void pass(Section section) {
    requireOpen();
    section.tally.pass();
    if (latestFailure != null) {
      latestFailure = null;
    }
  }

  void skip(Section section) {
    requireOpen();
    synchronized (this) {
      section.tally.skipped++;
    }
  }

  /** Records a failure of this thread's current check, and returns its error. */
  AssertionError fail(Section section, FailedCheck call) {
    return fail(section, call, null);
  }

  /** Records a failure that belongs to no section. */
  public void fail(FailedCheck call, CallSite site) {
    fail(topLevel, call, site);
  }

  private AssertionError fail(Section section, FailedCheck call, @Nullable CallSite site) {
    List<Consumer<Recorded>> toTell = listenersUpwards();
    int keptSoFar = keptCount();
    // Explaining calls the user's code, so it happens outside the lock.
    Recorded failure =
        keptSoFar < KEPT || !toTell.isEmpty()
            ? Recorded.of(call, site == null ? CallSite.here() : site, section.path, keptSoFar == 0)
            : null;
    if (!add(section, failure)) {
      throw owner.lateCheck(site == null ? CallSite.here() : site, call);
    }
    AssertionError error = failure == null ? call.rawError() : failure.error();
    latestFailure = error;
    if (failure != null) {
      tell(toTell, failure);
    }
    return error;
  }

  private synchronized boolean add(Section section, @Nullable Recorded failure) {
    if (closed) {
      return false;
    }
    section.tally.failed++;
    if (failure != null && failures.size() < KEPT) {
      failures.add(failure);
    }
    return true;
  }

  private static void tell(List<Consumer<Recorded>> listeners, Recorded failure) {
    ThreadState thread = ThreadState.get();
    if (thread.notifying) {
      return; // A listener's own failing check would otherwise call it for ever.
    }
    thread.notifying = true;
    try {
      for (Consumer<Recorded> listener : listeners) {
        listener.accept(failure);
      }
    } finally {
      thread.notifying = false;
    }
  }

  synchronized void addListener(Consumer<Recorded> listener) {
    listeners.add(listener);
  }

  private List<Consumer<Recorded>> listenersUpwards() {
    List<Consumer<Recorded>> all = new ArrayList<>();
    for (Ledger ledger = this; ledger != null; ledger = ledger.routes.parent) {
      synchronized (ledger) {
        all.addAll(ledger.listeners);
      }
    }
    return all;
  }

  @Nullable AssertionError latestFailure() {
    return latestFailure instanceof AssertionError recorded ? recorded : null;
  }

  boolean latestWasExcused() {
    return latestFailure instanceof Todo;
  }

  Section openSection(ThreadState thread, String name) {
    Section outer = Section.current(thread, this);
    List<String> longer = new ArrayList<>(outer.path);
    longer.add(name);
    List<String> path = List.copyOf(longer);
    Tally tally;
    synchronized (this) {
      tally = sections.get(path);
      if (tally == null && sections.size() < KEPT) {
        tally = new Tally();
        sections.put(path, tally);
      }
    }
    Section section = new Section(this, path, tally == null ? outer.tally : tally, thread.section);
    thread.section = section;
    return section;
  }

  void expect(Todo todo) {
    requireOpen();
    synchronized (this) {
      if (unjudged.size() < KEPT) {
        unjudged.add(todo);
      } else {
        unjudgedAndNotKept++;
      }
    }
  }

  /** Takes a TODO off the list; false if it was judged before. */
  synchronized boolean judge(Todo todo) {
    if (todo.judged) {
      return false;
    }
    todo.judged = true;
    if (!unjudged.remove(todo) && unjudgedAndNotKept > 0) {
      unjudgedAndNotKept--;
    }
    return true;
  }

  /** Counts a TODO's first failure. Returns the recorded error if open TODOs are failures. */
  @Nullable AssertionError excuse(Todo todo, FailedCheck failure) {
    requireOpen();
    if (!judge(todo)) {
      return null;
    }
    if (owner.todoFails()) {
      return fail(todo.section, todo.stillOpen(failure));
    }
    synchronized (this) {
      todo.section.tally.todo++;
      if (openTodos.size() < KEPT) {
        openTodos.add(todo.asText());
      }
    }
    latestFailure = todo;
    return null;
  }

  /** Fails a TODO that has ended without failing, and returns the error if this call did so. */
  @Nullable AssertionError failIfPassed(Todo todo) {
    return judge(todo) ? fail(todo.section, todo.nowPasses(), todo.site) : null;
  }

  /**
   * Fails the TODO chains that have not failed: only the end of the test shows that they are whole.
   *
   * @param cutShort whether the test ended by an exception, perhaps before a chain's first call
   */
  public void judgeTodos(boolean cutShort) {
    List<Todo> passed;
    synchronized (this) {
      if (unjudged.isEmpty() && unjudgedAndNotKept == 0) {
        return;
      }
      passed = List.copyOf(unjudged);
      topLevel.tally.failed += unjudgedAndNotKept;
      unjudgedAndNotKept = 0;
    }
    for (Todo todo : passed) {
      if (cutShort && !todo.evaluated) {
        judge(todo);
      } else {
        failIfPassed(todo);
      }
    }
  }

  /** From now on a check throws. */
  public synchronized void close() {
    closed = true;
  }

  public boolean isClosed() {
    return closed;
  }

  private void requireOpen() {
    if (closed) {
      throw owner.lateCheck(CallSite.here(), null);
    }
  }

  private synchronized int keptCount() {
    return failures.size();
  }

  /** The counts if the test ended now: a TODO chain that has not failed is a failure. */
  public synchronized Counts counts() {
    Counts counts = topLevel.tally.counts();
    for (Tally section : sections.values()) {
      counts = counts.plus(section.counts());
    }
    return counts.plus(new Counts(0, unjudged.size() + unjudgedAndNotKept, 0, 0));
  }

  /** The kept failures if the test ended now. */
  public synchronized List<Recorded> failures() {
    List<Recorded> all = new ArrayList<>(failures);
    for (Todo todo : unjudged) {
      all.add(Recorded.of(todo.nowPasses(), todo.site, todo.section.path, false));
    }
    return all;
  }

  /**
   * What the report shows.
   *
   * @param thrown what the test threw by itself; a failed exploration counts as a failed check
   */
  public synchronized Outcome outcome(List<Throwable> thrown) {
    List<Outcome.Section> sectionCounts = new ArrayList<>();
    for (Map.Entry<List<String>, Tally> section : sections.entrySet()) {
      sectionCounts.add(new Outcome.Section(section.getKey(), section.getValue().counts()));
    }
    List<Outcome.Failed> failed = new ArrayList<>();
    for (Recorded failure : failures) {
      failed.add(failure.asText());
    }
    Counts counts = counts();
    for (Throwable error : thrown) {
      if (error instanceof Traced traced) {
        counts = counts.plus(new Counts(0, 1, 0, 0));
        String text = String.valueOf(error.getMessage());
        failed.add(
            new Outcome.Failed(List.of(), CallSite.of(error).place(), text, traced.deliveries()));
      }
    }
    return new Outcome(counts, sectionCounts, failed, List.copyOf(openTodos));
  }
}
