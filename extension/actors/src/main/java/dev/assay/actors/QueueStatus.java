package dev.assay.actors;

/**
 * How full a mailbox is.
 *
 * @param length the messages waiting, without the one being handled
 * @param capacity {@link Integer#MAX_VALUE} if unbounded
 */
public record QueueStatus(int length, int capacity) {

  /** Returns whether there is no room for another message. */
  public boolean isFull() {
    return length >= capacity;
  }
}
