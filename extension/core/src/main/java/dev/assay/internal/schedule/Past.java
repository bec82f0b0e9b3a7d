package dev.assay.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sparse vector clock: the sends of each listed node below a sequence number came first. Only
 * nodes with such a send still undelivered are listed, so most pasts are empty, which is null.
 */
final class Past {

  /** More entries are folded into the barrier, which orders a little more and keeps steps cheap. */
  private static final int MAX_ENTRIES = 8;

  final Node[] senders;
  final long[] below;

  private Past(Node[] senders, long[] below) {
    this.senders = senders;
    this.below = below;
  }

  /** Merges pasts, reusing its scratch space. */
  static final class Merger {
    private final Node[] senders = new Node[2 * MAX_ENTRIES + 1];
    private final long[] below = new long[senders.length];
    private int size;

    /** Makes the learner's next sends follow a past, and a sender's sends below a number. */
    void learn(Node learner, long barrier, @Nullable Past past, Node sender, long sequence) {
      learner.barrier = Math.max(learner.barrier, barrier);
      size = 0;
      addAll(learner, learner.past);
      addAll(learner, past);
      add(learner, sender, sequence);
      while (size > MAX_ENTRIES) {
        foldOldest(learner);
      }
      learner.past =
          size == 0 ? null : new Past(Arrays.copyOf(senders, size), Arrays.copyOf(below, size));
    }

    private void addAll(Node learner, @Nullable Past past) {
      for (int i = 0; past != null && i < past.senders.length; i++) {
        add(learner, past.senders[i], past.below[i]);
      }
    }

    private void add(Node learner, Node sender, long sequence) {
      if (sender == learner
          || sequence <= learner.barrier
          || !sender.hasUndeliveredSendBelow(sequence)) {
        return;
      }
      for (int i = 0; i < size; i++) {
        if (senders[i] == sender) {
          below[i] = Math.max(below[i], sequence);
          return;
        }
      }
      senders[size] = sender;
      below[size++] = sequence;
    }

    private void foldOldest(Node learner) {
      int oldest = 0;
      for (int i = 1; i < size; i++) {
        oldest = below[i] < below[oldest] ? i : oldest;
      }
      learner.barrier = Math.max(learner.barrier, below[oldest]);
      size--;
      senders[oldest] = senders[size];
      below[oldest] = below[size];
    }
  }
}
