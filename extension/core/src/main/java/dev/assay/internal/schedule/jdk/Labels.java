package dev.assay.internal.schedule.jdk;

import dev.assay.internal.schedule.MessageText;

/** What the trace shows for a task. */
final class Labels {

  private record Label(Object task, int number) {
    @Override
    public String toString() {
      // The JDK's wrappers print identity hashes, which would differ in a replay.
      boolean wrapper = task.getClass().getName().startsWith("java.");
      String text = wrapper ? MessageText.typeName(task.getClass()) : MessageText.of(task);
      return number == 0 ? text : "task " + number + " (" + text + ")";
    }
  }

  private Labels() {}

  static Object of(Object task) {
    return new Label(task, 0);
  }

  static Object numbered(Object task, int number) {
    return new Label(task, number);
  }
}
