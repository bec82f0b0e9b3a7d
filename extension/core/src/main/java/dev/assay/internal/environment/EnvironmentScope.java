package dev.assay.internal.environment;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * The changes that one test or container has made to its environment, on top of its parent's.
 *
 * <p>System properties are shared by the whole JVM, so scopes take {@link Turns}. A test keeps its
 * turn to its end. A container has one only while its own code runs, never while it waits for its
 * children: a waiting ForkJoin worker runs unrelated tests on top of its stack, and one of those
 * that waited for the container would wait for ever.
 */
@SuppressWarnings("deprecation") // JUnit 5.12 closes only a CloseableResource.
public final class EnvironmentScope implements Store.CloseableResource, AutoCloseable {

  private static final Namespace NAMESPACE = Namespace.create(EnvironmentScope.class);
  private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

  /** The scope whose code runs on this thread. */
  private static final ThreadLocal<@Nullable EnvironmentScope> CURRENT = new ThreadLocal<>();

  /** Until a test asks for an {@code Environment} there are no turns to take, and no scopes. */
  private static volatile boolean everActivated;

  private final @Nullable EnvironmentScope parent;
  private final Turns turns;
  private final boolean keepsTurn;

  /** An empty value unsets. Guarded by {@link #turns}. */
  final Map<String, Optional<String>> properties = new HashMap<>();

  private final Map<String, Optional<String>> variables = new ConcurrentHashMap<>();
  private volatile boolean active;
  private volatile boolean closed;
  private volatile @Nullable EnvironmentScope interrupted;

  private EnvironmentScope(ExtensionContext context, @Nullable EnvironmentScope parent) {
    this.parent = parent;
    turns = parent == null ? new Turns() : parent.turns;
    keepsTurn =
        context.getTestMethod().isPresent()
            && !AnnotationSupport.isAnnotated(context.getTestMethod(), TestFactory.class);
  }

  /** Call this from {@code beforeAll} and {@code beforeEach}. It may wait for other tests. */
  public static void begin(ExtensionContext context) {
    if (!everActivated) {
      return;
    }
    EnvironmentScope scope = enter(context);
    if (scope.keepsTurn) {
      scope.takeTurn();
    }
  }

  /** Call this from every interceptor method. It may wait for other tests. */
  public static <T extends @Nullable Object> T around(
      ExtensionContext context, Invocation<T> invocation) throws Throwable {
    if (!everActivated) {
      return invocation.proceed();
    }
    EnvironmentScope scope = enter(context);
    scope.takeTurn();
    EnvironmentScope before = CURRENT.get();
    CURRENT.set(scope);
    try {
      return invocation.proceed();
    } finally {
      CURRENT.set(before);
      if (!scope.keepsTurn && scope.owner() != null) {
        scope.turns.release(scope);
      }
    }
  }

  /** Makes {@link #currentVariables} those of a context while the action runs. */
  public static <T> T withVariablesOf(ExtensionContext context, Callable<T> action)
      throws Exception {
    EnvironmentScope before = CURRENT.get();
    CURRENT.set(of(context));
    try {
      return action.call();
    } finally {
      CURRENT.set(before);
    }
  }

  /** Returns the variables as the test that runs on this thread sees them, else the real ones. */
  public static Map<String, String> currentVariables() {
    EnvironmentScope scope = CURRENT.get();
    return scope == null ? realVariables() : scope.variables();
  }

  /** Lets a context change its environment until {@link #restore}. It may wait for other tests. */
  public static EnvironmentScope activate(ExtensionContext context) {
    everActivated = true;
    EnvironmentScope scope = enter(context);
    scope.active = true;
    scope.takeTurn();
    return scope;
  }

  /**
   * A test that joins a ForkJoin task can have JUnit start another node on top of it. It cannot go
   * on before that node ends, so it must give up its turn for as long.
   */
  private static EnvironmentScope enter(ExtensionContext context) {
    EnvironmentScope scope = of(context);
    EnvironmentScope beneath = CURRENT.get();
    if (beneath != null && beneath.turns == scope.turns && !scope.isWithin(beneath)) {
      scope.interrupted = beneath;
      CURRENT.remove();
      scope.turns.release(beneath);
    }
    return scope;
  }

  private static EnvironmentScope of(ExtensionContext context) {
    // The context itself is the key because a look-up falls back to the parent's store.
    Store store = context.getStore(NAMESPACE);
    EnvironmentScope known = store.get(context, EnvironmentScope.class);
    if (known != null) {
      return known;
    }
    EnvironmentScope parent = context.getParent().map(EnvironmentScope::of).orElse(null);
    return store.getOrComputeIfAbsent(
        context, key -> new EnvironmentScope(context, parent), EnvironmentScope.class);
  }

  /** A null value unsets. */
  public void setProperty(String name, @Nullable String value) {
    synchronized (turns) {
      requireActive();
      properties.put(name, Optional.ofNullable(value));
      turns.changed(this, name);
    }
  }

  /** A null value unsets. */
  public void setVariable(String name, @Nullable String value) {
    requireActive();
    variables.put(name, Optional.ofNullable(value));
  }

  public Map<String, String> variables() {
    Map<String, String> view = realVariables();
    applyVariablesTo(view);
    return Collections.unmodifiableMap(view);
  }

  public void applyVariablesTo(Map<String, String> target) {
    if (parent != null) {
      parent.applyVariablesTo(target);
    }
    variables.forEach(
        (name, value) ->
            value.ifPresentOrElse(text -> target.put(name, text), () -> target.remove(name)));
  }

  /** Takes back this scope's changes, and refuses further ones. */
  public void restore() {
    synchronized (turns) {
      active = false;
      properties.clear();
      variables.clear();
      turns.retire(this);
    }
  }

  @Override
  public void close() {
    closed = true;
    restore();
    turns.release(this);
    EnvironmentScope resumed = interrupted;
    interrupted = null;
    if (resumed != null) {
      CURRENT.set(resumed);
      resumed.takeTurn();
    }
  }

  @Nullable EnvironmentScope parent() {
    return parent;
  }

  boolean isClosed() {
    return closed;
  }

  /** The nearest scope that has an {@code Environment}: its properties are the ones to see. */
  @Nullable EnvironmentScope owner() {
    if (active) {
      return this;
    }
    return parent == null ? null : parent.owner();
  }

  boolean isWithin(EnvironmentScope other) {
    return this == other || (parent != null && parent.isWithin(other));
  }

  private void takeTurn() {
    if (owner() != null) {
      turns.take(this);
    }
  }

  private void requireActive() {
    if (!active) {
      throw new IllegalStateException(
          "This Environment can no longer be changed, because its test has ended.");
    }
  }

  private static Map<String, String> realVariables() {
    Map<String, String> real = new TreeMap<>(WINDOWS ? String.CASE_INSENSITIVE_ORDER : null);
    real.putAll(System.getenv());
    return real;
  }
}
