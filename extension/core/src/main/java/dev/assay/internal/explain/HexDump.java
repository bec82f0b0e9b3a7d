package dev.assay.internal.explain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the rows of two byte sequences round their first difference. */
final class HexDump {
  private static final int ROW = 16;
  private static final HexFormat HEX = HexFormat.of();

  private HexDump() {}

  /** Returns a view that leaves the value's position alone, or null if it holds no bytes. */
  static @Nullable ByteBuffer bytesOf(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    return value instanceof ByteBuffer buffer ? buffer.slice() : null;
  }

  static List<String> explain(ByteBuffer actual, ByteBuffer expected) {
    int at = actual.mismatch(expected);
    if (at < 0) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "first difference at offset "
            + Values.number(at)
            + (actual.limit() == expected.limit()
                ? ":"
                : " (" + TextDifference.lengths(actual.limit(), expected.limit(), "byte") + "):"));
    int row = at / ROW;
    int lastRow = (Math.max(actual.limit(), expected.limit()) - 1) / ROW;
    for (int r = Math.max(0, row - 1); r <= Math.min(lastRow, row + 1); r++) {
      int offset = r * ROW;
      String marks = marks(actual, expected, offset);
      if (marks.isEmpty()) {
        lines.add("  both    : " + row(actual, offset));
      } else {
        lines.add("  expected: " + row(expected, offset));
        lines.add("  actual  : " + row(actual, offset));
        lines.add(" ".repeat("  actual  : 00000000  ".length()) + marks);
      }
    }
    return lines;
  }

  private static String row(ByteBuffer bytes, int offset) {
    StringBuilder hex = new StringBuilder(HEX.toHexDigits(offset)).append("  ");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < ROW; i++) {
      int value = at(bytes, offset + i);
      hex.append(value < 0 ? "  " : HEX.toHexDigits((byte) value)).append(' ');
      if (value >= 0) {
        text.append(value >= ' ' && value <= '~' ? (char) value : '.');
      }
    }
    return hex + " |" + text + "|";
  }

  private static String marks(ByteBuffer actual, ByteBuffer expected, int offset) {
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < ROW; i++) {
      marks.append(at(actual, offset + i) == at(expected, offset + i) ? "   " : "^^ ");
    }
    return marks.toString().stripTrailing();
  }

  private static int at(ByteBuffer bytes, int index) {
    return index < bytes.limit() ? Byte.toUnsignedInt(bytes.get(index)) : -1;
  }
}
