package dev.assay.internal.explain;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The paths that AssertJ's recursive comparison named in its message. The comparison may be set to
 * ignore fields or to use comparators, so a difference anywhere else is not why it failed.
 */
final class ReportedPaths implements Predicate<String> {
  private static final String PATH_START = "field/property '";
  private static final String SETTINGS = "The recursive comparison was performed with";
  private static final int MAX_PATHS = 1_000;

  private final Set<String> paths = new HashSet<>();
  private final boolean includesParts;

  private ReportedPaths(String message, int settingsAt) {
    String settings = message.substring(settingsAt);
    includesParts =
        !settings.contains("ignor")
            && !settings.contains("only")
            && !settings.contains("fields were compared with")
            && !settings.contains("regexes")
            // The three default comparators are for Double, Float and Path.
            && settings.split(" -> ", -1).length <= 4;
    if (message.contains("Top level actual and expected objects differ")) {
      paths.add("");
    }
    int at = message.indexOf(PATH_START);
    while (at >= 0 && paths.size() < MAX_PATHS) {
      int end = message.indexOf("' differ", at);
      if (end < 0) {
        break;
      }
      paths.add(plain(message.substring(at + PATH_START.length(), end)));
      at = message.indexOf(PATH_START, end);
    }
  }

  /** Returns null if the message is not that of a recursive comparison. */
  static @Nullable ReportedPaths in(String message) {
    int settingsAt = message.lastIndexOf(SETTINGS);
    return settingsAt < 0 ? null : new ReportedPaths(message, settingsAt);
  }

  @Override
  public boolean test(String path) {
    String candidate = plain(path);
    while (!paths.contains(candidate)) {
      if (!includesParts || candidate.isEmpty()) {
        return false;
      }
      candidate = candidate.substring(0, Math.max(0, candidate.lastIndexOf('.')));
    }
    return true;
  }

  /** AssertJ writes {@code prices.tea} for {@code prices["tea"]}. */
  private static String plain(String path) {
    String dotted = path.replace(".[", "[").replace('[', '.').replace("]", "").replace("\"", "");
    return dotted.startsWith(".") ? dotted.substring(1) : dotted;
  }
}
