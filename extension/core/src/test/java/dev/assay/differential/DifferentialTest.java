package dev.assay.differential;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Check;
import dev.assay.Stats;
import dev.assay.differential.Samples.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractDateAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableTypeAssert;
import org.assertj.core.api.WithThrowable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Calls every public method of every assert type that {@code Check} can return or navigate to, on
 * hard AssertJ and on {@code Check} with the same values, and compares the verdicts.
 */
class DifferentialTest {

  private static final int MOST_ROUTES_TO_A_TYPE = 6;
  private static final int MOST_FAILURES_OF_A_METHOD = 3;
  private static final int MOST_ARGUMENT_LISTS = 16;

  /** It switches on a thread dump at every later failure in the JVM. */
  private static final String GLOBAL_SIDE_EFFECT = "withThreadDumpOnError";

  private enum Verdict {
    PASS,
    FAIL,
    EXCEPTION
  }

  private record Step(Method method, List<Sample> arguments) {
    @Override
    public String toString() {
      return method.getName() + arguments;
    }
  }

  private record Result(Object receiver, Object value, Throwable thrown) {
    Verdict verdict() {
      return thrown == null
          ? Verdict.PASS
          : thrown instanceof AssertionError ? Verdict.FAIL : Verdict.EXCEPTION;
    }
  }

  private final Map<Class<?>, List<List<Step>>> routes = new LinkedHashMap<>();
  private final Deque<Class<?>> toWalk = new ArrayDeque<>();
  private final Set<String> mismatches = new TreeSet<>();
  private final Set<String> stopHard = new TreeSet<>();
  private final Set<String> notReached = new TreeSet<>();
  private Samples samples;
  private int methods;
  private int reached;
  private int seenFailing;
  private int calls;

  @Test
  void checkFailsExactlyWhenHardAssertJDoes(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
    PrintStream stderr = System.err;
    // The JDK's XML parser prints a line for each sample that is no XML.
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      startFromEveryEntryPoint();
      while (!toWalk.isEmpty()) {
        Class<?> type = toWalk.remove();
        publicMethodsOf(type).forEach(method -> compare(type, method));
      }
    } finally {
      System.setErr(stderr);
      AbstractDateAssert.useDefaultDateFormatsOnly();
    }

    System.out.printf(
        "differential: %d calls reached %d of %d methods (%.1f%%) on %d assert types, %d of them also failing; stop hard: %s%n",
        calls, reached, methods, 100.0 * reached / methods, routes.size(), seenFailing, stopHard);
    assertThat(mismatches).isEmpty();
    assertThat(stopHard).isEmpty();
    assertThat(reached).as("reached, without %s", notReached).isGreaterThan(methods * 95 / 100);
  }

  private void startFromEveryEntryPoint() {
    for (Method entry : sorted(Check.class.getMethods())) {
      if (entry.getName().startsWith("assertThat") && entry.getParameterCount() <= 1) {
        List<List<Sample>> actuals = new ArrayList<>(argumentLists(entry, null));
        // The values that can pass come first; then null, on which most methods fail.
        actuals =
            new ArrayList<>(
                actuals.subList(0, Math.min(MOST_ROUTES_TO_A_TYPE - 1, actuals.size())));
        if (entry.getParameterCount() == 1
            && entry.getName().equals("assertThat")
            && !entry.getParameterTypes()[0].isPrimitive()) {
          actuals.add(List.of(Sample.NULL));
        }
        assertThat(actuals).as("samples for %s", entry).isNotEmpty();
        for (List<Sample> actual : actuals) {
          List<Step> route = List.of(new Step(entry, actual));
          addRoute(route, follow(route, null).value(), Integer.MAX_VALUE);
        }
      }
    }
  }

  private void addRoute(List<Step> route, Object hard, int most) {
    if (hard instanceof AbstractAssert<?, ?>
        || hard instanceof WithThrowable
        || hard instanceof ThrowableTypeAssert<?>) {
      if (routes.putIfAbsent(hard.getClass(), new ArrayList<>()) == null) {
        toWalk.add(hard.getClass());
      }
      List<List<Step>> known = routes.get(hard.getClass());
      if (known.size() < most) {
        known.add(route);
      }
    }
  }

  private static List<Method> publicMethodsOf(Class<?> type) {
    return sorted(type.getMethods()).stream()
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
        .filter(
            method ->
                method.getDeclaringClass() != Object.class && !method.getName().equals("equals"))
        .toList();
  }

  private static List<Method> sorted(Method[] methods) {
    return Arrays.stream(methods).sorted(comparing(Method::toString)).toList();
  }

  private void compare(Class<?> type, Method method) {
    Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
    List<List<Step>> failed = new ArrayList<>();
    boolean navigates = false;
    for (List<Step> route :
        method.getName().equals(GLOBAL_SIDE_EFFECT)
            ? List.<List<Step>>of()
            : List.copyOf(routes.get(type))) {
      for (List<Sample> arguments : argumentLists(method, route.get(0).arguments())) {
        List<Step> steps = new ArrayList<>(route);
        steps.add(new Step(method, arguments));
        Result hard = follow(steps, null);
        Verdict verdict = hard.verdict();
        boolean isNew = seen.add(verdict);
        boolean more = verdict == Verdict.FAIL && failed.size() < MOST_FAILURES_OF_A_METHOD;
        if (isNew || more) {
          compare(steps, hard);
        }
        if (more) {
          failed.add(steps);
        }
        if (verdict == Verdict.PASS
            && hard.value() != hard.receiver()
            && hard.value() instanceof AbstractAssert<?, ?>) {
          navigates = true;
        }
        if (verdict == Verdict.PASS && hard.value() != hard.receiver()) {
          addRoute(steps, hard.value(), MOST_ROUTES_TO_A_TYPE);
        }
        if (verdict == Verdict.FAIL && !more) {
          break;
        }
      }
      if (seen.contains(Verdict.PASS) && seen.contains(Verdict.FAIL)) {
        break;
      }
    }
    if (seen.contains(Verdict.PASS) && !failed.isEmpty()) {
      compareWhatFollows(failed.get(0), navigates);
    }
    methods++;
    seenFailing += seen.contains(Verdict.FAIL) ? 1 : 0;
    if (seen.contains(Verdict.PASS) || seen.contains(Verdict.FAIL)) {
      reached++;
    } else {
      notReached.add(method.getName());
    }
  }

  private void compare(List<Step> steps, Result hard) {
    calls++;
    Check check = Check.standalone();
    Result soft = follow(steps, check);
    Stats stats = check.stats();
    if (soft.verdict() == Verdict.FAIL) {
      stopHard.add(steps.get(steps.size() - 1).method().toString());
    }
    boolean softFailed = stats.failed() > 0 || soft.verdict() == Verdict.FAIL;
    boolean agrees =
        switch (hard.verdict()) {
          case PASS -> !softFailed && soft.thrown() == null;
          case FAIL -> softFailed && stats.failed() <= 1 && keepsTheMessage(hard.thrown(), check);
          // Where AssertJ trips over a null while navigating, Check reports a failure instead.
          case EXCEPTION ->
              softFailed
                  || (soft.thrown() != null
                      && soft.thrown().getClass() == hard.thrown().getClass());
        };
    if (!agrees) {
      mismatches.add(
          steps + ": AssertJ " + hard.thrown() + ", Check " + soft.thrown() + " " + stats);
    }
  }

  /** Word for word, apart from identity hashes and stack traces. */
  private static boolean keepsTheMessage(Throwable hard, Check check) {
    return check.failures().stream()
        .allMatch(failure -> comparable(failure.error()).contains(comparable(hard)));
  }

  private static String comparable(Throwable error) {
    return String.valueOf(error.getMessage())
        .replaceAll("@\\p{XDigit}+|-?\\d{5,}|(?s)\\s+(at [\\w.$/]+\\(|\\.\\.\\.\\().*", "")
        .strip();
  }

  /** After a failed assertion the chain is live; after a failed navigation it is not. */
  private void compareWhatFollows(List<Step> failing, boolean navigates) {
    Check check = Check.standalone();
    if (follow(failing, check).value() instanceof AbstractAssert<?, ?> next) {
      next.isSameAs(this);
      if (check.stats().failed() != (navigates ? 1 : 2)) {
        mismatches.add(failing + (navigates ? " goes on" : " stops") + " after its failure");
      }
    }
  }

  /** Follows the steps from a check, or from hard AssertJ if there is none. */
  private static Result follow(List<Step> steps, Check check) {
    Object receiver = null;
    Object value = check;
    try {
      for (Step step : steps) {
        Method method = step.method();
        if (value == null) {
          method = Assertions.class.getMethod(method.getName(), method.getParameterTypes());
        }
        receiver = value;
        value = method.invoke(receiver, step.arguments().stream().map(Sample::make).toArray());
      }
      return new Result(receiver, value, null);
    } catch (InvocationTargetException e) {
      return new Result(receiver, null, e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(steps.toString(), e);
    }
  }

  /**
   * The actual value itself is tried first wherever it fits, because it makes most methods pass.
   */
  private List<List<Sample>> argumentLists(Method method, List<Sample> actual) {
    List<List<Sample>> choices = new ArrayList<>();
    int longest = 1;
    for (Class<?> parameter : method.getParameterTypes()) {
      List<Sample> choice = new ArrayList<>(samples.of(parameter));
      if (choice.isEmpty()) {
        return List.of();
      }
      if (actual != null && !actual.isEmpty() && parameter.isInstance(actual.get(0).make())) {
        choice.add(0, actual.get(0));
      }
      choices.add(choice);
      longest = Math.max(longest, choice.size());
    }
    Set<List<Sample>> lists = new LinkedHashSet<>();
    for (int shift = 0; shift < 2; shift++) {
      for (int i = 0; i < Math.min(longest, MOST_ARGUMENT_LISTS); i++) {
        List<Sample> list = new ArrayList<>();
        for (List<Sample> choice : choices) {
          list.add(choice.get((shift == 1 && list.isEmpty() ? 0 : i) % choice.size()));
        }
        lists.add(list);
      }
    }
    return List.copyOf(lists);
  }
}
