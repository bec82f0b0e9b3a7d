package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Chooser;
import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.plan.FaultRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The faults that an exploration may inject, and which of them struck in the current schedule. */
final class Faults {

  private final List<FaultRule> rules;
  private final int[] mostPoints;
  private final int[] points;
  private final int[] strikes;
  private List<Departure> struck = new ArrayList<>();
  private @Nullable IllegalArgumentException misuse;

  Faults(List<FaultRule> rules) {
    this.rules = rules;
    mostPoints = new int[rules.size()];
    points = new int[rules.size()];
    strikes = new int[rules.size()];
  }

  /** Starts a schedule, and returns the list that its strikes will be added to. */
  List<Departure> begin() {
    Arrays.fill(points, 0);
    Arrays.fill(strikes, 0);
    struck = new ArrayList<>();
    return struck;
  }

  Chooser.@Nullable Strike strike(Event message, Injecting coin) {
    for (int i = 0; i < rules.size(); i++) {
      FaultRule rule = rules.get(i);
      if (matches(rule, message) && strikes(i, coin)) {
        long nanos = rule.delayNanos();
        struck.add(new Departure(rule.kind(), message.key(), nanos));
        return new Chooser.Strike(rule.kind(), nanos);
      }
    }
    return null;
  }

  /** A repeat of the run does not ask the filter, so its exception is no failure of a schedule. */
  private boolean matches(FaultRule rule, Event message) {
    try {
      return rule.matches(message.from().name(), message.to().name(), message.payload());
    } catch (RuntimeException e) {
      misuse =
          new IllegalArgumentException(
              "The when(..) of the fault \"" + rule + "\" threw " + e + " for " + message, e);
      return false;
    }
  }

  void requireWorkingFilters() {
    if (misuse != null) {
      throw misuse;
    }
  }

  boolean crashes(Node actor, long point, Injecting coin) {
    for (int i = 0; i < rules.size(); i++) {
      FaultRule rule = rules.get(i);
      if (rule.crashes(actor.name()) && strikes(i, coin)) {
        struck.add(new Departure(FaultRule.Kind.CRASH, point, 0));
        return true;
      }
    }
    return false;
  }

  /** A fault that matched nothing has tested nothing. */
  List<FaultRule> neverMatched() {
    List<FaultRule> unused = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      if (mostPoints[i] == 0) {
        unused.add(rules.get(i));
      }
    }
    return unused;
  }

  private boolean strikes(int rule, Injecting coin) {
    mostPoints[rule] = Math.max(mostPoints[rule], ++points[rule]);
    int allowed = rules.get(rule).limit() - strikes[rule];
    // One more than the points still expected, so that "not at all" is as likely as each point.
    double places = mostPoints[rule] - points[rule] + 2;
    if (allowed == 0 || !coin.flip(Math.min(0.5, allowed / places))) {
      return false;
    }
    strikes[rule]++;
    return true;
  }
}
