package dev.assay.actors.internal;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A thread that belongs to no actor pool, and how far it is ahead of each actor it sends to. */
final class Outsider {

  /** Each count has one writer, so neither side needs an atomic update. */
  static final class Account {
    int sent;
    final AtomicInteger taken = new AtomicInteger();

    int ahead() {
      return sent - taken.get();
    }
  }

  private static final ThreadLocal<Outsider> THREAD = ThreadLocal.withInitial(Outsider::new);

  private final Map<Object, Account> accounts = new WeakHashMap<>();
  private int starting;

  /** Returns null inside an actor. */
  static @Nullable Outsider current() {
    if (Thread.currentThread() instanceof ThreadEngine.Worker) {
      return null;
    }
    Outsider outsider = THREAD.get();
    return outsider.starting == 0 ? outsider : null;
  }

  /** Runs {@code onStart}, during which this thread counts as an actor. */
  static @Nullable Throwable begin(Receiver receiver) {
    Outsider outsider = THREAD.get();
    outsider.starting++;
    try {
      return receiver.begin();
    } finally {
      outsider.starting--;
    }
  }

  Account accountWith(Inbox inbox) {
    return accounts.computeIfAbsent(inbox, key -> new Account());
  }
}
