package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * A coordinator runs one transaction after another. It commits when every shard has voted yes, and
 * aborts at the first no, without waiting for the other votes.
 *
 * <p>The bug is counting an old vote: a yes left over from an aborted transaction stands in for a
 * shard that refuses the next. The twin compares transaction numbers.
 */
public final class TwoPhaseCommit {

  sealed interface ToCoordinator {}

  record Begin(int transaction) implements ToCoordinator {}

  record Yes(int transaction, int shard) implements ToCoordinator {}

  record No(int transaction) implements ToCoordinator {}

  sealed interface ToShard {}

  record Prepare(int transaction) implements ToShard {}

  record Outcome(int transaction, boolean committed) implements ToShard, ToClient {}

  sealed interface ToClient {}

  record Logged() implements ToClient {}

  record Log(int transaction, ActorRef<ToClient> client) {}

  private static final int SHARDS = 4;

  private final Version version;
  private final Map<Integer, Boolean> outcomes = new ConcurrentSkipListMap<>();
  private final List<ActorRef<ToShard>> shards = new ArrayList<>();
  private final ActorRef<ToCoordinator> coordinator;
  private final ActorRef<Log> journal;
  private final ActorRef<ToClient> client;

  /**
   * The first shard refuses transaction 1, the last refuses transaction 2, and none refuses 3. The
   * padding adds journal entries that the client writes between two transactions.
   */
  public TwoPhaseCommit(ActorSystem system, Version version, int padding) {
    this.version = version;
    coordinator = system.spawn("coordinator", new Coordinator());
    journal = system.spawn("journal", (context, entry) -> entry.client().tell(new Logged()));
    client = system.spawn("client", new Client(padding));
    for (int id = 1; id <= SHARDS; id++) {
      Set<Integer> refused = id == 1 ? Set.of(1) : id == SHARDS ? Set.of(2) : Set.of();
      shards.add(system.spawn("shard-" + id, new Shard(id, refused)));
    }
  }

  /** Runs transactions 1 to 3. */
  public void run() {
    coordinator.tell(new Begin(1));
  }

  /** Returns whether each finished transaction was committed. */
  public Map<Integer, Boolean> outcomes() {
    return new TreeMap<>(outcomes);
  }

  private final class Client implements Behavior<ToClient> {
    private final int entries;
    private int entriesLeft;
    private int finished;

    Client(int entries) {
      this.entries = entries;
    }

    @Override
    public void onMessage(ActorContext<ToClient> context, ToClient message) {
      if (message instanceof Outcome outcome) {
        outcomes.put(outcome.transaction(), outcome.committed());
        finished = outcome.transaction();
        entriesLeft = entries;
      }
      if (entriesLeft-- > 0) {
        journal.tell(new Log(finished, context.self()));
      } else if (finished < 3) {
        coordinator.tell(new Begin(finished + 1));
      }
    }
  }

  private final class Coordinator implements Behavior<ToCoordinator> {
    private static final int NONE = 0;

    private final Set<Integer> inFavour = new HashSet<>();
    private int open = NONE;

    @Override
    public void onMessage(ActorContext<ToCoordinator> context, ToCoordinator message) {
      if (message instanceof Begin begin) {
        open = begin.transaction();
        inFavour.clear();
        shards.forEach(shard -> shard.tell(new Prepare(open)));
      } else if (message instanceof No no && no.transaction() == open) {
        decide(false);
      } else if (message instanceof Yes yes && counts(yes)) {
        inFavour.add(yes.shard());
        if (inFavour.size() == shards.size()) {
          decide(true);
        }
      }
    }

    private boolean counts(Yes yes) {
      return version == Version.CORRECTED ? yes.transaction() == open : open != NONE;
    }

    private void decide(boolean commit) {
      Outcome outcome = new Outcome(open, commit);
      open = NONE;
      shards.forEach(shard -> shard.tell(outcome));
      client.tell(outcome);
    }
  }

  private final class Shard implements Behavior<ToShard> {
    private final int id;
    private final Set<Integer> refused;

    Shard(int id, Set<Integer> refused) {
      this.id = id;
      this.refused = refused;
    }

    @Override
    public void onMessage(ActorContext<ToShard> context, ToShard message) {
      if (message instanceof Prepare prepare) {
        int transaction = prepare.transaction();
        coordinator.tell(
            refused.contains(transaction) ? new No(transaction) : new Yes(transaction, id));
      } else if (message instanceof Outcome outcome
          && outcome.committed()
          && refused.contains(outcome.transaction())) {
        throw new IllegalStateException(
            "Told to commit transaction " + outcome.transaction() + ", which this shard refused");
      }
    }
  }
}
