package dev.assay.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Check;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ListAssert;
import org.assertj.core.presentation.HexadecimalRepresentation;
import org.assertj.core.presentation.Representation;
import org.junit.jupiter.api.Test;

/** Huge, cyclic, broken and one-shot values get a bounded message and the right verdict. */
class HostileValuesTest {
  private static final int MILLION = 1_000_000;

  private record Link(String name, List<Link> next) {}

  private record Unprintable(int id) {
    @Override
    public String toString() {
      throw new IllegalStateException("not loaded");
    }
  }

  private static final class Node {
    final String name;
    Node next;

    Node(String name, Node next) {
      this.name = name;
      this.next = next;
    }

    @Override
    public String toString() {
      return name + " -> " + next;
    }
  }

  @Test
  void aMillionElements() {
    List<Integer> expected = IntStream.range(0, MILLION).boxed().toList();
    List<Integer> actual = new ArrayList<>(expected);
    actual.set(765_432, 7);

    assertThat(bounded(check -> check.equal(actual, expected)))
        .contains("characters cut]", "\n but was:")
        .endsWith("differences (actual ≠ expected):\n  [765432]: 7 ≠ 765432");
    assertThat(bounded(check -> check.assertThat(actual).contains(765_432)))
        .endsWith(
            """
            closest: 765431 at index 765431, too small by 1
            closest: 765433 at index 765433, too large by 1""");
    assertThat(explain("isEqualTo", expected.subList(1, MILLION), expected))
        .endsWith("[0]: missing 0");
    assertThat(explain("isEqualTo", Collections.nCopies(MILLION, -1), expected))
        .endsWith("  [14]: -1 ≠ 14\n  … and more; these are the first 15");
    List<Integer> gapped = new ArrayList<>(expected);
    gapped.remove(900_000);
    gapped.remove(10);
    assertThat(explain("isEqualTo", gapped, expected))
        .endsWith("  [10]: missing 10\n  … the rest is too large or deep to compare");
    assertThat(explain("doesNotHaveDuplicates", Collections.nCopies(MILLION, 7), null))
        .isEqualTo("7 is at indexes 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 and 999,990 more");
  }

  @Test
  void moreRecordsThanCanBeTakenApart() {
    List<Link> expected = Stream.generate(() -> new Link("a", null)).limit(300_000).toList();
    List<Link> actual = new ArrayList<>(Collections.nCopies(expected.size(), new Link("a", null)));
    actual.set(299_999, new Link("b", null));

    assertThat(explain("deepEqual", actual, expected)).endsWith("[299999].name: \"b\" ≠ \"a\"");
  }

  @Test
  void tenMegabytesOnOneLine() {
    String half = "x".repeat(5 * MILLION);

    assertThat(bounded(check -> check.equal(half + "a" + half, half + "b" + half)))
        .contains("characters cut]", "first difference at index 5,000,000:", "xaxx", "xbxx");
    assertThat(bounded(check -> check.assertThat(half + half).contains("green tea")))
        .contains("\"green tea\"")
        .endsWith("… the search for close matches stopped early: there is too much to compare");
  }

  @Test
  void tenMegabytesOfLines() {
    String half = "a line of forty-nine characters, and a line break\n".repeat(100_000);

    assertThat(bounded(check -> check.equal(half + "new\n" + half + "b", half + half + "a")))
        .contains("@@ -99999,4 +99999,5 @@", "\n+new\n")
        .endsWith("… more differences follow after line 100,001 of actual");
    assertThat(explain("isEqualTo", half + "new\n" + half, half + half)).endsWith("line break");
    assertThat(explain("isEqualTo", half, half.replace('a', 'b')))
        .contains("-… 488 more lines", "more differences follow");
  }

  @Test
  void aCyclicGraph() {
    Node actual = ring("a", "b");
    Node expected = ring("a", "c");

    assertThat(bounded(check -> check.deepEqual(actual, expected)))
        .contains("<Node.toString() threw StackOverflowError>")
        .endsWith("differences (actual ≠ expected):\n  next.name: \"b\" ≠ \"c\"");
    assertThat(bounded(check -> check.equal(actual, ring("a", "b"))))
        .contains("equal fields, but the class Node has no equals");
    assertThat(Check.standalone().deepEqual(actual, ring("a", "b"))).isTrue();
  }

  @Test
  void aCycleThatOverflowsEquals() {
    Link actual = new Link("a", new ArrayList<>());
    actual.next().add(actual);
    Link expected = new Link("b", new ArrayList<>());
    expected.next().add(expected);

    assertThat(explain("deepEqual", actual, expected)).endsWith("  name: \"a\" ≠ \"b\"");
  }

  @Test
  void aVeryDeepGraphIsNotCalledEqual() {
    Node actual = new Node("a", null);
    Node expected = new Node("b", null);
    for (int i = 0; i < 50_000; i++) {
      actual = new Node("n", actual);
      expected = new Node("n", expected);
    }
    assertThat(explain("isEqualTo", actual, expected))
        .isEqualTo("no difference found before the values became too large or deep to compare");
  }

  @Test
  void aToStringThatThrows() {
    assertThat(bounded(check -> check.equal(new Unprintable(1), new Unprintable(2))))
        .contains("<Unprintable.toString() threw IllegalStateException>")
        .endsWith("  id: 1 ≠ 2");
    assertThat(bounded(check -> check.assertThat(List.of("a", new Unprintable(1))).isEmpty()))
        .endsWith("[\"a\", <Unprintable.toString() threw IllegalStateException>]");
    assertThat(Check.standalone().equal(new Unprintable(1), new Unprintable(1))).isTrue();
  }

  @Test
  void theSafeRepresentationKeepsItsDelegatesWords() {
    Representation hex = new HexadecimalRepresentation();
    Representation safe = SafeRepresentation.of(hex);

    assertThat(safe.toStringOf(List.of(255))).isEqualTo(hex.toStringOf(List.of(255)));
    assertThat(safe.unambiguousToStringOf("a")).isEqualTo(hex.unambiguousToStringOf("a"));
    assertThat(SafeRepresentation.of(safe)).isSameAs(safe);
  }

  @Test
  void explainingSurvivesWhateverAValueThrows() {
    List<String> broken =
        new ArrayList<>(List.of("a")) {
          @Override
          public String get(int index) {
            throw new LinkageError();
          }
        };
    assertThat(explain("contains", broken, new Object[] {"b"})).isEmpty();
  }

  @Test
  void explainingReadsAndChangesNothing() {
    AtomicInteger reads = new AtomicInteger();
    Iterable<String> oneShot =
        () -> {
          reads.incrementAndGet();
          return List.of("a").iterator();
        };
    for (String method :
        List.of(
            "isEqualTo", "deepEqual", "contains", "containsAll", "startsWith", "hasSameSizeAs")) {
      explain(method, oneShot, List.of("b"));
      explain(method, List.of("b"), oneShot);
    }
    assertThat(reads).hasValue(0);

    ByteBuffer buffer = ByteBuffer.wrap(new byte[] {9, 1, 2}).position(1);
    assertThat(explain("isEqualTo", buffer, ByteBuffer.wrap(new byte[] {1, 3})))
        .contains("offset 1");
    assertThat(buffer.position()).isEqualTo(1);

    Map<String, Integer> byAccess = new LinkedHashMap<>(4, 1, true);
    byAccess.put("a", 1);
    byAccess.put("b", 2);
    assertThat(explain("isEqualTo", new HashMap<>(Map.of("a", 2)), byAccess)).contains("2 ≠ 1");
    assertThat(explain("containsAllEntriesOf", byAccess, Map.of("a", 1L))).contains("types differ");
    assertThat(byAccess.keySet()).containsExactly("a", "b");
  }

  @Test
  void aStreamThatTheAssertionDidNotReadStaysUnread() {
    Stream<String> stream = Stream.of("a");
    Object wrapped =
        new ListAssert<String>(stream) {
          Object value() {
            return actual;
          }
        }.value();
    for (String method :
        List.of("isEqualTo", "isSameAs", "deepEqual", "contains", "hasSameSizeAs")) {
      explain(method, wrapped, List.of("b"));
    }
    assertThat(stream.toList()).containsExactly("a");
  }

  private static Node ring(String first, String second) {
    Node start = new Node(first, null);
    start.next = new Node(second, start);
    return start;
  }

  private static String bounded(Consumer<Check> checks) {
    String message = Messages.of(checks);
    assertThat(message.getBytes(UTF_8).length).isLessThan(16_000);
    return message;
  }

  private static String explain(String method, Object actual, Object argument) {
    return Explainer.explain(method, new Object[] {argument}, actual, new AssertionError());
  }
}
