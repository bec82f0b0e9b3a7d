package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A batch of transfers, each from one account to the next and the last back to the first. A
 * transfer locks both its accounts, and the next starts as soon as it has been taken on.
 *
 * <p>The bug is a circular wait: each locks its source first, so all can end up holding one lock
 * and waiting for another. The twin locks the account with the lower number first.
 */
public final class TransferRing {

  sealed interface ToLock {}

  record Acquire(ActorRef<ToTransfer> transfer) implements ToLock {}

  record Release() implements ToLock {}

  sealed interface ToTransfer {}

  record Start() implements ToTransfer {}

  record Granted() implements ToTransfer {}

  record StartNext() {}

  private final Map<String, String> waits = new ConcurrentSkipListMap<>();
  private final List<String> finished = new CopyOnWriteArrayList<>();
  private final Queue<ActorRef<ToTransfer>> batch = new ArrayDeque<>();
  private final ActorRef<StartNext> dispatcher;
  private final int size;

  /** The padding adds accounts and transfers to a ring of three. */
  public TransferRing(ActorSystem system, Version version, int padding) {
    size = 3 + padding;
    List<ActorRef<ToLock>> locks = new ArrayList<>();
    for (int id = 0; id < size; id++) {
      locks.add(system.spawn("account-" + id, new Lock()));
    }
    for (int source = 0; source < size; source++) {
      int target = (source + 1) % size;
      boolean sourceFirst = version == Version.BUGGY || source < target;
      ActorRef<ToLock> first = locks.get(sourceFirst ? source : target);
      ActorRef<ToLock> second = locks.get(sourceFirst ? target : source);
      batch.add(system.spawn("transfer-" + source, new Transfer(first, second)));
    }
    dispatcher = system.spawn("dispatcher", (context, next) -> startNext());
  }

  public void run() {
    dispatcher.tell(new StartNext());
  }

  public boolean isDone() {
    return finished.size() == size;
  }

  /** Returns the lock that each waiting transfer has asked for. */
  public Map<String, String> waits() {
    return new TreeMap<>(waits);
  }

  private void startNext() {
    if (!batch.isEmpty()) {
      batch.remove().tell(new Start());
    }
  }

  private final class Transfer implements Behavior<ToTransfer> {
    private final ActorRef<ToLock> first;
    private final ActorRef<ToLock> second;
    private int locksHeld;

    Transfer(ActorRef<ToLock> first, ActorRef<ToLock> second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public void onMessage(ActorContext<ToTransfer> context, ToTransfer message) {
      ActorRef<ToTransfer> self = context.self();
      if (message instanceof Start) {
        acquire(first, self);
        dispatcher.tell(new StartNext());
      } else if (++locksHeld == 1) {
        acquire(second, self);
      } else {
        waits.remove(self.name());
        finished.add(self.name());
        second.tell(new Release());
        first.tell(new Release());
      }
    }

    private void acquire(ActorRef<ToLock> lock, ActorRef<ToTransfer> self) {
      waits.put(self.name(), lock.name());
      lock.tell(new Acquire(self));
    }
  }

  private static final class Lock implements Behavior<ToLock> {
    /** The holder, and behind it those who wait. */
    private final Queue<ActorRef<ToTransfer>> line = new ArrayDeque<>();

    @Override
    public void onMessage(ActorContext<ToLock> context, ToLock message) {
      if (message instanceof Acquire acquire) {
        line.add(acquire.transfer());
        if (line.size() == 1) {
          acquire.transfer().tell(new Granted());
        }
      } else {
        line.remove();
        if (!line.isEmpty()) {
          line.element().tell(new Granted());
        }
      }
    }
  }
}
