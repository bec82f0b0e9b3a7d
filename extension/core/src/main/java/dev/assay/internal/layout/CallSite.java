package dev.assay.internal.layout;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's frames that led to a check, from the check's own line out to the test method. */
public final class CallSite {

  private static final StackTraceElement UNKNOWN = new StackTraceElement("unknown", "?", null, -1);
  private static final int MOST_FRAMES = 64;

  private final List<StackTraceElement> frames;

  private CallSite(List<StackTraceElement> frames) {
    this.frames = frames;
  }

  /** The site of the check that this thread is making. */
  public static CallSite here() {
    return new CallSite(Walk.WALKER.walk(new Walk()));
  }

  /** The site that an error was thrown from. */
  public static CallSite of(Throwable error) {
    List<StackTraceElement> frames = new ArrayList<>();
    for (StackTraceElement frame : error.getStackTrace()) {
      if (Frames.isTestRunner(frame.getClassName())) {
        break;
      }
      if (!Frames.isLibrary(frame.getClassName())) {
        keep(frame, frames);
      }
    }
    return new CallSite(frames);
  }

  /** A method as a whole, for a failure that belongs to none of its lines. */
  public static CallSite of(Method method) {
    String type = method.getDeclaringClass().getName();
    return new CallSite(List.of(new StackTraceElement(type, method.getName(), null, -1)));
  }

  public StackTraceElement line() {
    return frames.isEmpty() ? UNKNOWN : frames.get(0);
  }

  /** Such as {@code CheckoutTest.java:31}; empty if no frame is the user's. */
  public String place() {
    return frames.isEmpty() ? "" : placeOf(frames.get(0));
  }

  public List<StackTraceElement> frames() {
    return frames;
  }

  /** The line of the test that called the helper that holds the check, if there is a helper. */
  @Nullable StackTraceElement helperCall() {
    if (frames.isEmpty()) {
      return null;
    }
    StackTraceElement test = frames.get(frames.size() - 1);
    for (int i = 0; ; i++) {
      StackTraceElement frame = frames.get(i);
      if (frame.getClassName().equals(test.getClassName())
          && enclosingMethod(frame).equals(enclosingMethod(test))) {
        return i == 0 ? null : frame;
      }
    }
  }

  /**
   * This site, extended inwards to the deepest line in one of the same files that the error passed
   * through: the failing line inside a lambda given to {@code verify} says more than the call does.
   */
  CallSite narrowedBy(Throwable error) {
    List<StackTraceElement> inner = framesInside(error);
    for (int i = 0; i < inner.size(); i++) {
      if (inner.get(i).getClassName().equals(line().getClassName())) {
        List<StackTraceElement> narrowed = new ArrayList<>(inner.subList(i, inner.size()));
        narrowed.addAll(frames);
        return new CallSite(narrowed);
      }
    }
    return this;
  }

  /** The error's frames inside the check followed by this site's, without library frames. */
  StackTraceElement[] traceOf(Throwable error) {
    List<StackTraceElement> trace = framesInside(error);
    trace.addAll(frames);
    return trace.toArray(new StackTraceElement[0]);
  }

  private List<StackTraceElement> framesInside(Throwable error) {
    List<StackTraceElement> thrown = of(error).frames;
    int call = thrown.indexOf(line());
    return new ArrayList<>(call < 0 ? List.of() : thrown.subList(0, call));
  }

  static String placeOf(StackTraceElement frame) {
    String file = frame.getFileName() == null ? frame.getClassName() : frame.getFileName();
    return frame.getLineNumber() < 0 ? file : file + ":" + frame.getLineNumber();
  }

  /** javac names a lambda in {@code total} as {@code lambda$total$0}. */
  private static String enclosingMethod(StackTraceElement frame) {
    String name = frame.getMethodName();
    int end = name.lastIndexOf('$');
    return name.startsWith("lambda$") && end > 7 ? name.substring(7, end) : name;
  }

  /** In a deep recursion the last slot is reused, so that the test's own frame is kept. */
  private static void keep(StackTraceElement frame, List<StackTraceElement> frames) {
    if (frames.size() < MOST_FRAMES) {
      frames.add(frame);
    } else {
      frames.set(MOST_FRAMES - 1, frame);
    }
  }

  /** Walks only as far as the test method: the runner's frames are most of the stack. */
  private static final class Walk implements Function<Stream<StackFrame>, List<StackTraceElement>> {

    static final StackWalker WALKER =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    @Override
    public List<StackTraceElement> apply(Stream<StackFrame> stack) {
      List<StackTraceElement> frames = new ArrayList<>();
      for (Iterator<StackFrame> outwards = stack.iterator(); outwards.hasNext(); ) {
        StackFrame frame = outwards.next();
        if (Frames.isTestRunner(frame.getClassName())) {
          break;
        }
        if (Frames.isUsers(frame)) {
          keep(frame.toStackTraceElement(), frames);
        }
      }
      return frames;
    }
  }
}
