package dev.assay.internal.schedule.search;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Ready;
import dev.assay.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;

/** Every schedule in turn, depth first. It remembers only the choices of the current one. */
final class Enumeration extends Injecting {

  private static final int SUBTREES_PER_SHARD = 64;

  private static final class Branch {
    final int options;
    final int step;
    int taken;

    Branch(int options, int step) {
      this.options = options;
      this.step = step;
    }
  }

  private final Settings.Shard shard;
  private final List<Branch> path = new ArrayList<>();
  private int maxDepth = Integer.MAX_VALUE;
  private int depth;
  private int steps;
  private int sharedSteps;
  private int divergedAt = -1;
  private long subtree;
  private boolean cutShort;

  Enumeration(Faults faults, Settings.Shard shard) {
    super(faults);
    this.shard = shard;
  }

  /** Past this step a schedule follows arrival order, or a retry loop would branch for ever. */
  void branchUpTo(int step) {
    maxDepth = step;
  }

  @Override
  public Event pick(Ready ready) {
    Event event = ready.get(choose(ready.size()));
    steps++;
    return event;
  }

  @Override
  boolean flip(double chance) {
    return choose(2) == 1;
  }

  private int choose(int options) {
    if (options == 1 || divergedAt >= 0) {
      return 0;
    }
    if (depth == path.size()) {
      if (steps >= maxDepth) {
        cutShort = true;
        return 0;
      }
      path.add(new Branch(options, steps));
    }
    Branch branch = path.get(depth++);
    if (branch.options != options || branch.step != steps) {
      divergedAt = Math.min(branch.step, steps);
      return 0;
    }
    return branch.taken;
  }

  /** How many steps of this schedule should equal those of the one before. */
  int sharedSteps() {
    return sharedSteps;
  }

  /** The step at which the same choices as before met other options, or -1. */
  int divergedAt() {
    return divergedAt < 0 && depth < path.size() ? steps : divergedAt;
  }

  /** Whether the schedule just run belongs to this shard. */
  boolean isOurs() {
    return subtree % shard.count() == shard.number() - 1;
  }

  boolean wasCutShort() {
    return cutShort;
  }

  /** Goes back to the start of the current schedule. */
  void rewind() {
    depth = 0;
    steps = 0;
    divergedAt = -1;
  }

  /** Moves on to the next schedule, and returns false if there is none. */
  boolean advance() {
    int split = splitDepth();
    if (!isOurs()) {
      path.subList(split, path.size()).clear();
    }
    while (!path.isEmpty()) {
      Branch last = path.get(path.size() - 1);
      if (++last.taken < last.options) {
        subtree += path.size() <= split ? 1 : 0;
        sharedSteps = last.step;
        rewind();
        return true;
      }
      path.remove(path.size() - 1);
    }
    return false;
  }

  /** Shards take the subtrees below this depth in turn. */
  private int splitDepth() {
    long subtrees = 1;
    int split = 0;
    while (split < path.size() && subtrees < (long) SUBTREES_PER_SHARD * shard.count()) {
      subtrees *= path.get(split++).options;
    }
    return split;
  }
}
