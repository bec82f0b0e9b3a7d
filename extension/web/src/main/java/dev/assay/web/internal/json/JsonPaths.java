package dev.assay.web.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paths such as {@code $.items[0]['unit price']}: how messages name a place, and users too. */
public final class JsonPaths {
  public static final String ROOT = "$";

  private static final Pattern PLAIN_KEY = Pattern.compile("[\\p{L}\\p{N}_@:-]+");
  private static final Pattern STEP =
      Pattern.compile("\\.([^.\\[\\]*]+)|\\[(-?\\d{1,9})]|\\['((?:[^'\\\\]++|\\\\.)*+)']");

  private JsonPaths() {}

  /** A value and its path. */
  public record Located(JsonNode node, String path) {
    public Located key(String key) {
      return new Located(node.path(key), JsonPaths.key(path, key));
    }

    public Located index(int index) {
      return new Located(node.path(index), path + "[" + index + "]");
    }

    /** Returns an array's items, and none for any other node. */
    public List<Located> items() {
      List<Located> items = new ArrayList<>();
      for (int i = 0; node.isArray() && i < node.size(); i++) {
        items.add(index(i));
      }
      return items;
    }

    public boolean exists() {
      return !node.isMissingNode();
    }
  }

  public static String key(String parent, String key) {
    return PLAIN_KEY.matcher(key).matches()
        ? parent + "." + key
        : parent + "['" + key.replace("\\", "\\\\").replace("'", "\\'") + "']";
  }

  /**
   * Follows a path as far as it leads.
   *
   * @return the start, then each value on the way; only the last can be missing
   * @throws IllegalArgumentException if the path is malformed
   */
  public static List<Located> follow(Located start, String path) {
    List<Located> trail = new ArrayList<>(List.of(start));
    String steps = steps(path);
    Matcher step = STEP.matcher(steps);
    for (int offset = 0; offset < steps.length(); offset = step.end()) {
      if (!step.region(offset, steps.length()).lookingAt()) {
        throw new IllegalArgumentException(
            "Cannot read the path \"" + path + "\". Write it like items[0].sku or ['a.b'].c");
      }
      Located here = trail.get(trail.size() - 1);
      if (here.exists()) {
        trail.add(take(step, here));
      }
    }
    return trail;
  }

  private static String steps(String path) {
    if (path.equals(ROOT) || path.startsWith("$.") || path.startsWith("$[")) {
      return path.substring(1);
    }
    return path.startsWith("[") ? path : "." + path;
  }

  private static Located take(Matcher step, Located here) {
    if (step.group(2) != null) {
      int index = Integer.parseInt(step.group(2));
      int fromEnd = index + here.node().size();
      return here.index(index < 0 && fromEnd >= 0 ? fromEnd : index);
    }
    return here.key(
        step.group(1) != null ? step.group(1) : step.group(3).replaceAll("\\\\(.)", "$1"));
  }
}
