package dev.assay;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.temporal.ChronoUnit.SECONDS;
import static org.assertj.core.api.Assertions.allOf;
import static org.assertj.core.api.Assertions.anyOf;
import static org.assertj.core.api.Assertions.not;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.opentest4j.MultipleFailuresError;

/** The rows of the look-up table, each with a value that passes and one that fails. */
final class LookUpRows {
  static final Path DOC = Path.of("../../docs/look-up.md");

  private static final Path POM = Path.of("pom.xml");
  private static final Point ORIGIN = new Point(0, 0);
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final Duration TIMEOUT = Duration.ofMillis(20);
  private static final Duration PERIOD = Duration.ofMillis(20);

  record Row(String task, Consumer<Check> passing, Consumer<Check> failing) {}

  record Item(String sku, int price) {}

  /** Has no equals. */
  static final class Point {
    final int x;
    final int y;

    Point(int x, int y) {
      this.x = x;
      this.y = y;
    }
  }

  private final List<Row> rows = new ArrayList<>();

  private LookUpRows() {}

  static List<Row> all() {
    LookUpRows table = new LookUpRows();
    table.equalityAndTruth();
    table.numbers();
    table.textAndBytes();
    table.collectionsAndMaps();
    table.times();
    table.errors();
    table.files();
    table.waiting();
    table.yourOwnRules();
    return table.rows;
  }

  private void equalityAndTruth() {
    row("Equal", 42, 41, (check, actual) -> check.equal(actual, 42));
    row("Not equal", 41, 42, (check, actual) -> check.notEqual(actual, 42));
    row(
        "Equal field by field",
        new Point(1, 2),
        new Point(1, 3),
        (check, actual) -> check.deepEqual(actual, new Point(1, 2)));
    row(
        "Not equal field by field",
        new Point(1, 3),
        new Point(1, 2),
        (check, actual) -> check.notDeepEqual(actual, new Point(1, 2)));
    row(
        "Equal but for some fields",
        new Point(1, 9),
        new Point(9, 2),
        (check, actual) ->
            check
                .assertThat(actual)
                .usingRecursiveComparison()
                .ignoringFields("y")
                .isEqualTo(new Point(1, 2)));
    row(
        "Equal whatever the number type",
        42L,
        43L,
        (check, number) -> check.so(number, Should.beEquivalentTo(42.0)));
    row(
        "The same object",
        ORIGIN,
        new Point(0, 0),
        (check, actual) -> check.assertThat(actual).isSameAs(ORIGIN));
    row("Null", null, "tea", (check, actual) -> check.isNull(actual));
    row("Not null", "tea", null, (check, actual) -> check.notNull(actual));
    row("Zero", 0, 1, (check, number) -> check.assertThat(number).isZero());
    row(
        "The zero value of any type",
        new Item("", 0),
        new Item("", 1),
        (check, actual) -> check.so(actual, Should.beZeroValue()));
    row("True", true, false, (check, actual) -> check.isTrue(actual));
    row("False", false, true, (check, actual) -> check.isFalse(actual));
    row("One of", "tea", "milk", (check, actual) -> check.assertThat(actual).isIn("tea", "coffee"));
    row(
        "None of",
        "milk",
        "tea",
        (check, actual) -> check.assertThat(actual).isNotIn("tea", "coffee"));
    row(
        "Of a type, or implements an interface",
        (Object) "tea",
        42,
        (check, actual) -> check.assertThat(actual).isInstanceOf(CharSequence.class));
    row(
        "Of exactly a class",
        new Exception(),
        new IOException(),
        (check, error) -> check.assertThat(error).isExactlyInstanceOf(Exception.class));
    row(
        "An `Optional` holds a value",
        Optional.of("tea"),
        Optional.<String>empty(),
        (check, optional) -> check.assertThat(optional).contains("tea"));
  }

  private void numbers() {
    row("Greater", 11, 10, (check, number) -> check.assertThat(number).isGreaterThan(10));
    row("At least", 10, 9, (check, number) -> check.assertThat(number).isGreaterThanOrEqualTo(10));
    row("Less", 9, 10, (check, number) -> check.assertThat(number).isLessThan(10));
    row("At most", 10, 11, (check, number) -> check.assertThat(number).isLessThanOrEqualTo(10));
    row(
        "Between, bounds included",
        10,
        11,
        (check, number) -> check.assertThat(number).isBetween(1, 10));
    row(
        "Between, bounds excluded",
        9,
        10,
        (check, number) -> check.assertThat(number).isStrictlyBetween(1, 10));
    row(
        "Within an absolute tolerance",
        3.141,
        3.2,
        (check, number) -> check.assertThat(number).isCloseTo(3.14, within(0.01)));
    row(
        "Within a relative tolerance",
        105.0,
        106.0,
        (check, number) -> check.assertThat(number).isCloseTo(100, withinPercentage(5)));
    row(
        "Within a SMAPE",
        110,
        111,
        (check, number) -> check.so(number, Should.beWithinSmape(100, 5)));
    row(
        "The same decimal at any scale",
        new BigDecimal("1.50"),
        new BigDecimal("1.51"),
        (check, decimal) -> check.assertThat(decimal).isEqualByComparingTo("1.5"));
  }

  private void textAndBytes() {
    row("Empty text", "", " ", (check, text) -> check.assertThat(text).isEmpty());
    row("Blank text", " \t", " a", (check, text) -> check.assertThat(text).isBlank());
    row("Length of text", "tea", "milk", (check, text) -> check.assertThat(text).hasSize(3));
    row(
        "Contains a substring",
        "green tea",
        "milk",
        (check, text) -> check.assertThat(text).contains("tea"));
    row(
        "Lacks a substring",
        "milk",
        "green tea",
        (check, text) -> check.assertThat(text).doesNotContain("tea"));
    row(
        "Prefix",
        "green tea",
        "black tea",
        (check, text) -> check.assertThat(text).startsWith("green"));
    row(
        "Suffix",
        "green tea",
        "green beans",
        (check, text) -> check.assertThat(text).endsWith("tea"));
    row(
        "Equal in any case",
        "TEA",
        "TEE",
        (check, text) -> check.assertThat(text).isEqualToIgnoringCase("tea"));
    row("Upper case", "TEA", "Tea", (check, text) -> check.assertThat(text).isUpperCase());
    row("Lower case", "tea", "Tea", (check, text) -> check.assertThat(text).isLowerCase());
    row(
        "Matches a regex as a whole",
        "A-1",
        "order A-1",
        (check, text) -> check.assertThat(text).matches("A-[0-9]+"));
    row(
        "Contains a match of a regex",
        "order A-1",
        "order A",
        (check, text) -> check.assertThat(text).containsPattern("A-[0-9]+"));
    row(
        "Equal bytes",
        new byte[] {1, 2},
        new byte[] {1, 3},
        (check, bytes) -> check.equal(bytes, new byte[] {1, 2}));
    row(
        "Contains a run of bytes",
        new byte[] {0, 1, 2},
        new byte[] {1, 0, 2},
        (check, bytes) -> check.assertThat(bytes).containsSequence(1, 2));
  }

  private void collectionsAndMaps() {
    row(
        "Empty",
        List.<String>of(),
        List.of("a"),
        (check, list) -> check.assertThat(list).isEmpty());
    row(
        "Not empty",
        List.of("a"),
        List.<String>of(),
        (check, list) -> check.assertThat(list).isNotEmpty());
    row(
        "Size",
        List.of("a", "b"),
        List.of("a"),
        (check, list) -> check.assertThat(list).hasSize(2));
    row(
        "Contains an element",
        List.of("a", "b"),
        List.of("b"),
        (check, list) -> check.assertThat(list).contains("a"));
    row(
        "Contains a key",
        Map.of("tea", 3),
        Map.of("cup", 3),
        (check, map) -> check.assertThat(map).containsKey("tea"));
    row(
        "Contains a value",
        Map.of("tea", 3),
        Map.of("tea", 4),
        (check, map) -> check.assertThat(map).containsValue(3));
    row(
        "Contains an entry",
        Map.of("tea", 3),
        Map.of("tea", 4),
        (check, map) -> check.assertThat(map).containsEntry("tea", 3));
    row(
        "Any element matches",
        List.of(-1, 1),
        List.of(-1, 0),
        (check, numbers) -> check.assertThat(numbers).anyMatch(n -> n > 0));
    row(
        "All elements match",
        List.of(1, 2),
        List.of(1, 0),
        (check, numbers) -> check.assertThat(numbers).allMatch(n -> n > 0));
    row(
        "No element matches",
        List.of(-1, 0),
        List.of(-1, 1),
        (check, numbers) -> check.assertThat(numbers).noneMatch(n -> n > 0));
    row(
        "The same elements in order",
        List.of("a", "b"),
        List.of("b", "a"),
        (check, list) -> check.assertThat(list).containsExactly("a", "b"));
    row(
        "The same elements in any order",
        List.of("b", "a"),
        List.of("b", "a", "a"),
        (check, list) -> check.assertThat(list).containsExactlyInAnyOrder("a", "b"));
    row(
        "No duplicates",
        List.of("a", "b"),
        List.of("a", "a"),
        (check, list) -> check.assertThat(list).doesNotHaveDuplicates());
    row(
        "Sorted",
        List.of("a", "b"),
        List.of("b", "a"),
        (check, list) -> check.assertThat(list).isSorted());
    row(
        "Starts with elements",
        List.of("a", "b", "c"),
        List.of("b", "a"),
        (check, list) -> check.assertThat(list).startsWith("a", "b"));
    row(
        "Ends with elements",
        List.of("a", "b", "c"),
        List.of("c", "b"),
        (check, list) -> check.assertThat(list).endsWith("b", "c"));
    row(
        "A property of each element",
        List.of(new Item("tea", 3)),
        List.of(new Item("cup", 3)),
        (check, items) -> check.assertThat(items).extracting(Item::sku).contains("tea"));
  }

  private void times() {
    row(
        "Before",
        NOON.minusSeconds(1),
        NOON,
        (check, time) -> check.assertThat(time).isBefore(NOON));
    row("After", NOON.plusSeconds(1), NOON, (check, time) -> check.assertThat(time).isAfter(NOON));
    row(
        "In a period",
        NOON,
        NOON.minusNanos(1),
        (check, time) -> check.assertThat(time).isBetween(NOON, NOON.plusSeconds(60)));
    row(
        "Near a time",
        NOON.plusSeconds(5),
        NOON.plusSeconds(6),
        (check, time) -> check.assertThat(time).isCloseTo(NOON, within(5, SECONDS)));
    row(
        "The same instant in any zone",
        NOON.atOffset(ZoneOffset.ofHours(2)),
        NOON.plusNanos(1).atOffset(ZoneOffset.UTC),
        (check, time) -> check.so(time, Should.beEquivalentTo(NOON)));
    row(
        "In chronological order",
        List.of(NOON, NOON),
        List.of(NOON, NOON.minusSeconds(1)),
        (check, times) -> check.so(times, Should.beChronological()));
  }

  private void errors() {
    row(
        "Throws",
        "x",
        "1",
        (check, text) ->
            check
                .assertThatThrownBy(() -> parseInt(text))
                .isInstanceOf(NumberFormatException.class));
    row(
        "Does not throw",
        "1",
        "x",
        (check, text) -> check.assertThatCode(() -> parseInt(text)).doesNotThrowAnyException());
    row(
        "An error is of a type",
        new IOException(),
        new Exception(),
        (check, error) -> check.assertThat(error).isInstanceOf(IOException.class));
    row(
        "An error is or wraps another",
        new Exception(new IOException()),
        new Exception(),
        (check, error) -> check.so(error, Should.wrap(IOException.class)));
    row(
        "The root cause",
        new Exception(new IOException()),
        new IOException(new Exception()),
        (check, error) -> check.assertThat(error).hasRootCauseInstanceOf(IOException.class));
    row(
        "The whole message",
        new Exception("disk full"),
        new Exception("disk full!"),
        (check, error) -> check.assertThat(error).hasMessage("disk full"));
    row(
        "A part of the message",
        new Exception("disk full"),
        new Exception("no disk"),
        (check, error) -> check.assertThat(error).hasMessageContaining("full"));
    row(
        "The message matches a regex",
        new Exception("code 42"),
        new Exception("code x"),
        (check, error) -> check.assertThat(error).hasMessageMatching("code [0-9]+"));
    row(
        "A message like another error's",
        new Exception("a: disk full"),
        new Exception("no disk"),
        (check, error) -> check.so(error, Should.beErrorLike(new IOException("disk full"))));
    row(
        "One of several collected errors",
        collected("disk full"),
        collected("no disk"),
        (check, error) -> check.so(error, Should.containError("disk full")));
    row("A status or task is fine", 0, 1, (check, exitCode) -> check.so(exitCode, Should.beOk()));
  }

  private void files() {
    row("A file exists", POM, Path.of("absent"), (check, path) -> check.assertThat(path).exists());
    row(
        "A file does not exist",
        Path.of("absent"),
        POM,
        (check, path) -> check.assertThat(path).doesNotExist());
    row("A folder", Path.of("src"), POM, (check, path) -> check.assertThat(path).isDirectory());
    row(
        "The content of a file",
        POM,
        DOC,
        (check, path) -> check.assertThat(path).content(UTF_8).startsWith("<?xml"));
  }

  private void waiting() {
    row(
        "Poll until it holds",
        new AtomicInteger(1),
        new AtomicInteger(),
        (check, counter) -> check.eventually(TIMEOUT, () -> check.equal(counter.get(), 1)));
    row(
        "Holds for a whole period",
        new AtomicInteger(1),
        new AtomicInteger(),
        (check, counter) -> check.consistently(PERIOD, () -> check.equal(counter.get(), 1)));
    row(
        "A queue yields an element",
        new LinkedBlockingQueue<>(List.of("done")),
        new LinkedBlockingQueue<String>(),
        (check, queue) -> check.so(queue, Should.receive("done", TIMEOUT)));
    row(
        "A latch opens",
        new CountDownLatch(0),
        new CountDownLatch(1),
        (check, latch) -> check.so(latch, Should.complete(TIMEOUT)));
    row(
        "A future gives a value",
        CompletableFuture.completedFuture("done"),
        new CompletableFuture<String>(),
        (check, future) -> check.assertThat(future).succeedsWithin(TIMEOUT).isEqualTo("done"));
  }

  private void yourOwnRules() {
    row(
        "A predicate",
        2,
        3,
        (check, number) -> check.assertThat(number).matches(n -> n % 2 == 0, "even"));
    row(
        "A predicate as a condition",
        2,
        3,
        (check, number) -> check.so(number, Should.satisfy("even", n -> n % 2 == 0)));
    row("Not", 1, 0, (check, actual) -> check.so(actual, not(Should.beZeroValue())));
    row(
        "And",
        new IOException("disk full"),
        new IOException("gone"),
        (check, error) ->
            check.so(error, allOf(Should.wrap(IOException.class), Should.beErrorLike("full"))));
    row(
        "Or",
        new Exception("disk full"),
        new Exception("gone"),
        (check, error) ->
            check.so(error, anyOf(Should.wrap(IOException.class), Should.beErrorLike("full"))));
    row(
        "Another library's assertion",
        42,
        41,
        (check, actual) -> check.verify(() -> assertEquals(42, actual)));
  }

  private <T> void row(String task, T passing, T failing, BiConsumer<Check, T> spelling) {
    rows.add(new Row(task, c -> spelling.accept(c, passing), c -> spelling.accept(c, failing)));
  }

  private static Throwable collected(String message) {
    return new MultipleFailuresError("closing", List.of(new IOException(message)));
  }
}
