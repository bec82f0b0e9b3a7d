package dev.assay.internal.schedule;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that {@code supplyAsync} and its like hand to an executor. Such a task catches whatever
 * its function throws and has no getter for its future, but it is serialisable, and a stream is
 * shown each field before it is written.
 */
public final class AsyncTasks {

  private AsyncTasks() {}

  /** Returns the future that a task with these parts completes. */
  public static @Nullable CompletableFuture<?> futureAmong(List<Object> parts) {
    // Fields come in order of name, and "dep" is before "snd" and "src".
    for (Object part : parts) {
      if (part instanceof CompletableFuture<?> future) {
        return future;
      }
    }
    return null;
  }

  /** Returns what such a task refers to until it runs, and nothing for another kind of task. */
  public static List<Object> partsOf(Object task) {
    if (!(task instanceof CompletableFuture.AsynchronousCompletionTask)
        || task.getClass().getNestHost() != CompletableFuture.class) {
      return List.of();
    }
    try (Fields fields = new Fields(task)) {
      fields.writeObject(task);
      return fields.values;
    } catch (IOException e) {
      return List.of();
    }
  }

  private static final class Fields extends ObjectOutputStream {
    private final Object owner;
    private final List<Object> values = new ArrayList<>();

    Fields(Object owner) throws IOException {
      super(OutputStream.nullOutputStream());
      this.owner = owner;
      enableReplaceObject(true);
    }

    @Override
    protected void writeClassDescriptor(ObjectStreamClass type) {
      // Nothing reads the bytes, and these would take most of the time.
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The very object that is being written.
    protected @Nullable Object replaceObject(Object value) {
      if (value == owner) {
        return value;
      }
      values.add(value);
      return null;
    }
  }
}
