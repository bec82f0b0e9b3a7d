package dev.assay.actors.internal;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A lock-free queue with many senders and one reader, which is also the pool task that reads it.
 *
 * <p>Each link carries the running count of messages and whether the inbox is closed. One
 * compare-and-set therefore checks capacity, checks for closing and queues the message, so nothing
 * can slip in behind a stop.
 */
@SuppressWarnings("serial") // A ForkJoinTask only by necessity; never serialised.
final class ThreadInbox extends ForkJoinTask<Void> implements Inbox {

  private static final int MESSAGES_PER_TURN = 256;
  private static final int TURNS_BETWEEN_SUBMISSIONS = 16;
  private static final Object DRAINED = new Object();
  private static final VarHandle TAIL;
  private static final VarHandle SCHEDULED;
  private static final VarHandle NEXT;

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      TAIL = lookup.findVarHandle(ThreadInbox.class, "tail", Link.class);
      SCHEDULED = lookup.findVarHandle(ThreadInbox.class, "scheduled", boolean.class);
      NEXT = lookup.findVarHandle(Link.class, "next", Link.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A field is missing", e);
    }
  }

  private static final class Link {
    @Nullable Object item;
    Outsider.@Nullable Account account;
    int count;
    boolean closed;
    volatile @Nullable Link next;
  }

  /** The reader's side, apart from the fields that senders fight over. */
  private static final class Reader {
    Link head = new Link();
    final AtomicInteger taken = new AtomicInteger();
    volatile int waiters;
  }

  private final ForkJoinPool pool;
  private final Receiver receiver;
  private final int capacity;
  private final int quota;
  private final Reader reader = new Reader();

  @SuppressWarnings("FieldCanBeFinal") // Written through TAIL.
  private volatile Link tail = reader.head;

  private volatile boolean scheduled = true;

  ThreadInbox(ForkJoinPool pool, Receiver receiver, int capacity, int quota) {
    this.pool = pool;
    this.receiver = receiver;
    this.capacity = capacity;
    this.quota = quota;
  }

  @Override
  public @Nullable Throwable start() {
    try {
      return Outsider.begin(receiver);
    } finally {
      endTurn(reader.head);
    }
  }

  @Override
  public Offer offer(Object message, long patienceNanos) {
    Outsider outsider = Outsider.current();
    Link link = new Link();
    link.item = message;
    if (outsider == null) {
      return append(link);
    }
    Outsider.Account account = outsider.accountWith(this);
    link.account = account;
    Offer offer = account.ahead() < quota ? append(link) : Offer.FULL;
    if (offer == Offer.FULL) {
      offer = appendWhenThereIsRoom(link, account, patienceNanos);
    }
    if (offer == Offer.ACCEPTED) {
      account.sent++;
    }
    return offer;
  }

  private Offer append(Link link) {
    while (true) {
      Link last = tail;
      if (last.closed) {
        return Offer.CLOSED;
      }
      if (capacity != Integer.MAX_VALUE && last.count - reader.taken.get() >= capacity) {
        return Offer.FULL;
      }
      link.count = last.count + 1;
      if (link(last, link)) {
        return Offer.ACCEPTED;
      }
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only written under the lock.
  private Offer appendWhenThereIsRoom(Link link, Outsider.Account account, long patienceNanos) {
    long start = System.nanoTime();
    synchronized (reader) {
      reader.waiters++;
      try {
        while (!tail.closed) {
          Offer offer = account.ahead() < quota ? append(link) : Offer.FULL;
          if (offer != Offer.FULL) {
            return offer;
          }
          long left = patienceNanos - (System.nanoTime() - start);
          if (left <= 0) {
            return Offer.TIMED_OUT;
          }
          TimeUnit.NANOSECONDS.timedWait(reader, left);
        }
        return Offer.CLOSED;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Offer.FULL;
      } finally {
        reader.waiters--;
      }
    }
  }

  @Override
  public void signal(Signal signal) {
    Link link = new Link();
    link.item = signal;
    Link last;
    do {
      last = tail;
      if (last.closed && signal instanceof Envelope) {
        return;
      }
      link.count = last.count;
      link.closed = last.closed;
    } while (!link(last, link));
  }

  @Override
  public void close() {
    Link link = new Link();
    link.item = DRAINED;
    link.closed = true;
    Link last;
    do {
      last = tail;
      if (last.closed) {
        return;
      }
      link.count = last.count;
    } while (!link(last, link));
    wakeWaiters();
  }

  private boolean link(Link last, Link link) {
    if (!TAIL.compareAndSet(this, last, link)) {
      return false;
    }
    NEXT.setRelease(last, link);
    schedule();
    return true;
  }

  private void schedule() {
    if (!scheduled && SCHEDULED.compareAndSet(this, false, true)) {
      try {
        pool.execute(this);
      } catch (RejectedExecutionException e) {
        // A slow sender can get here after the actor took its message and the system closed.
        if (!pool.isShutdown()) {
          throw e;
        }
      }
    }
  }

  @Override
  protected boolean exec() {
    takeTurn();
    // A worker prefers its own queue, so busy actors would starve those woken from outside.
    if (Thread.currentThread() instanceof ThreadEngine.Worker worker
        && ++worker.turns % TURNS_BETWEEN_SUBMISSIONS == 0) {
      ForkJoinTask<?> submitted = pollSubmission();
      if (submitted != null) {
        pool.execute(submitted);
      }
    }
    return false; // Never done, so that it can be queued again.
  }

  private void takeTurn() {
    Link head = reader.head;
    try {
      for (int i = 0; i < MESSAGES_PER_TURN; i++) {
        Link next = head.next;
        if (next == null) {
          break;
        }
        NEXT.setRelease(head, null); // Or a dead link in the old generation keeps all later ones.
        head = next;
        Object item = requireNonNull(next.item);
        next.item = null;
        makeRoom(next);
        if (item == DRAINED) {
          receiver.drained();
        } else {
          receiver.receive(item);
        }
      }
    } finally {
      Thread.interrupted(); // One actor's interrupt must not reach the next.
      reader.head = head;
      endTurn(head);
    }
  }

  private void makeRoom(Link taken) {
    reader.taken.lazySet(taken.count);
    Outsider.Account account = taken.account;
    if (account != null) {
      account.taken.lazySet(account.taken.get() + 1);
    }
    if (account != null || capacity != Integer.MAX_VALUE) {
      VarHandle.fullFence();
      wakeWaiters();
    }
  }

  private void wakeWaiters() {
    if (reader.waiters > 0) {
      synchronized (reader) {
        reader.notifyAll();
      }
    }
  }

  private void endTurn(Link head) {
    scheduled = false;
    if (tail != head) {
      schedule();
    }
  }

  @Override
  public int length() {
    int last = tail.count;
    return Math.max(0, last - reader.taken.get());
  }

  @Override
  public void discarded(String reason) {}

  @Override
  public void failed(Throwable failure) {}

  @Override
  public @Nullable Void getRawResult() {
    return null;
  }

  @Override
  protected void setRawResult(@Nullable Void value) {}
}
