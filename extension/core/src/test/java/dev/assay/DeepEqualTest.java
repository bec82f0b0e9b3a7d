package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings({"UnusedVariable", "JavaUtilDate"}) // The fields are read by reflection.
class DeepEqualTest {

  static class Box {
    Object content;

    Box(Object content) {
      this.content = content;
    }

    class Lid {
      Object covered() {
        return content;
      }
    }
  }

  static class Slice extends AbstractList<String> {
    private final List<String> items = List.of("tea");
    private final int total;

    Slice(int total) {
      this.total = total;
    }

    @Override
    public String get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  static class LabelledBox extends Box {
    private final String label;

    LabelledBox(Object content, String label) {
      super(content);
      this.label = label;
    }
  }

  record Crate(Object content) {}

  record EqualById(int id, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof EqualById that && id == that.id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  static class Page extends ArrayList<String> {
    private final int number;

    Page(int number) {
      this.number = number;
    }
  }

  static class Deadline extends Date {
    Deadline(long time) {
      super(time);
    }
  }

  private static Box ring(Object... labels) {
    Box first = new LabelledBox(null, "" + labels[0]);
    Box last = first;
    for (int i = 1; i < labels.length; i++) {
      last.content = new LabelledBox(null, "" + labels[i]);
      last = (Box) last.content;
    }
    last.content = first;
    return first;
  }

  private static Set<Object> setOf(Object... elements) {
    return new LinkedHashSet<>(List.of(elements));
  }

  private static Set<Object> setHoldingItself(int label) {
    Set<Object> set = new HashSet<>();
    set.add(new LabelledBox(set, "" + label));
    return set;
  }

  /** Differs only below the depth that hashing looks at. */
  private static Box buried(Object value) {
    Box box = new Box(value);
    for (int depth = 0; depth < 100; depth++) {
      box = new Box(box);
    }
    return box;
  }

  static Stream<Arguments> pairs() {
    Box one = buried(1);
    Box two = buried(2);
    return Stream.of(
        arguments(true, null, null),
        arguments(false, null, new Box(null)),
        arguments(true, new Box(new Box(1)), new Box(new Box(1))),
        arguments(false, new Box(new Box(1)), new Box(new Box(2))),
        arguments(false, new Box(1), new Box(1L)),
        arguments(false, new Box(1), new Crate(1)),
        arguments(false, new Box(1), new LabelledBox(1, null)),
        arguments(false, new LabelledBox(1, "a"), new LabelledBox(2, "a")),
        arguments(false, new EqualById(1, "a"), new EqualById(1, "b")),
        arguments(true, new Box(Double.NaN), new Box(Double.NaN)),
        arguments(false, new BigDecimal("1.0"), new BigDecimal("1.00")),
        arguments(true, Path.of("a"), Path.of("a")),
        arguments(true, new Box(new int[] {1}), new Box(new int[] {1})),
        arguments(false, new Box(new int[] {1}), new Box(new long[] {1})),
        arguments(true, new Box(new Box[] {new Box(1)}), new Box(new Box[] {new Box(1)})),
        arguments(false, new Box(new Object[] {1}), new Box(List.of(1))),
        arguments(true, List.of(new Box(1)), new ArrayList<>(List.of(new Box(1)))),
        arguments(false, List.of(1, 2), List.of(2, 1)),
        arguments(false, List.of(1), List.of(1, 1)),
        arguments(false, List.of(1), Set.of(1)),
        arguments(true, new ArrayDeque<>(List.of(1)), new ArrayDeque<>(List.of(1))),
        arguments(true, setOf(buried(1), buried(2)), setOf(buried(2), buried(1))),
        arguments(false, setOf(buried(1), buried(1)), setOf(buried(1), buried(2))),
        arguments(false, Set.of(1), Set.of(1, 2)),
        // Trying one against two inside the set must not leave the pair taken for equal.
        arguments(false, List.of(one, setOf(one, buried(2))), List.of(two, setOf(two, buried(1)))),
        arguments(true, Map.of("a", new Box(1)), new TreeMap<>(Map.of("a", new Box(1)))),
        arguments(true, Map.of(new Box(1), 1), new HashMap<>(Map.of(new Box(1), 1))),
        arguments(false, Map.of("a", 1, "b", 2), Map.of("a", 2, "b", 1)),
        arguments(true, Optional.of(new Box(1)), Optional.of(new Box(1))),
        arguments(false, Optional.of(1), Optional.empty()),
        arguments(true, new AtomicReference<>(new Box(1)), new AtomicReference<>(new Box(1))),
        arguments(true, new AtomicInteger(1), new AtomicInteger(1)),
        arguments(false, new AtomicInteger(1), new AtomicInteger(2)),
        arguments(true, new IOException("a"), new IOException("a")),
        arguments(false, new IOException("a"), new IOException("a", new Error())),
        arguments(false, new Page(1), new Page(2)),
        arguments(true, new Deadline(1), new Deadline(1)),
        arguments(false, new Deadline(1), new Deadline(2)),
        arguments(true, new Box(new Object()), new Box(new Object())),
        arguments(true, new Slice(1), new Slice(1)),
        arguments(false, new Slice(1), new Slice(2)),
        arguments(false, new SQLException("m", "23505"), new SQLException("m", "42000")),
        arguments(true, new SQLException("m", "23505"), new SQLException("m", "23505")),
        arguments(false, new Properties(System.getProperties()), new Properties()),
        arguments(false, new Box(1).new Lid(), new Box(2).new Lid()),
        arguments(true, new AtomicIntegerArray(1), new AtomicIntegerArray(1)),
        arguments(false, new AtomicReferenceArray<>(1), new AtomicReferenceArray<>(2)),
        arguments(
            true, new PriorityQueue<>(List.of(1, 2, 3)), new PriorityQueue<>(List.of(1, 3, 2))),
        arguments(false, new ArrayDeque<>(List.of(1, 2)), new ArrayDeque<>(List.of(2, 1))),
        arguments(true, ring(1, 2), ring(1, 2)),
        arguments(false, ring(1, 2), ring(1, 2, 3)),
        arguments(true, setHoldingItself(1), setHoldingItself(1)),
        arguments(false, setHoldingItself(1), setHoldingItself(2)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pairs")
  void givesTheSameVerdictBothWaysRound(boolean equal, Object one, Object other) {
    Check check = Check.standalone();

    assertThat(check.deepEqual(one, other)).isEqualTo(equal);
    assertThat(check.deepEqual(other, one)).isEqualTo(equal);
    assertThat(check.notDeepEqual(one, other)).isEqualTo(!equal);
  }

  @Test
  void longChainsAndLargeSetsAreNoTrouble() {
    Check check = Check.standalone();
    Object[] labels = IntStream.range(0, 100_000).boxed().toArray();
    Object[] boxes = IntStream.range(0, 50_000).mapToObj(Box::new).toArray();
    Object[] sameBoxes = IntStream.range(0, 50_000).mapToObj(i -> new Box(49_999 - i)).toArray();

    assertThat(check.deepEqual(ring(labels), ring(labels))).isTrue();
    assertThat(check.deepEqual(setOf(boxes), setOf(sameBoxes))).isTrue();
  }

  @Test
  void aLongChainThroughMapsDoesNotOverflowTheStack() {
    Object one = "end";
    Object other = "end";
    for (int i = 0; i < 20_000; i++) {
      one = Map.of("next", one, "number", i);
      other = Map.of("next", other, "number", i);
    }

    assertThat(Check.standalone().deepEqual(one, other)).isTrue();
  }
}
