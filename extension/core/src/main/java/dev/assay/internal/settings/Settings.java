package dev.assay.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@code assay.*} configuration parameters. Reading them all at once means that a bad value is
 * refused even by a run that would not have used it.
 */
public final class Settings {

  /** How much the console shows at the end of a run. */
  public enum StatsLevel {
    OFF,
    SUMMARY,
    TESTS
  }

  /** Whether console output is coloured. */
  public enum Color {
    AUTO,
    ALWAYS,
    NEVER
  }

  /** One of {@code count} disjoint shares of a search, numbered from 1. */
  public record Shard(int number, int count) {}

  private static final List<String> KEYS =
      List.of(
          "assay.color",
          "assay.pekko.rewrite",
          "assay.replay",
          "assay.report.dir",
          "assay.report.run",
          "assay.requireChecks",
          "assay.schedules",
          "assay.seed",
          "assay.shard",
          "assay.stats",
          "assay.todo");

  private final Function<String, Optional<String>> parameters;
  private final StatsLevel stats;
  private final @Nullable Path reportDirectory;
  private final Color color;
  private final boolean todoFails;
  private final boolean requireChecks;
  private final @Nullable Long seed;
  private final OptionalInt schedules;
  private final @Nullable String replay;
  private final Shard shard;

  /**
   * Reads the settings through a look-up of configuration parameters.
   *
   * @throws IllegalArgumentException naming the key, its value and the valid values
   */
  public Settings(Function<String, Optional<String>> parameters) {
    this.parameters = parameters;
    stats = StatsLevel.values()[choice("assay.stats", 1, "off", "summary", "tests")];
    color = Color.values()[choice("assay.color", 0, "auto", "always", "never")];
    todoFails = choice("assay.todo", 0, "allow", "fail") == 1;
    requireChecks = choice("assay.requireChecks", 0, "false", "true") == 1;
    reportDirectory = readReportDirectory();
    seed = readSeed();
    schedules = readSchedules();
    replay = value("assay.replay");
    shard = readShard();
  }

  /** The settings outside JUnit. */
  public static Settings fromSystemProperties() {
    return new Settings(
        new Function<>() { // Not a lambda: a JVM's first one costs more than all of this.
          @Override
          public Optional<String> apply(String key) {
            return Optional.ofNullable(System.getProperty(key));
          }
        });
  }

  /** Returns a message if any of the keys starts with {@code assay.} and is no setting. */
  public static Optional<String> unknownKeys(Collection<String> keys) {
    List<String> unknown = new ArrayList<>();
    for (String key : new TreeSet<>(keys)) {
      if (key.regionMatches(true, 0, "assay.", 0, 6) && !KEYS.contains(key)) {
        unknown.add(key);
      }
    }
    return unknown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Unknown setting %s. The settings are %s."
                .formatted(String.join(", ", unknown), String.join(", ", KEYS)));
  }

  public StatsLevel stats() {
    return stats;
  }

  /** Empty when the report files are turned off. */
  public Optional<Path> reportDirectory() {
    return Optional.ofNullable(reportDirectory);
  }

  public Color color() {
    return color;
  }

  public boolean todoFails() {
    return todoFails;
  }

  public boolean requireChecks() {
    return requireChecks;
  }

  /** The configured seed, or else one that depends only on the test's id. */
  public long seedFor(String testId) {
    if (seed != null) {
      return seed;
    }
    long hash = 0xcbf29ce484222325L; // FNV-1a: String.hashCode has too few bits.
    for (int i = 0; i < testId.length(); i++) {
      hash = (hash ^ testId.charAt(i)) * 0x100000001b3L;
    }
    return hash >>> 1;
  }

  public OptionalInt schedules() {
    return schedules;
  }

  public Optional<String> replay() {
    return Optional.ofNullable(replay);
  }

  public Shard shard() {
    return shard;
  }

  private @Nullable Path readReportDirectory() {
    String value = value("assay.report.dir");
    if (value == null) {
      boolean gradle = System.getProperty("org.gradle.test.worker") != null;
      return Path.of(gradle ? "build" : "target", "assay");
    }
    try {
      return value.equalsIgnoreCase("off") ? null : Path.of(value);
    } catch (InvalidPathException e) {
      throw invalid("assay.report.dir", "a folder, or off");
    }
  }

  private @Nullable Long readSeed() {
    String value = value("assay.seed");
    if (value == null) {
      return null;
    }
    try {
      return value.equalsIgnoreCase("random")
          ? ThreadLocalRandom.current().nextLong() >>> 1
          : Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw invalid("assay.seed", "a whole number, or random");
    }
  }

  private OptionalInt readSchedules() {
    String value = value("assay.schedules");
    if (value == null) {
      return OptionalInt.empty();
    }
    int count = positiveOrZero(value);
    if (count == 0) {
      throw invalid("assay.schedules", "a whole number from 1 to " + Integer.MAX_VALUE);
    }
    return OptionalInt.of(count);
  }

  private Shard readShard() {
    String value = value("assay.shard");
    if (value == null) {
      return new Shard(1, 1);
    }
    int slash = value.indexOf('/');
    int number = slash < 0 ? 0 : positiveOrZero(value.substring(0, slash));
    int count = positiveOrZero(value.substring(slash + 1));
    if (number == 0 || number > count) {
      throw invalid("assay.shard", "number/count with a number from 1 to count, such as 2/8");
    }
    return new Shard(number, count);
  }

  private static int positiveOrZero(String text) {
    try {
      return Math.max(0, Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private int choice(String key, int byDefault, String... valid) {
    String value = value(key);
    int index = value == null ? byDefault : List.of(valid).indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw invalid(key, "one of " + String.join(", ", valid));
    }
    return index;
  }

  /** A blank value counts as unset, because that is what an empty CI variable gives. */
  private @Nullable String value(String key) {
    String value = parameters.apply(key).orElse("").strip();
    return value.isEmpty() ? null : value;
  }

  private IllegalArgumentException invalid(String key, String valid) {
    return new IllegalArgumentException(
        "The setting %s is \"%s\", but must be %s.".formatted(key, value(key), valid));
  }
}
