package dev.assay.internal.explain;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where two values differ.
 *
 * @param path such as {@code items[2].price}; empty for the values as a whole
 * @param detail lines that go under the summary, such as a diff
 */
record Difference(String path, String summary, List<String> detail) {
  private static final int PATH_WIDTH = 100;

  Difference(String path, String summary) {
    this(path, summary, List.of());
  }

  /** Describes two unequal values that are not taken apart any further. */
  static Difference of(String path, @Nullable Object actual, @Nullable Object expected) {
    if (actual instanceof String a
        && expected instanceof String e
        && !TextDifference.areShort(a, e)) {
      return new Difference(path, "the texts differ", TextDifference.explain(a, e));
    }
    ByteBuffer actualBytes = HexDump.bytesOf(actual);
    ByteBuffer expectedBytes = HexDump.bytesOf(expected);
    if (actualBytes != null && expectedBytes != null && !actualBytes.equals(expectedBytes)) {
      return new Difference(path, "the bytes differ", HexDump.explain(actualBytes, expectedBytes));
    }
    String remark = Likeness.remark(actual, expected);
    String values = Values.show(actual) + " ≠ " + Values.show(expected);
    return new Difference(path, remark == null ? values : values + " (" + remark + ")");
  }

  String line() {
    if (path.length() <= PATH_WIDTH) {
      return path.isEmpty() ? summary : path + ": " + summary;
    }
    return path.substring(0, Visible.boundary(path, PATH_WIDTH / 2))
        + "…"
        + path.substring(Visible.boundary(path, path.length() - PATH_WIDTH / 2))
        + ": "
        + summary;
  }
}
