package dev.assay.internal.layout;

import java.lang.StackWalker.Option;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.Assert;
import org.assertj.core.api.SoftAssertionsProvider;

/** Tells whose code a stack frame is. */
public final class Frames {

  private static final String INTERCEPTED = "$Assay";
  private static final List<String> LIBRARIES =
      List.of(
          "java.",
          "jdk.",
          "sun.",
          "org.assertj.",
          "org.junit.",
          "org.opentest4j.",
          "org.apache.maven.surefire.",
          "org.gradle.",
          "com.intellij.",
          "dev.assay.internal.");

  private Frames() {}

  /**
   * Whether the failure of this thread's current check would be caught on purpose, by a method such
   * as {@code anySatisfy}, on its way to the check whose lambda it is in.
   */
  public static boolean isCaughtOnPurpose() {
    // A method reference such as check::isNull has only a hidden frame.
    return StackWalker.getInstance(Set.of(Option.RETAIN_CLASS_REFERENCE, Option.SHOW_HIDDEN_FRAMES))
        .walk(stack -> isCaughtOnPurpose(stack.dropWhile(own -> !isUsers(own)).iterator()));
  }

  private static boolean isCaughtOnPurpose(Iterator<StackFrame> outwards) {
    boolean inEnclosingCheck = false;
    while (outwards.hasNext()) {
      StackFrame frame = outwards.next();
      if (isOurs(frame)
          || frame.getClassName().startsWith("java.util.concurrent.")
          || (inEnclosingCheck && isUsers(frame))) {
        return false;
      }
      if (Assert.class.isAssignableFrom(frame.getDeclaringClass())
          && triesAlternatives(frame.getMethodName())) {
        return true;
      }
      inEnclosingCheck |= frame.getClassName().endsWith(INTERCEPTED);
    }
    return false;
  }

  private static boolean triesAlternatives(String method) {
    return method.matches(
        "(any|none)[A-Z].*|.*(Any|None)([A-Z].*)?|satisfiesOnlyOnce.*|filteredOnAssertions");
  }

  static boolean isTestRunner(String className) {
    return className.startsWith("org.junit.platform.")
        || className.startsWith("org.junit.jupiter.engine.");
  }

  static boolean isLibrary(String className) {
    for (String library : LIBRARIES) {
      if (className.startsWith(library)) {
        return true;
      }
    }
    return className.equals("dev.assay.Check") || className.endsWith(INTERCEPTED);
  }

  /** A user's assert class or subclass of {@code Check} is part of the check, not its caller. */
  static boolean isUsers(StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    return !isLibrary(type.getName())
        && !isOurs(frame)
        && !Assert.class.isAssignableFrom(type)
        && !SoftAssertionsProvider.class.isAssignableFrom(type);
  }

  private static boolean isOurs(StackFrame frame) {
    return frame.getClassName().startsWith("dev.assay.")
        && frame.getDeclaringClass().getProtectionDomain() == Frames.class.getProtectionDomain();
  }
}
