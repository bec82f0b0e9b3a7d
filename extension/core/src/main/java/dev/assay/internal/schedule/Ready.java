package dev.assay.internal.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The events that may happen next, as a heap with the lowest priority number first. Positions
 * depend only on what has happened, never on a hash, so a seed means the same on every JVM.
 */
public final class Ready {

  private Event[] heap = new Event[8];
  private int size;

  Ready() {}

  public int size() {
    return size;
  }

  /** Returns any of the events in constant time; index 0 has the lowest priority number. */
  public Event get(int index) {
    return heap[Objects.checkIndex(index, size)];
  }

  public Event first() {
    return get(0);
  }

  /** Changes the priority of an event, which need not be ready. */
  public void prioritise(Event event, long priority) {
    event.priority = priority;
    if (event.heapIndex >= 0) {
      settle(event, event.heapIndex);
    }
  }

  void add(Event event) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    settle(event, size++);
  }

  void remove(Event event) {
    int hole = event.heapIndex;
    event.heapIndex = -1;
    if (hole != --size) {
      settle(heap[size], hole);
    }
  }

  List<Event> snapshot() {
    return Arrays.asList(Arrays.copyOf(heap, size));
  }

  private void settle(Event event, int start) {
    int hole = start;
    while (hole > 0 && event.priority < heap[(hole - 1) / 2].priority) {
      place(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    for (int child = 2 * hole + 1; hole >= start && child < size; child = 2 * hole + 1) {
      if (child + 1 < size && heap[child + 1].priority < heap[child].priority) {
        child++;
      }
      if (heap[child].priority >= event.priority) {
        break;
      }
      place(heap[child], hole);
      hole = child;
    }
    place(event, hole);
  }

  private void place(Event event, int index) {
    heap[index] = event;
    event.heapIndex = index;
  }
}
