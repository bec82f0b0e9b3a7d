package dev.assay.protocols;

import static java.util.Objects.requireNonNull;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import dev.assay.actors.Recovery;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Updates flow from a head through a middle replica to a tail. If the middle one fails, the master
 * links the head to the tail, and the head sends again whatever the tail lacks.
 *
 * <p>The bug is a reordering during that repair: a new update goes straight to the tail, ahead of
 * the lost ones. The twin holds new updates until the tail has said where it stands.
 */
public final class ChainReplication {

  sealed interface ToHead {}

  record Write(String value) implements ToHead {}

  record Bypass() implements ToHead {}

  record StoredUpTo(int number) implements ToHead {}

  sealed interface ToReplica {}

  record Update(int number, String value) implements ToReplica {}

  record Sync() implements ToReplica {}

  sealed interface ToClient {}

  record Begin() implements ToClient {}

  record Stored(int number) implements ToClient {}

  private final Version version;
  private final List<String> headLog = new CopyOnWriteArrayList<>();
  private final List<String> tailLog = new CopyOnWriteArrayList<>();
  private final ActorRef<ToClient> client;
  private final ActorRef<ToReplica> tail;
  private final ActorRef<ToHead> head;

  /**
   * The client ends with two writes at once. The padding adds earlier writes, each of which it sees
   * stored before it sends the next.
   */
  public ChainReplication(ActorSystem system, Version version, int padding) {
    this.version = version;
    client = system.spawn("client", new Client(padding));
    tail = system.spawn("tail", new Tail());
    Master master = new Master();
    system.spawn("master", master, ActorOptions.defaults().recoverer(master::repair));
    head = system.spawn("head", new Head(requireNonNull(master.middle)));
  }

  public void run() {
    client.tell(new Begin());
  }

  public List<String> headLog() {
    return List.copyOf(headLog);
  }

  public List<String> tailLog() {
    return List.copyOf(tailLog);
  }

  /** The middle replica is its child, so it hears of that one's failure. */
  private final class Master implements Behavior<Void> {
    private @Nullable ActorRef<ToReplica> middle;

    @Override
    public void onStart(ActorContext<Void> context) {
      middle = context.spawn("middle", (replica, update) -> tail.tell(update));
    }

    @Override
    public void onMessage(ActorContext<Void> context, Void none) {}

    Recovery repair(Exception failure) {
      head.tell(new Bypass());
      return Recovery.RESUME;
    }
  }

  private final class Head implements Behavior<ToHead> {
    private ActorRef<ToReplica> successor;
    private boolean syncing;

    Head(ActorRef<ToReplica> successor) {
      this.successor = successor;
    }

    @Override
    public void onMessage(ActorContext<ToHead> context, ToHead message) {
      if (message instanceof Write write) {
        headLog.add(write.value());
        if (version == Version.BUGGY || !syncing) {
          forward(headLog.size());
        }
      } else if (message instanceof Bypass) {
        successor = tail;
        syncing = true;
        successor.tell(new Sync());
      } else if (message instanceof StoredUpTo stored) {
        syncing = false;
        for (int number = stored.number() + 1; number <= headLog.size(); number++) {
          forward(number);
        }
      }
    }

    private void forward(int number) {
      successor.tell(new Update(number, headLog.get(number - 1)));
    }
  }

  private final class Tail implements Behavior<ToReplica> {
    private int latest;

    @Override
    public void onMessage(ActorContext<ToReplica> context, ToReplica message) {
      if (message instanceof Sync) {
        head.tell(new StoredUpTo(latest));
      } else if (message instanceof Update update && update.number() > latest) {
        latest = update.number();
        tailLog.add(update.value());
        client.tell(new Stored(latest));
      }
    }
  }

  private final class Client implements Behavior<ToClient> {
    private final int singleWrites;
    private int written;

    Client(int singleWrites) {
      this.singleWrites = singleWrites;
    }

    @Override
    public void onMessage(ActorContext<ToClient> context, ToClient message) {
      if (written < singleWrites) {
        head.tell(new Write("entry " + ++written));
      } else if (written == singleWrites) {
        head.tell(new Write("debit"));
        head.tell(new Write("credit"));
        written += 2;
      }
    }
  }
}
