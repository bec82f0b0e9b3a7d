package dev.assay.internal.explain;

import java.io.Console;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds ANSI colour to a finished message: green for what was expected, red for what was found. */
public final class Colors {
  private static final String BOLD = "\u001b[1m";
  private static final String RED = "\u001b[31m";
  private static final String GREEN = "\u001b[32m";
  private static final String CYAN = "\u001b[36m";
  private static final String RESET = "\u001b[0m";

  private Colors() {}

  /** Holds the patterns, so that a run without colour never compiles them. */
  private static final class Lines {
    static final Pattern HEAD = Pattern.compile("(\\d+\\) \\S+|\\S+\\.\\w+:\\d+(?= |$))");
    static final Pattern EXPECTED = Pattern.compile("(- )?expected( prefix| suffix| value)? *:");
    static final Pattern ACTUAL =
        Pattern.compile("((- )?actual( prefix| suffix| value)? *|but was):|[ ^]*\\^$");
  }

  /**
   * Whether to use colour in the mode {@code auto}, {@code always} or {@code never}. In {@code
   * auto} that takes a real terminal and no {@code NO_COLOR} variable.
   */
  public static boolean enabled(String mode) {
    return enabled(mode, System.getenv(), Colors::isTerminal);
  }

  static boolean enabled(String mode, Map<String, String> environment, BooleanSupplier terminal) {
    return switch (mode.strip().toLowerCase(Locale.ROOT)) {
      case "always" -> true;
      case "never" -> false;
      case "auto" ->
          environment.getOrDefault("NO_COLOR", "").isEmpty()
              && !"dumb".equals(environment.get("TERM"))
              && terminal.getAsBoolean();
      default ->
          throw new IllegalArgumentException(
              "The colour mode is \"" + mode + "\", but must be one of auto, always, never.");
    };
  }

  /** Returns the same text with colour codes added; no colour runs past the end of its line. */
  public static String paint(String plainMessage) {
    StringBuilder painted = new StringBuilder();
    int diffColumn = -1;
    for (String line : plainMessage.split("(?<=\n)", -1)) {
      String content = line.strip();
      int start = line.length() - line.stripLeading().length();
      if (content.equals("--- expected")) {
        diffColumn = start;
      } else if (diffColumn >= 0 && !content.isEmpty() && !isDiffLine(line, start, diffColumn)) {
        diffColumn = -1;
      }
      String color = null;
      int end = start + content.length();
      if (diffColumn >= 0) {
        color = content.isEmpty() ? null : diffColor(line.charAt(diffColumn));
      } else if (Lines.EXPECTED.matcher(content).lookingAt()) {
        color = GREEN;
      } else if (Lines.ACTUAL.matcher(content).lookingAt()) {
        color = RED;
      } else {
        Matcher head = Lines.HEAD.matcher(content);
        if (start == 0 && head.lookingAt()) {
          color = BOLD;
          end = head.end();
        }
      }
      if (color == null) {
        painted.append(line);
      } else {
        painted.append(line, 0, start).append(color).append(line, start, end);
        painted.append(RESET).append(line, end, line.length());
      }
    }
    return painted.toString();
  }

  private static boolean isDiffLine(String line, int start, int column) {
    return start > column || (start == column && diffColor(line.charAt(column)) != null);
  }

  private static @Nullable String diffColor(char sign) {
    return switch (sign) {
      case '-' -> GREEN;
      case '+' -> RED;
      case '@' -> CYAN;
      default -> null;
    };
  }

  /** From JDK 22 there can be a console although the output is redirected. */
  @SuppressWarnings("SystemConsoleNull") // Before JDK 22 and again from 25, null means no terminal.
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (NoSuchMethodException beforeJdk22) {
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
