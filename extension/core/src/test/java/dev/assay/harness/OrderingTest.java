package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.Behavior;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which orders an exploration reaches: all that can happen, and none that cannot. */
@ExtendWith(AssayExtension.class)
class OrderingTest {

  private static final int ACTORS = 3;

  private final ActorHarness actors;

  OrderingTest(ActorHarness actors) {
    this.actors = actors;
  }

  /** A message, and the messages that its receiver sends in turn. */
  private record Script(int id, int to, List<Script> sends) {}

  private Set<String> reached(Ordering ordering, Function<ActorHarness, Object> outcome) {
    Set<String> outcomes = new TreeSet<>();
    actors.explore(
        Exploration.exhaustive().ordering(ordering),
        run -> outcomes.add(outcome.apply(run).toString()));
    return outcomes;
  }

  @Test
  void twoWritersCanMakeTwoReplicasDiverge() {
    Set<String> outcomes =
        reached(
            Ordering.CAUSAL,
            run -> {
              List<Probe<String>> replicas = List.of(run.probe("r1"), run.probe("r2"));
              for (String value : List.of("a", "b")) {
                run.<String>spawn(value, (context, v) -> replicas.forEach(r -> r.ref().tell(v)))
                    .tell(value);
              }
              return replicas.stream().map(replica -> replica.receive(2).get(1)).toList();
            });
    assertThat(outcomes).containsOnly("[a, a]", "[a, b]", "[b, a]", "[b, b]");
  }

  private static Behavior<Object> greeting(Probe<String> probe, String text) {
    return new Behavior<>() {
      @Override
      public void onStart(ActorContext<Object> context) {
        probe.ref().tell(text);
      }

      @Override
      public void onMessage(ActorContext<Object> context, Object message) {}
    };
  }

  @Test
  void onlyActorsThatTheTestItselfSpawnsStartTogether() {
    Set<String> outcomes =
        reached(
            Ordering.CAUSAL,
            run -> {
              Probe<String> probe = run.probe("probe");
              probe.ref().tell("<");
              run.spawn("a", greeting(probe, "a"));
              run.spawn("b", greeting(probe, "b"));
              probe.ref().tell(">");
              run.system().spawn("c", greeting(probe, "c"));
              run.system().spawn("d", greeting(probe, "d"));
              return String.join("", probe.receive(6));
            });
    assertThat(outcomes).containsOnly("<ab>cd", "<ba>cd");
  }

  @Test
  void whatATaskSendsComesAfterTheSendsOfTasksThatItWaitedFor() {
    Set<String> outcomes =
        reached(
            Ordering.CAUSAL,
            run -> {
              Probe<String> probe = run.probe("probe");
              CompletableFuture<Void> a =
                  CompletableFuture.runAsync(() -> probe.ref().tell("a"), run.pool("a"));
              CompletableFuture<Void> b =
                  CompletableFuture.runAsync(() -> probe.ref().tell("b"), run.pool("b"));
              run.await(a.runAfterBoth(b, () -> probe.ref().tell("!")));
              return String.join("", probe.receive(3));
            });
    assertThat(outcomes).containsOnly("ab!", "ba!");
  }

  @Test
  void aTaskOrATerminationCallbackRacesWhatItsCauseSendsAfterwards() {
    Set<String> outcomes =
        reached(
            Ordering.CAUSAL,
            run -> {
              Probe<String> probe = run.probe("probe");
              Executor pool = run.pool("pool");
              ActorRef<Object> victim = run.spawn("victim", (context, message) -> context.stop());
              victim.onTermination(cause -> probe.ref().tell("c"));
              Behavior<String> cause =
                  (context, message) -> {
                    probe.ref().tell("<");
                    pool.execute(() -> probe.ref().tell("t"));
                    victim.tell("stop");
                    probe.ref().tell(">");
                  };
              run.spawn("cause", cause).tell("go");
              return String.join("", probe.receive(4));
            });
    assertThat(outcomes).containsOnly("<>ct", "<>tc", "<c>t", "<t>c", "<ct>", "<tc>");
  }

  @Test
  void whatATaskSendsComesAfterTheSendsOfAnActorWhoseReplyItWaitedFor() {
    Set<String> outcomes =
        reached(
            Ordering.CAUSAL,
            run -> {
              Probe<String> probe = run.probe("probe");
              ActorRef<ActorRef<Boolean>> actor =
                  run.spawn("actor", (context, replyTo) -> replyTo.tell(probe.ref().tell("a")));
              CompletableFuture<Boolean> reply = actor.ask(replyTo -> replyTo);
              CompletableFuture<Void> task = CompletableFuture.runAsync(() -> {}, run.pool("pool"));
              run.await(reply.runAfterBoth(task, () -> probe.ref().tell("!")));
              return String.join("", probe.receive(2));
            });
    assertThat(outcomes).containsOnly("a!");
  }

  @Test
  void causalOrderHoldsAlongAChainOfManySenders() {
    actors.explore(
        Exploration.schedules(200),
        run -> {
          Probe<Integer> probe = run.probe("probe");
          ActorRef<Integer> next = probe.ref();
          for (int i = 0; i < 30; i++) {
            ActorRef<Integer> following = next;
            next =
                run.spawn(
                    "link",
                    (context, n) ->
                        assertThat(probe.ref().tell(n) && following.tell(n + 1)).isTrue());
          }
          next.tell(0);
          assertThat(probe.receive(31)).isSorted();
        });
  }

  /** Compares with a plain model that keeps, for each message, the set of all that came before. */
  @ParameterizedTest
  @EnumSource
  void randomProgramsReachExactlyTheOrdersOfAModel(Ordering ordering) {
    Random random = new Random(5);
    for (int program = 0; program < 60; program++) {
      List<Script> roots = new ArrayList<>();
      List<Script> all = new ArrayList<>();
      for (int id = 0; id < 7; id++) {
        Script script = new Script(id, random.nextInt(ACTORS), new ArrayList<>());
        (id < 2 ? roots : all.get(random.nextInt(id)).sends()).add(script);
        all.add(script);
      }
      Set<String> expected = new TreeSet<>();
      new Model(ordering).sending(ACTORS, roots).collect(expected);
      Set<String> found = new TreeSet<>();
      Scenario scenario =
          run -> {
            List<Integer> order = new ArrayList<>();
            List<ActorRef<Script>> refs = new ArrayList<>();
            for (int i = 0; i < ACTORS; i++) {
              refs.add(
                  run.spawn(
                      "actor",
                      (context, script) -> {
                        order.add(script.id());
                        script.sends().forEach(sent -> refs.get(sent.to()).tell(sent));
                      }));
            }
            roots.forEach(root -> refs.get(root.to()).tell(root));
            run.runUntilIdle();
            found.add(order.toString());
          };
      assertThat(actors.explore(Exploration.exhaustive().ordering(ordering), scenario))
          .isEqualTo(new Explored(expected.size(), true));
      assertThat(found).as("%s", roots).isEqualTo(expected);
    }
  }

  private record Sent(Script script, Set<Integer> after) {}

  private record Model(
      Ordering ordering,
      List<Integer> order,
      List<Sent> pending,
      Map<Integer, Set<Integer>> known) {

    Model(Ordering ordering) {
      this(ordering, List.of(), List.of(), Map.of());
    }

    Model sending(int sender, List<Script> scripts) {
      List<Sent> more = new ArrayList<>(pending);
      Set<Integer> knows = new HashSet<>(known.getOrDefault(sender, Set.of()));
      for (Script script : scripts) {
        more.add(new Sent(script, Set.copyOf(knows)));
        knows.add(script.id());
      }
      return new Model(ordering, order, more, knowing(sender, knows));
    }

    void collect(Set<String> orders) {
      if (pending.isEmpty()) {
        orders.add(order.toString());
      }
      for (Sent sent : pending) {
        int to = sent.script().to();
        if (pending.stream()
            .noneMatch(p -> p.script().to() == to && sent.after().contains(p.script().id()))) {
          List<Integer> longer =
              Stream.concat(order.stream(), Stream.of(sent.script().id())).toList();
          List<Sent> rest =
              pending.stream().filter(p -> p.script().id() != sent.script().id()).toList();
          new Model(
                  ordering,
                  longer,
                  rest,
                  knowing(to, ordering == Ordering.CAUSAL ? sent.after() : Set.of()))
              .sending(to, sent.script().sends())
              .collect(orders);
        }
      }
    }

    private Map<Integer, Set<Integer>> knowing(int actor, Set<Integer> messages) {
      Map<Integer, Set<Integer>> more = new HashMap<>(known);
      Set<Integer> knows = new HashSet<>(known.getOrDefault(actor, Set.of()));
      knows.addAll(messages);
      more.put(actor, knows);
      return more;
    }
  }
}
