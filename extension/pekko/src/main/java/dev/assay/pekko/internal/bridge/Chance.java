package dev.assay.pekko.internal.bridge;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Pekko's random numbers. Each depends only on who draws and on how often they have, so it is the
 * same in every run. An exploration also tries the other outcomes: they race as events, and so are
 * searched, shrunk and replayed like any other choice.
 */
final class Chance {

  private static final int MAX_OUTCOMES = 8;

  private final Session session;
  private final Simulation simulation;
  private final Map<Long, Integer> draws = new HashMap<>();

  Chance(Session session) {
    this.session = session;
    this.simulation = session.simulation;
  }

  int nextId() {
    return (int) (draw() % 999_999_999) + 1;
  }

  int nextInt(int bound) {
    int usual = (int) (draw() % bound);
    int outcome = choose(Math.min(bound, MAX_OUTCOMES), n -> (usual + n) % bound + " of " + bound);
    return (usual + outcome) % bound;
  }

  double nextDouble() {
    double[] outcomes = {(double) (draw() % 1_000) / 1_000, 0, 0.999};
    return outcomes[choose(outcomes.length, n -> String.valueOf(outcomes[n]))];
  }

  /** Start-up counts apart, as a schedule on a reused system has none. */
  private long draw() {
    long drawer = session.isBackstage() ? 0 : simulation.current().key();
    return Keys.of(drawer, draws.merge(drawer, 1, Integer::sum));
  }

  private int choose(int count, IntFunction<String> text) {
    if (count == 1
        || !simulation.isExplored()
        || session.isBackstage()
        || simulation.current().kind() != Node.Kind.ACTOR) {
      return 0;
    }
    List<Event> race = new ArrayList<>();
    int[] winner = {-1};
    for (int i = 0; i < count; i++) {
      int outcome = i;
      Runnable win =
          () -> {
            winner[0] = outcome;
            race.forEach(Event::withdraw);
          };
      race.add(
          simulation.post(session.pool("random"), Event.Kind.TASK, "draws " + text.apply(i), win));
    }
    simulation.block(() -> winner[0] >= 0, "a random number");
    return winner[0];
  }
}
