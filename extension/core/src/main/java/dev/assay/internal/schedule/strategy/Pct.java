package dev.assay.internal.schedule.strategy;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Ready;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * Probabilistic concurrency testing. Events have fixed priorities, and the best ready one runs. At
 * {@code depth - 1} random choices, the one about to run drops to the bottom, with its like.
 *
 * <p>PCT ranks threads, which actors do not have. Each {@link Ranking} is one thing to put in their
 * place, and makes another kind of bug shallow, so each schedule draws one.
 */
final class Pct implements Picker {

  private enum Ranking {
    /** One slow link. */
    BY_CHAIN,
    /** One slow actor, however many send to it. */
    BY_RECEIVER,
    /** Many actors that all take one step before any takes the next. */
    BY_TYPE,
    /** A point that only an undisturbed run reaches. It is also how one timeout strikes late. */
    BY_ARRIVAL
  }

  private static final Ranking[] DRAW = {
    Ranking.BY_CHAIN, Ranking.BY_CHAIN, Ranking.BY_RECEIVER, Ranking.BY_TYPE, Ranking.BY_ARRIVAL
  };
  private static final long BOTTOM = 1L << 62;
  private static final int CHAIN_BITS = 30;

  private final int[] changePoints;
  private final Map<Long, Long> demoted = new HashMap<>();
  private final Map<Ranking, Double> usualChoices = new EnumMap<>(Ranking.class);
  private Ranking ranking = Ranking.BY_CHAIN;
  private long salt;
  private int longest;
  private int choices;
  private int changes;

  Pct(int depth) {
    changePoints = new int[depth - 1];
  }

  @Override
  public void begin(Dice dice, int expectedSteps) {
    // Without a change point, arrival order would be the same schedule each time.
    ranking = DRAW[dice.below(changePoints.length == 0 ? DRAW.length - 1 : DRAW.length)];
    salt = dice.next();
    choices = 0;
    changes = 0;
    demoted.clear();
    longest = Math.max(longest, expectedSteps);
    // The usual length alone would keep shrinking where a change point ends the run early.
    int usual = usualChoices.getOrDefault(ranking, 0.0).intValue();
    int range = usual == 0 || dice.below(2) == 0 ? longest : usual + 1;
    for (int i = 0; i < changePoints.length; i++) {
      changePoints[i] = dice.below(range);
    }
    Arrays.sort(changePoints);
  }

  @Override
  public long priority(Event event) {
    long group = group(event);
    long withinGroup = Keys.scramble(event.chain() + salt) >>> (Long.SIZE - CHAIN_BITS);
    Long low = demoted.isEmpty() ? null : demoted.get(group);
    if (low != null) {
      return low + withinGroup;
    }
    if (ranking == Ranking.BY_ARRIVAL) {
      return event.sequence();
    }
    return (Keys.scramble(group ^ salt) >>> (CHAIN_BITS + 2) << CHAIN_BITS) + withinGroup;
  }

  @Override
  public Event pick(Ready ready) {
    if (ready.size() > 1) {
      while (changes < changePoints.length && changePoints[changes] == choices) {
        demoted.put(group(best(ready)), BOTTOM + ((long) changes++ << CHAIN_BITS));
      }
      choices++;
    }
    return best(ready);
  }

  @Override
  public void end() {
    double usual = usualChoices.getOrDefault(ranking, 0.0);
    usualChoices.put(ranking, Math.max(choices, usual - usual / 8));
    longest = Math.max(longest, choices);
  }

  /** Demotes a group's events only as they come to the top, so that a step stays cheap. */
  private Event best(Ready ready) {
    Event first = ready.first();
    while (changes > 0) {
      ready.prioritise(first, priority(first));
      if (ready.first() == first) {
        break;
      }
      first = ready.first();
    }
    return first;
  }

  private long group(Event event) {
    if (event.to().kind() == Node.Kind.POOL) {
      return event.chain(); // A pool's tasks all have one receiver and one type.
    }
    return switch (ranking) {
      case BY_CHAIN, BY_ARRIVAL -> event.chain();
      case BY_RECEIVER -> event.to().key();
      case BY_TYPE -> Keys.ofType(event.payload());
    };
  }
}
