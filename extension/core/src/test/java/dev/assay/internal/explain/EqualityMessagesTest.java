package dev.assay.internal.explain;

import static dev.assay.internal.explain.Messages.pin;
import static dev.assay.internal.explain.Messages.pinEnd;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EqualityMessagesTest {

  private record Item(String sku, int price) {}

  private record Order(String id, List<Item> items) {}

  private record Document(String title, String body) {}

  @SuppressWarnings("ArrayRecordComponent") // The mistake that is to be explained.
  private record Packet(int[] words) {}

  private record Label(String text, int size) {}

  private record Caption(String text, int size) {}

  private static final class Point {
    final int x;
    final int y;

    Point(int x, int y) {
      this.x = x;
      this.y = y;
    }

    @Override
    public String toString() {
      return "(" + x + ", " + y + ")";
    }
  }

  /** Equal by its id alone, as entities often are. */
  private record Account(int id, String owner) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Account account && account.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  private static final Item TEA = new Item("tea", 3);
  private static final Item CUP = new Item("cup", 5);

  @Test
  void records() {
    Order actual = new Order("A-1", List.of(CUP, TEA));
    Order expected = new Order("a-1", List.of(CUP, new Item("tea", 4)));
    pin(
        check -> check.equal(actual, expected),
        """
        expected: Order[id=a-1, items=[Item[sku=cup, price=5], Item[sku=tea, price=4]]]
         but was: Order[id=A-1, items=[Item[sku=cup, price=5], Item[sku=tea, price=3]]]
        differences (actual ≠ expected):
          id: "A-1" ≠ "a-1" (only the case differs)
          items[1].price: 3 ≠ 4
        """);
  }

  @Test
  void beans() {
    pin(
        check -> check.equal(new Point(1, 2), new Point(1, 3)),
        """
        expected: (1, 3)
         but was: (1, 2)
        differences (actual ≠ expected):
          y: 2 ≠ 3
        also, the class Point has no equals; deepEqual compares without it
        """);
    pin(
        check -> check.deepEqual(new Point(1, 2), new Point(1, 3)),
        """
        Expecting values that are equal field by field
        expected: (1, 3)
         but was: (1, 2)
        differences (actual ≠ expected):
          y: 2 ≠ 3
        """);
  }

  @Test
  void listsAreAlignedRoundWhatIsAddedOrMissing() {
    pin(
        check ->
            check.equal(List.of("a", "x", "b", "c", "e"), List.of("a", "b", "c", "d", "e", "f")),
        """
        expected: ["a", "b", "c", "d", "e", "f"]
         but was: ["a", "x", "b", "c", "e"]
        differences (actual ≠ expected):
          actual has 5 elements, expected has 6
          [1]: unexpected "x"
          [3]: missing "d"
          [5]: missing "f"
        """);
    pin(
        check -> check.equal(List.of(1, 2, 3), List.of(2, 1, 3)),
        """
        expected: [2, 1, 3]
         but was: [1, 2, 3]
        the same elements in another order
        differences (actual ≠ expected):
          [0]: 1 ≠ 2
          [1]: 2 ≠ 1
        """);
    pin(
        check -> check.equal(new int[][] {{1}, {2, 3}}, new int[][] {{1}, {2, 4}}),
        """
        expected: [[1], [2, 4]]
         but was: [[1], [2, 3]]
        differences (actual ≠ expected):
          [1][1]: 3 ≠ 4
        """);
  }

  @Test
  void setsAndMaps() {
    pin(
        check -> check.equal(new TreeSet<>(Set.of(1, 2)), new TreeSet<>(Set.of(2, 3))),
        """
        expected: [2, 3]
         but was: [1, 2]
        differences (actual ≠ expected):
          unexpected 1
          missing 3
        """);
    pin(
        check -> check.equal(new TreeMap<>(Map.of("tea", 3, "cup", 5)), Map.of("tea", 4, "pot", 9)),
        """
        expected: {"pot"=9, "tea"=4}
         but was: {"cup"=5, "tea"=3}
        differences (actual ≠ expected):
          ["cup"]: unexpected 5
          ["tea"]: 3 ≠ 4
          ["pot"]: missing 9
        """);
    pin(
        check -> check.equal(Map.of("tea", 3), Map.of("tea", 3, "pot", 9)),
        """
        expected: {"pot"=9, "tea"=3}
         but was: {"tea"=3}
        differences (actual ≠ expected):
          ["pot"]: missing 9
        """);
  }

  @Test
  void optionals() {
    pin(
        check -> check.assertThat(Optional.of(TEA)).contains(new Item("tea", 4)),
        """
        Expecting actual:
          Optional[Item[sku=tea, price=3]]
        to contain:
          Item[sku=tea, price=4]
        but did not.
        differences (actual ≠ expected):
          price: 3 ≠ 4
        """);
  }

  @Test
  void nestedText() {
    pinEnd(
        check -> check.equal(new Document("a", "one\ntwo"), new Document("a", "one\n2")),
        """
        differences (actual ≠ expected):
          body: the texts differ
            --- expected
            +++ actual
            @@ -1,2 +1,2 @@
             one
            -2
            +two
        """);
  }

  @Test
  void lines() {
    pinEnd(
        check -> check.equal("tea\ncup \npot", "tea\ncup\npot"),
        """
        --- expected
        +++ actual
        @@ -1,3 +1,3 @@
         tea
        -cup
        +cup·
         pot
        """);
    pin(
        check -> check.equal("tea\ncup \npot\nlid", "tea\ncup\npot\n\tlid"),
        """
        expected:\s
          "tea
          cup
          pot
          \tlid"
         but was:\s
          "tea
          cup\s
          pot
          lid"
        --- expected
        +++ actual
        @@ -1,4 +1,4 @@
         tea
        -cup
        +cup·
         pot
        -\\tlid
        +lid
        """);
    pinEnd(
        check -> check.equal("a\r\nb\r\n", "a\nb\n"),
        "only the line endings differ, first on line 1: actual has \\r\\n, expected has \\n");
    pinEnd(
        check -> check.equal("a\nb\n", "a\nb"), "actual ends with a line break, expected does not");
    pinEnd(
        check -> check.equal("a\r\nb\u00a0c", "a\nb c"),
        """
        --- expected
        +++ actual
        @@ -1,2 +1,2 @@
        -a
        -b c
        +a\\r
        +b\\u00A0c
        """);
  }

  @Test
  void distantChangesGetAHunkEach() {
    String text =
        IntStream.rangeClosed(1, 30)
            .mapToObj(n -> "line " + n + "\n")
            .collect(Collectors.joining());
    pinEnd(
        check -> check.equal(text.replace("line 9\n", "").replace("line 20", "line twenty"), text),
        """
        --- expected
        +++ actual
        @@ -7,5 +7,4 @@
         line 7
         line 8
        -line 9
         line 10
         line 11
        @@ -18,5 +17,5 @@
         line 18
         line 19
        -line 20
        +line twenty
         line 21
         line 22
        """);
  }

  @Test
  void longText() {
    String text =
        "The quick brown fox jumps over the lazy dog and runs into the forest, never to be seen again.";
    pin(
        check -> check.equal(text.replace("runs", "walks"), text),
        """
        expected: "The quick brown fox jumps over the lazy dog and runs into the forest, never to be seen again."
         but was: "The quick brown fox jumps over the lazy dog and walks into the forest, never to be seen again."
        first difference at index 48 (actual has 94 characters, expected has 93):
          expected: "…x jumps over the lazy dog and runs into the forest, never to…"
          actual  : "…x jumps over the lazy dog and walks into the forest, never t…"
                                                    ^
        """);
  }

  @Test
  void invisibleAndLookalikeCharacters() {
    pin(
        check -> check.equal("10\u00a0kg", "10 kg"),
        """
        expected: "10 kg"
         but was: "10\u00a0kg"
        only white space or invisible characters differ
        first difference at index 2:
          expected: "10 kg"
          actual  : "10\\u00A0kg"
                       ^
        actual has U+00A0 NO-BREAK SPACE, expected has U+0020 SPACE
        """);
    pinEnd(
        check -> check.equal("tea\n", "tea"),
        """
        only white space or invisible characters differ
        first difference at index 3:
          expected: "tea"
          actual  : "tea\\n"
                        ^
        """);
    pinEnd(
        check -> check.equal("p\u0430ss", "pass"),
        """
        first difference at index 1:
          expected: "pass"
          actual  : "p\u0430ss"
                      ^
        actual has U+0430 CYRILLIC SMALL LETTER A, expected has U+0061 LATIN SMALL LETTER A
        """);
    pinEnd(
        check -> check.equal("cafe\u0301", "caf\u00e9"),
        """
        only the Unicode normalization differs
        first difference at index 3:
          expected: "café"
          actual  : "cafe\\u0301"
                        ^
        actual has U+0065 LATIN SMALL LETTER E, expected has U+00E9 LATIN SMALL LETTER E WITH ACUTE
        """);
    pin(
        check -> check.equal("Tea", "tea"),
        """
        expected: "tea"
         but was: "Tea"
        only the case differs
        """);
  }

  @Test
  void bytes() {
    byte[] expected = "GET /orders/1 HTTP/1.1\r\nHost: shop".getBytes(UTF_8);
    byte[] actual = "GET /orders/1 HTTP/1.0\r\nHost: shop".getBytes(UTF_8);
    pinEnd(
        check -> check.equal(actual, expected),
        """
        first difference at offset 21:
          both    : 00000000  47 45 54 20 2f 6f 72 64 65 72 73 2f 31 20 48 54  |GET /orders/1 HT|
          expected: 00000010  54 50 2f 31 2e 31 0d 0a 48 6f 73 74 3a 20 73 68  |TP/1.1..Host: sh|
          actual  : 00000010  54 50 2f 31 2e 30 0d 0a 48 6f 73 74 3a 20 73 68  |TP/1.0..Host: sh|
                                             ^^
          both    : 00000020  6f 70                                            |op|
        """);
    pin(
        check -> check.equal(new byte[] {1, -1}, new byte[] {1, -1, 0}),
        """
        expected: [1, -1, 0]
         but was: [1, -1]
        first difference at offset 2 (actual has 2 bytes, expected has 3):
          expected: 00000000  01 ff 00                                         |...|
          actual  : 00000000  01 ff                                            |..|
                                    ^^
        """);
  }

  @Test
  void valuesThatPrintAlike() {
    pin(
        check -> check.equal(1, 1L),
        """
        expected: 1L
         but was: 1
        the types differ: actual is Integer, expected is Long
        """);
    pin(
        check -> check.equal("1", 1),
        """
        expected: 1
         but was: "1"
        the types differ: actual is String, expected is Integer
        """);
    pinEnd(
        check -> check.equal(new StringBuilder("aet").reverse(), "tea"),
        "the types differ: actual is StringBuilder, expected is String");
    pinEnd(
        check -> check.equal(new ArrayList<>(List.of(1)), new HashSet<>(Set.of(1))),
        "the types differ: actual is ArrayList, expected is HashSet");
    pin(
        check -> check.equal(List.of(1, 2), List.of(1, 2L)),
        """
        expected: [1, 2L]
         but was: [1, 2]
        differences (actual ≠ expected):
          [1]: 2 ≠ 2 (the types differ: actual is Integer, expected is Long)
        """);
    pinEnd(
        check -> check.equal(new Point(1, 2), new Point(1, 2)),
        "equal fields, but the class Point has no equals; deepEqual compares without it");
    pinEnd(
        check -> check.equal(List.of(new Point(1, 2)), List.of(new Point(1, 2))),
        "equal fields, but the class Point at [0] has no equals; deepEqual compares without it");
    pinEnd(
        check -> check.equal(Set.of(new Point(1, 2)), Set.of(new Point(1, 2))),
        "equal fields, but the class Point has no equals; deepEqual compares without it");
    pinEnd(
        check -> check.equal(new Packet(new int[] {1}), new Packet(new int[] {1})),
        "equal fields, but the array int[] at words has no equals; deepEqual compares without it");
    pinEnd(
        check -> check.equal(new ArrayDeque<>(List.of(1)), new ArrayDeque<>(List.of(1))),
        "equal elements, but the class ArrayDeque has no equals; deepEqual compares without it");
    pinEnd(
        check -> check.equal(new AtomicInteger(1), new AtomicInteger(1)),
        "they print alike, but the class AtomicInteger has no equals");
  }

  @Test
  void nearlyEqualNumbersAndTimes() {
    Instant noon = Instant.parse("2026-03-01T12:00:00Z");
    pin(
        check -> check.equal(0.1 + 0.2, 0.3),
        """
        expected: 0.3
         but was: 0.30000000000000004
        as close as a rounding error, which isCloseTo accepts
        """);
    pin(
        check -> check.equal(new BigDecimal("1.50"), new BigDecimal("1.5")),
        """
        expected: 1.5
         but was: 1.50
        the same number at another scale, which isEqualByComparingTo accepts
        """);
    pin(
        check -> check.equal(noon.plusMillis(3), noon),
        """
        expected: 2026-03-01T12:00:00Z
         but was: 2026-03-01T12:00:00.003Z
        too late by 3 ms
        """);
    pinEnd(
        check -> check.equal(noon.atOffset(ZoneOffset.ofHours(2)), noon.atOffset(ZoneOffset.UTC)),
        "the same instant, in another zone");
    pinEnd(
        check -> check.assertThat(new Item("tea", 3)).isSameAs(TEA),
        "equal, but not the same object");
  }

  @Test
  void addsNothingToWhatIsPlain() {
    pin(
        check -> check.equal(40, 42),
        """
        expected: 42
         but was: 40
        """);
    pin(
        check -> check.equal("Ann", "Anne"),
        """
        expected: "Anne"
         but was: "Ann"
        """);
    pin(
        check -> check.equal(null, TEA),
        """
        expected: Item[sku=tea, price=3]
         but was: null
        """);
    pin(check -> check.isTrue(false), "Expecting value to be true but was false");
    pin(
        check -> check.equal(new Label("a", 1), new Caption("b", 1)),
        """
        expected: Caption[text=b, size=1]
         but was: Label[text=a, size=1]
        """);
  }

  @Test
  void otherLibrariesAssertions() {
    pinEnd(
        check -> check.verify(() -> assertEquals(TEA, new Item("tea", 4))),
        """
        differences (actual ≠ expected):
          price: 4 ≠ 3
        """);
    pinEnd(
        check -> check.verify(() -> assertThat("a\nb").isEqualTo("a\nc")),
        """
        --- expected
        +++ actual
        @@ -1,2 +1,2 @@
         a
        -c
        +b
        """);
    pinEnd(
        check -> check.assertThat(new IOException("Disk full")).hasMessage("disk full"),
        "only the case differs");
  }

  @Test
  void aComparatorSilencesTheExplanation() {
    pin(
        check ->
            check
                .assertThat("a\nB")
                .usingComparator(String.CASE_INSENSITIVE_ORDER)
                .isEqualTo("A\nc"),
        """
        expected:\s
          "A
          c"
         but was:\s
          "a
          B"
        when comparing values using CaseInsensitiveComparator
        """);
    pin(
        check ->
            check
                .assertThat(List.of("A", "b"))
                .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
                .contains("a", "c"),
        """
        Expecting List12:
          ["A", "b"]
        to contain:
          ["a", "c"]
        but could not find the following element(s):
          ["c"]
        when comparing values using CaseInsensitiveComparator
        """);
    pin(
        check ->
            check
                .assertThat(1)
                .usingComparator(Comparator.<Integer>reverseOrder())
                .isGreaterThan(1),
        """
        Expecting actual:
          1
        to be greater than:
          1
        when comparing values using ReverseComparator
        """);
    assertThat(Messages.of(check -> check.assertThat("a \nb").isEqualToIgnoringWhitespace("a\nc")))
        .doesNotContain("--- expected");
    assertThat(
            Messages.of(
                check ->
                    check.verify(() -> assertThat("a \nb").isEqualToIgnoringWhitespace("a\nc"))))
        .doesNotContain("--- expected");
  }

  @Test
  void aRecursiveComparisonListsOnlyWhatItCompared() {
    Order actual = new Order("A-1", List.of(CUP, TEA));
    Order expected = new Order("B-2", List.of(CUP, new Item("tea", 4)));
    pinEnd(
        check ->
            check
                .assertThat(actual)
                .usingRecursiveComparison()
                .ignoringFields("id")
                .isEqualTo(expected),
        """
        differences (actual ≠ expected):
          items[1].price: 3 ≠ 4
        """);
    pinEnd(
        check ->
            check
                .assertThat(new Label("a", 1))
                .usingRecursiveComparison()
                .isEqualTo(new Caption("a", 2)),
        """
        differences (actual ≠ expected):
          size: 1 ≠ 2
        """);
  }

  @Test
  void deepEqualLooksPastEquals() {
    pin(
        check -> check.deepEqual(List.of(new Account(1, "Ann")), List.of(new Account(1, "Bob"))),
        """
        Expecting values that are equal field by field
        expected: [Account[id=1, owner=Bob]]
         but was: [Account[id=1, owner=Ann]]
        differences (actual ≠ expected):
          [0].owner: "Ann" ≠ "Bob"
        """);
    pinEnd(
        check -> check.deepEqual(Set.of(new Account(1, "Ann")), Set.of(new Account(1, "Bob"))),
        """
        differences (actual ≠ expected):
          unexpected Account[id=1, owner=Ann]
          missing Account[id=1, owner=Bob]
        """);
    pinEnd(
        check -> check.deepEqual(Map.of(new Point(1, 2), "a"), Map.of(new Point(1, 2), "b")),
        """
        differences (actual ≠ expected):
          [(1, 2)]: "a" ≠ "b"
        """);
    pinEnd(
        check ->
            check.deepEqual(
                List.of(new AtomicInteger(1), new IOException("a")),
                List.of(new AtomicInteger(1), new IOException("b"))),
        """
        differences (actual ≠ expected):
          [1].message: "a" ≠ "b"
        """);
    pinEnd(
        check -> check.deepEqual(List.of(new Label("a", 1)), List.of(new Caption("a", 1))),
        """
        differences (actual ≠ expected):
          [0]: Label[text=a, size=1] ≠ Caption[text=a, size=1]
        """);
  }
}
