package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Looks for the fewest departures from arrival order that still fail in the same way. */
final class Shrinker {

  private static final int MAX_RUNS = 4_000;

  private static final int MAX_RIVALS = 8;
  private static final int MAX_RACES = 100;
  private static final long MAX_STEPS = 3_000_000;
  private static final long MAX_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Runner runner;
  private final Run original;
  private final long start = System.nanoTime();
  private List<Departure> best;
  private Run bestRun;
  private int runs;

  private long steps;
  private boolean blocked;

  private Shrinker(Runner runner, Run original) {
    this.runner = runner;
    this.original = original;
    this.best = original.departures();
    this.bestRun = original;
  }

  static List<Departure> shrink(Runner runner, Run failed) {
    Shrinker shrinker = new Shrinker(runner, failed);
    do {
      shrinker.removeChunks();
    } while (shrinker.guessFewerHolds());
    shrinker.eachHold(shrinker::releaseSooner);
    shrinker.eachHold(shrinker::pointAtTheRace);
    // A hold that now waits for the right event no longer needs one that carried its effect.
    shrinker.removeChunks();
    return shrinker.best;
  }

  private void removeChunks() {
    int chunk = best.size();
    while (chunk > 0 && hasBudget()) {
      int before = best.size();
      for (int end = best.size();
          end > 0 && hasBudget();
          end = Math.min(end - chunk, best.size())) {
        List<Departure> fewer = new ArrayList<>(best);
        fewer.subList(Math.max(0, end - chunk), end).clear();
        attempt(fewer);
      }
      if (chunk > 1 || best.size() == before) {
        chunk = Math.min(chunk / 2, best.size());
      }
    }
  }

  /** Removal can get stuck on several holds that together do what one other hold would. */
  private boolean guessFewerHolds() {
    List<Departure> faults = Runner.faultsOf(best);
    List<Departure> holds = best.stream().filter(Departure::isHold).toList();
    if (holds.size() > 1 && addOneHold(faults)) {
      return true;
    }
    for (int i = 0; holds.size() > 2 && i < holds.size(); i++) {
      List<Departure> kept = new ArrayList<>(faults);
      kept.add(holds.get(i));
      if (addOneHold(kept)) {
        return true;
      }
    }
    return false;
  }

  private boolean addOneHold(List<Departure> kept) {
    Set<Long> suspects = new LinkedHashSet<>();
    best.stream().filter(Departure::isHold).forEach(hold -> suspects.add(hold.key()));
    List<Event> events = bestRun.steps();
    events.forEach(event -> suspects.add(event.key()));
    kept.stream().filter(Departure::isHold).forEach(hold -> suspects.remove(hold.key()));
    for (long held : suspects) {
      for (int i = events.size() - 1; i >= 0; i--) {
        // Guessing may take half the budget; the rest is for making the result readable.
        if (runs >= MAX_RUNS / 2 || steps >= MAX_STEPS / 2 || !hasBudget()) {
          return false;
        }
        List<Departure> guess = new ArrayList<>(kept);
        guess.add(Departure.hold(held, events.get(i).key()));
        if (attempt(guess)) {
          return true;
        }
      }
    }
    return false;
  }

  private void eachHold(Consumer<Departure> improve) {
    for (Departure hold : List.copyOf(best)) {
      if (hold.isHold() && best.contains(hold) && hasBudget()) {
        improve.accept(hold);
      }
    }
  }

  /**
   * A hold often works only by its knock-on effect. A reader learns more from the two messages to
   * one receiver that it swaps, so this tries those pairs in its place.
   */
  private void pointAtTheRace(Departure hold) {
    List<Departure> others = new ArrayList<>(best);
    others.remove(hold);
    Map<Long, Integer> usualPlace = new HashMap<>();
    for (Event event : runner.follow(others).steps()) {
      usualPlace.put(event.key(), usualPlace.size());
    }
    List<Event> events = new ArrayList<>(bestRun.steps());
    bestRun.simulation().history().offered().stream()
        .filter(event -> event.number() == 0)
        .forEach(events::add);
    Map<Node, List<Event>> earlier = new HashMap<>();
    int tries = 0;
    for (Event late : events) {
      List<Event> rivals = earlier.computeIfAbsent(late.to(), node -> new ArrayList<>());
      Integer place = usualPlace.get(late.key());
      for (int i = rivals.size() - 1;
          place != null && i >= Math.max(0, rivals.size() - MAX_RIVALS);
          i--) {
        Event early = rivals.get(i);
        if (usualPlace.getOrDefault(early.key(), Integer.MAX_VALUE) > place
            && others.stream().noneMatch(other -> other.isHold() && other.key() == late.key())) {
          List<Departure> direct = new ArrayList<>(others);
          direct.add(Departure.hold(late.key(), early.key()));
          if (++tries > MAX_RACES || !hasBudget() || attempt(direct)) {
            return;
          }
        }
      }
      rivals.add(late);
    }
  }

  /** Ends a hold as early as it can, so that the step it waits for is one that matters. */
  private void releaseSooner(Departure hold) {
    List<Event> events = bestRun.steps();
    int low = -1;
    for (Event event : bestRun.simulation().history().offered()) {
      low = event.key() == hold.key() ? event.readySince() : low;
    }
    int high = Math.max(low, 0);
    while (high < events.size()
        && events.get(high).key() != hold.argument()
        && events.get(high).key() != hold.key()) {
      high++;
    }
    Departure current = hold;
    while (low >= 0 && low < high && best.contains(current) && hasBudget()) {
      int middle = (low + high) >>> 1;
      Departure sooner = Departure.hold(hold.key(), events.get(middle).key());
      List<Departure> changed = new ArrayList<>(best);
      changed.set(best.indexOf(current), sooner);
      if (attempt(changed)) {
        current = sooner;
        high = middle;
      } else {
        low = middle + 1;
      }
    }
  }

  private boolean attempt(List<Departure> departures) {
    Guided guided = new Guided(departures);
    Run run = runner.search(guided, Runner.faultsOf(departures));
    runs++;
    if (run == null) {
      return attempt(departures);
    }
    steps += run.steps().size();
    blocked |= !run.simulation().verdict().isRepeatable();
    if (!run.failsLike(original)) {
      return false;
    }
    best = guided.effective();
    bestRun = run;
    return true;
  }

  private boolean hasBudget() {
    return !blocked
        && runs < MAX_RUNS
        && steps < MAX_STEPS
        && System.nanoTime() - start < MAX_NANOS;
  }
}
