package dev.assay.internal.environment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Shares the system properties among the scopes of one test run. Scopes with the same owner run
 * together, and others wait. A waiting scope holds nothing, so there can be no cycle.
 */
final class Turns {

  private final Set<EnvironmentScope> running = new HashSet<>();

  /** What each property that is now overridden was before. */
  private final Map<String, Optional<String>> originals = new HashMap<>();

  /** Whose properties are in force. They stay so after its turn, until another needs its own. */
  private @Nullable EnvironmentScope inForce;

  void take(EnvironmentScope scope) {
    try {
      ForkJoinPool.managedBlock(
          new ForkJoinPool.ManagedBlocker() {
            @Override
            public boolean isReleasable() {
              return tryTake(scope);
            }

            @Override
            public boolean block() throws InterruptedException {
              await(scope);
              return true;
            }
          });
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(
          "Interrupted while waiting for other tests that use an Environment.", e);
    }
  }

  private synchronized void await(EnvironmentScope scope) throws InterruptedException {
    while (!tryTake(scope)) {
      wait();
    }
  }

  private synchronized boolean tryTake(EnvironmentScope scope) {
    // Once a child runs, its containers are only waiting for it.
    if (running.removeIf(scope::isWithin)) {
      notifyAll();
    }
    if (scope.isClosed()) {
      return true;
    }
    EnvironmentScope owner = scope.owner();
    if (owner != inForce) {
      if (!running.isEmpty()) {
        return false;
      }
      enforce(owner);
    }
    running.add(scope);
    return true;
  }

  synchronized void release(EnvironmentScope scope) {
    if (running.remove(scope)) {
      notifyAll();
    }
  }

  synchronized void changed(EnvironmentScope scope, String name) {
    if (inForce != null && inForce.isWithin(scope)) {
      write(name);
    }
  }

  synchronized void retire(EnvironmentScope scope) {
    if (inForce == scope) {
      enforce(scope.owner());
    }
  }

  private synchronized void enforce(@Nullable EnvironmentScope owner) {
    inForce = owner;
    Set<String> names = new HashSet<>(originals.keySet());
    for (EnvironmentScope scope = owner; scope != null; scope = scope.parent()) {
      names.addAll(scope.properties.keySet());
    }
    names.forEach(this::write);
    notifyAll();
  }

  private void write(String name) {
    for (EnvironmentScope scope = inForce; scope != null; scope = scope.parent()) {
      Optional<String> value = scope.properties.get(name);
      if (value != null) {
        originals.putIfAbsent(name, Optional.ofNullable(System.getProperty(name)));
        set(name, value);
        return;
      }
    }
    Optional<String> original = originals.remove(name);
    if (original != null) {
      set(name, original);
    }
  }

  private static void set(String name, Optional<String> value) {
    value.ifPresentOrElse(text -> System.setProperty(name, text), () -> System.clearProperty(name));
  }
}
