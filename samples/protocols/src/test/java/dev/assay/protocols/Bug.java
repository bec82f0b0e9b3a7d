package dev.assay.protocols;

import static java.util.Map.entry;

import dev.assay.Check;
import dev.assay.actors.ActorSystem;
import dev.assay.harness.Exploration;
import dev.assay.harness.Fault;
import dev.assay.harness.Ordering;
import dev.assay.harness.Scenario;
import dev.assay.protocols.RaftElection.Leader;
import dev.assay.protocols.RaftElection.Vote;
import java.util.List;
import java.util.Map;

/** Each program with what it promises, and what an exploration must allow to break that. */
enum Bug {
  LOST_UPDATE("Lost update", 2, 8, "balance\\s+expected: 20\\s+but was: 10") {
    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      Bank bank = new Bank(system, version, padding);
      bank.depositTwice(10);
      return () -> check.equal(bank.balance(), 20, "balance");
    }
  },

  USE_BEFORE_INITIALISATION(
      "Use before initialisation", 2, 8, "server failed.*\\s+.*NullPointerException: settings") {
    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      GreetingServer server = new GreetingServer(system, version, padding);
      server.bootAndGreet("Ann");
      return () -> check.equal(server.greetings(), List.of("Hello, Ann"));
    }
  },

  LATE_REPLY("Late reply", 2, 8, "jam\\s+expected: 450\\s+but was: 300") {
    @Override
    Exploration allow(Exploration how) {
      return how.racingTimers();
    }

    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      Map<String, Integer> catalogue = Map.of("tea", 300, "jam", 450);
      PriceClient client = new PriceClient(system, version, padding, catalogue);
      client.lookUp("tea", "jam");
      return () ->
          client
              .prices()
              .forEach((item, price) -> check.equal(price, catalogue.get(item), "%s", item));
    }
  },

  OLD_VOTE(
      "Old vote in two-phase commit",
      2,
      8,
      "Told to commit transaction 2, which this shard refused") {
    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      TwoPhaseCommit database = new TwoPhaseCommit(system, version, padding);
      database.run();
      return () ->
          check
              .assertThat(database.outcomes())
              .containsExactly(entry(1, false), entry(2, false), entry(3, true));
    }
  },

  DOUBLE_VOTE("Raft vote counted twice", 1, 4, "terms won]\\s+Found duplicate") {
    @Override
    Exploration allow(Exploration how) {
      return how.faults(Fault.duplicate(Vote.class));
    }

    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      RaftElection cluster = new RaftElection(system, version, padding);
      cluster.timeOut(0);
      cluster.timeOut(1);
      return () -> {
        List<Integer> terms = cluster.leaders().stream().map(Leader::term).toList();
        check.assertThat(terms).as("terms won").isNotEmpty().doesNotHaveDuplicates();
      };
    }
  },

  CHAIN_REPAIR("Reordering in chain repair", 1, 8, "tail's log(?s).*missing \"debit\"") {
    @Override
    Exploration allow(Exploration how) {
      return how.faults(Fault.crash("master/middle"));
    }

    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      ChainReplication chain = new ChainReplication(system, version, padding);
      chain.run();
      return () -> {
        check.assertThat(chain.headLog()).endsWith("debit", "credit");
        check.equal(chain.tailLog(), chain.headLog(), "the tail's log");
      };
    }
  },

  STALE_REPORT("Stale report", 2, 16, "live copies\\s+expected: 3\\s+but was: 2") {
    @Override
    Exploration allow(Exploration how) {
      return how.faults(Fault.crash("manager/node-*"));
    }

    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      ReplicaManager manager = new ReplicaManager(system, version, padding);
      manager.poll();
      return () -> check.equal(manager.liveCopies().size(), ReplicaManager.COPIES, "live copies");
    }
  },

  TWO_WRITERS("Two writers, two replicas", 2, 16, "west, against east") {
    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      MirroredStore store = new MirroredStore(system, version, padding);
      store.setTwice("colour", "red", "blue");
      return () -> {
        check.notNull(store.inEast("colour"));
        check.equal(store.inWest("colour"), store.inEast("colour"), "west, against east");
      };
    }
  },

  RELAY_OVERTAKES("Relay overtakes", 2, 12, "but was: \\[\"broken link\"]") {
    @Override
    Exploration allow(Exploration how) {
      return how.ordering(Ordering.PER_PAIR);
    }

    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      PhotoFeed feed = new PhotoFeed(system, version, padding);
      feed.upload("cat.jpg");
      return () -> check.equal(feed.screen(), List.of("cat.jpg"), "screen");
    }
  },

  CIRCULAR_WAIT("Circular wait", 2, 8, "waiting: \\{transfer-0=account-1, .*=account-0") {
    @Override
    Runnable start(ActorSystem system, Check check, Version version, int padding) {
      TransferRing ring = new TransferRing(system, version, padding);
      ring.run();
      return () -> check.isTrue(ring.isDone(), "all done; waiting: %s", ring.waits());
    }
  };

  final String title;

  /** The padding in the tests. */
  final int padding;

  /** The padding in the comparison of strategies. */
  final int highPadding;

  /** A pattern for the message of this bug, and of no other failure. */
  final String symptom;

  Bug(String title, int padding, int highPadding, String symptom) {
    this.title = title;
    this.padding = padding;
    this.highPadding = highPadding;
    this.symptom = symptom;
  }

  /** Sets the program going, and returns the checks that must hold once it has come to rest. */
  abstract Runnable start(ActorSystem system, Check check, Version version, int padding);

  /** Adds the ordering, timers or faults that the bug needs. */
  Exploration allow(Exploration how) {
    return how;
  }

  Scenario scenario(Check check, Version version, int padding) {
    return run -> {
      Runnable promise = start(run.system(), check, version, padding);
      run.runUntilIdle();
      promise.run();
    };
  }
}
