package dev.assay.benchmarks;

import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Exploration;
import java.util.ArrayList;
import java.util.List;

/** A scenario to explore: a ring of actors, each of which starts a message that is passed on. */
record Relay(int actors, int hops) {

  /** Four actors and twenty deliveries. */
  static final Relay TWENTY_STEPS = new Relay(4, 5);

  void explore(ActorHarness harness, int schedules) {
    harness.explore(
        Exploration.schedules(schedules),
        run -> {
          start(run.system(), () -> {});
          run.runUntilIdle();
        });
  }

  List<ActorRef<Integer>> start(ActorSystem system, Runnable onArrival) {
    List<ActorRef<Integer>> ring = new ArrayList<>();
    for (int i = 0; i < actors; i++) {
      int next = (i + 1) % actors;
      ring.add(
          system.spawn(
              "actor-" + i,
              (context, left) -> {
                if (left == 1) {
                  onArrival.run();
                } else {
                  ring.get(next).tell(left - 1);
                }
              }));
    }
    ring.forEach(actor -> actor.tell(hops));
    return ring;
  }
}
