package dev.assay.internal.schedule;

import org.jspecify.annotations.Nullable;

/** The events from one sender to one receiver, which always keep their order. */
final class Lane {
  final Node sender;
  final long key;
  @Nullable Event head;
  @Nullable Event tail;
  int size;
  int sent;

  Lane(Node sender, long key) {
    this.sender = sender;
    this.key = key;
  }
}
