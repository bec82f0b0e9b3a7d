package dev.assay.internal.explain;

import static dev.assay.internal.explain.Messages.pin;
import static dev.assay.internal.explain.Messages.pinEnd;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class SearchMessagesTest {

  private record Item(String sku, int price) {}

  private static final List<String> SKUS = new ArrayList<>(List.of("green_tea", "cup"));
  private static final Map<String, Integer> PRICES = new TreeMap<>(Map.of("tea", 3, "cup", 5));

  @Test
  void missingElement() {
    pin(
        check -> check.assertThat(SKUS).contains("green-tea"),
        """
        Expecting ArrayList:
          ["green_tea", "cup"]
        to contain:
          ["green-tea"]
        but could not find the following element(s):
          ["green-tea"]
        closest: "green_tea" at index 0, 1 character differs
        """);
    pinEnd(
        check -> check.assertThat(SKUS).containsExactly("Cup", "green_teas"),
        """
        closest to "Cup": "cup" at index 1, only the case differs
        closest to "green_teas": "green_tea" at index 0, 1 character differs
        """);
    pinEnd(
        check -> check.assertThat(new TreeSet<>(SKUS)).contains("cup "),
        "closest: \"cup\", only the white space round it differs");
    pinEnd(
        check -> check.assertThat(SKUS.stream()).contains("cap"),
        "closest: \"cup\" at index 1, 1 character differs");
    pin(
        check -> check.assertThat(SKUS).contains("saucer"),
        """
        Expecting ArrayList:
          ["green_tea", "cup"]
        to contain:
          ["saucer"]
        but could not find the following element(s):
          ["saucer"]
        """);
  }

  @Test
  void missingNumberHasNeighbours() {
    pin(
        check -> check.assertThat(new int[] {10, 40, 20, 70}).contains(35),
        """
        Expecting int[]:
          [10, 40, 20, 70]
        to contain:
          [35]
        but could not find the following int(s):
          [35]
        closest: 20 at index 2, too small by 15
        closest: 40 at index 1, too large by 5
        """);
    pinEnd(
        check -> check.assertThat(List.of(1, 2, 5)).containsExactly(1, 2, 3),
        "closest to 3: 5 at index 2, too large by 2");
    pinEnd(
        check -> check.assertThat(List.<Object>of(1L, 2L)).contains(2),
        "closest: 2 at index 1, the types differ: actual is Long, expected is Integer");
  }

  @Test
  void missingRecord() {
    List<Item> items = List.of(new Item("cup", 5), new Item("tea", 3));
    pinEnd(
        check -> check.assertThat(items).contains(new Item("tea", 4)),
        "closest: Item[sku=tea, price=3] at index 1, price: 3 ≠ 4");
    pinEnd(
        check ->
            check.assertThat(items).extracting(Item::sku, Item::price).contains(tuple("tea", 4)),
        "closest: (\"tea\", 3) at index 1, [1]: 3 ≠ 4");
  }

  @Test
  void missingKeyValueAndEntry() {
    pin(
        check -> check.assertThat(PRICES).containsKey("Tea"),
        """
        Expecting actual:
          {"cup"=5, "tea"=3}
        to contain key:
          "Tea"
        closest key: "tea", only the case differs
        """);
    pin(
        check -> check.assertThat(PRICES).containsValue(4),
        """
        Expecting actual:
          {"cup"=5, "tea"=3}
        to contain value:
          4
        closest value: 3 at key "tea", too small by 1
        closest value: 5 at key "cup", too large by 1
        """);
    pin(
        check -> check.assertThat(PRICES).containsEntry("tea", 4),
        """
        Expecting map:
          {"cup"=5, "tea"=3}
        to contain entries:
          ["tea"=4]
        but the following map entries had different values:
          ["tea"=3 (expected: 4)]
        """);
    pinEnd(
        check ->
            check
                .assertThat(Map.of("A-1", new Item("tea", 3)))
                .containsEntry("A-1", new Item("tea", 4)),
        """
        the value at key "A-1":
          differences (actual ≠ expected):
            price: 3 ≠ 4
        """);
    pinEnd(
        check -> check.assertThat(PRICES).contains(entry("tee", 3)),
        "closest key: \"tea\", 1 character differs");
    pinEnd(
        check -> check.assertThat("gren").isIn("red", "green"),
        "closest option: \"green\", 1 character differs");
  }

  @Test
  void missingSubstring() {
    pin(
        check -> check.assertThat("Your order has been shiped today").contains("shipped"),
        """
        Expecting actual:
          "Your order has been shiped today"
        to contain:
          "shipped"
        closest: "shiped" at index 20, 1 character differs
        """);
    pinEnd(
        check -> check.assertThat("Dear Ann,\nThank You").contains("thank you"),
        "closest: \"Thank You\" at index 10 (line 2), only the case differs");
    pinEnd(
        check ->
            check.assertThat(new IOException("the disk is ful")).hasMessageContaining("is full"),
        "closest: \"is ful\" at index 9, 1 character differs");
  }

  @Test
  void prefix() {
    pin(
        check -> check.assertThat("Hello; World").startsWith("Hello, W"),
        """
        Expecting actual:
          "Hello; World"
        to start with:
          "Hello, W"
        expected prefix: "Hello, W"
        actual prefix  : "Hello; W"
                               ^
        """);
    pinEnd(
        check -> check.assertThat("\ufeffid,name").startsWith("id"),
        """
        expected prefix: "id"
        actual prefix  : "\\uFEFFi"
                          ^
        it comes after "\\uFEFF"
        """);
    pinEnd(
        check -> check.assertThat("He").startsWith("Hello"),
        """
        expected prefix: "Hello"
        actual prefix  : "He"
                            ^
        the whole text is shorter than the prefix
        """);
    pin(
        check -> check.assertThat(List.of(1, 2, 4, 5)).startsWith(1, 2, 3),
        """
        Expecting actual:
          [1, 2, 4, 5]
        to start with:
          [1, 2, 3]
        actual prefix: [1, 2, 4]
        first difference (actual ≠ expected) at index 2: 4 ≠ 3
        """);
    pinEnd(
        check ->
            check
                .assertThat(new byte[] {0x50, 0x4b, 5, 6, 0})
                .startsWith(new byte[] {0x50, 0x4b, 3, 4}),
        """
        first difference at offset 2:
          expected: 00000000  50 4b 03 04                                      |PK..|
          actual  : 00000000  50 4b 05 06                                      |PK..|
                                    ^^ ^^
        """);
  }

  @Test
  void suffix() {
    pin(
        check -> check.assertThat("report.jsom").endsWith(".json"),
        """
        Expecting actual:
          "report.jsom"
        to end with:
          ".json"
        expected suffix: ".json"
        actual suffix  : ".jsom"
                              ^
        """);
    pinEnd(
        check -> check.assertThat("done\n").endsWith("done"),
        """
        expected suffix: "done"
        actual suffix  : "one\\n"
                             ^
        it is followed by "\\n"
        """);
    pinEnd(
        check -> check.assertThat("lo").endsWith("Hello"),
        """
        expected suffix: "Hello"
        actual suffix  :    "lo"
                             ^
        the whole text is shorter than the suffix
        """);
    pinEnd(
        check -> check.assertThat(List.of(1, 2, 4, 5)).endsWith(3, 5),
        """
        actual suffix: [4, 5]
        first difference (actual ≠ expected) at index 2: 4 ≠ 3
        """);
    pinEnd(
        check -> check.assertThat(new String[] {"b"}).endsWith("a", "b"),
        """
        actual suffix: ["b"]
        1 element too few
        """);
  }

  @Test
  void duplicates() {
    pin(
        check -> check.assertThat(List.of("a", "b", "a", "c", "b", "a")).doesNotHaveDuplicates(),
        """
        Found duplicate(s):
          ["a", "b"]
        in:
          ["a", "b", "a", "c", "b", "a"]
        "a" is at indexes 0, 2, 5
        "b" is at indexes 1, 4
        """);
    pinEnd(
        check -> check.assertThat(List.of(new int[] {1}, new int[] {1})).doesNotHaveDuplicates(),
        "[1] is at indexes 0, 1");
    pinEnd(
        check -> check.assertThat("tea for two, tea for you").containsOnlyOnce("tea"),
        "\"tea\" is at indexes 0, 13");
    pinEnd(check -> check.assertThat(SKUS).doesNotContain("cup", "pot"), "\"cup\" is at index 1");
  }
}
