package dev.assay.pekko.internal.rewrite;

import java.util.concurrent.CompletionStage;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** What the rewritten classes call. Without a {@link Control} on the thread, nothing changes. */
public final class Hooks {

  private static final ThreadLocal<@Nullable Control> CONTROL = new ThreadLocal<>();

  private Hooks() {}

  /** Puts this thread under control, until {@link #unbind} or until the control is over. */
  public static void bind(Control control) {
    CONTROL.set(control);
  }

  public static void unbind() {
    CONTROL.set(null); // Cheaper than remove() for the next schedule.
  }

  static @Nullable Control control() {
    Control control = CONTROL.get();
    return control == null || control.isOver() ? null : control;
  }

  public static long nanoTime() {
    Control control = control();
    return control == null ? System.nanoTime() : control.nanoTime();
  }

  public static int nextInt(ThreadLocalRandom random) {
    Control control = control();
    return control == null ? random.nextInt() : control.nextId();
  }

  public static int nextInt(ThreadLocalRandom random, int bound) {
    Control control = control();
    return control == null || bound < 1 ? random.nextInt(bound) : control.nextInt(bound);
  }

  public static double nextDouble(ThreadLocalRandom random) {
    Control control = control();
    return control == null ? random.nextDouble() : control.nextDouble();
  }

  public static void threw(Throwable failure, @Nullable Object input) {
    Control control = control();
    if (control != null) {
      control.threw(failure, input);
    }
  }

  public static void signalled(Object result, Object behavior, Object signal) {
    Control control = control();
    if (control != null) {
      control.signalled(result, behavior, signal);
    }
  }

  public static void asked(Object replyTo) {
    Control control = control();
    if (control != null) {
      control.asked(replyTo);
    }
  }

  public static boolean replied(Object replyTo, @Nullable Object reply, @Nullable Object sender) {
    Control control = control();
    return control != null && control.replied(replyTo, reply, sender);
  }

  public static void piped(@Nullable Object stage) {
    Control control = control();
    if (control != null && stage instanceof CompletionStage<?> piped) {
      control.piped(piped);
    }
  }

  public static void awaiting(Object awaitable, Object limit) throws TimeoutException {
    Control control = control();
    if (control != null) {
      control.awaiting(awaitable, limit);
    }
  }
}
