package dev.assay.grpc.internal;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import com.google.protobuf.UnknownFieldSet;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a field's value on one short line. */
final class Values {

  /** A value that is shown without quotes. */
  private record Literal(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  static final Object NULL = new Literal("null");

  private static final int MAX_CHARACTERS = 120;
  private static final int MAX_BYTES = 32;

  private Values() {}

  /** Gives enums and unsigned numbers the form that they have in a .proto file. */
  static Object typed(FieldDescriptor field, Object value) {
    return switch (field.getType()) {
      case UINT32, FIXED32 -> new Literal(Integer.toUnsignedString((Integer) value));
      case UINT64, FIXED64 -> new Literal(Long.toUnsignedString((Long) value));
      case ENUM -> {
        int number =
            value instanceof EnumValueDescriptor known ? known.getNumber() : (Integer) value;
        EnumValueDescriptor named = field.getEnumType().findValueByNumber(number);
        yield new Literal(named == null ? Integer.toString(number) : named.getName());
      }
      default -> value;
    };
  }

  static String withType(Message message) {
    return message.getDescriptorForType().getFullName() + " " + show(message, null);
  }

  /** Long text and bytes are cut to the part in which they first differ from the other value. */
  static String show(@Nullable Object value, @Nullable Object other) {
    if (value == null) {
      return "(absent)";
    } else if (value instanceof String text) {
      return text(text, other instanceof String otherText ? otherText : "");
    } else if (value instanceof ByteString bytes) {
      return bytes(bytes, other instanceof ByteString otherBytes ? otherBytes : ByteString.EMPTY);
    } else if (value instanceof Message message) {
      return "{"
          + oneLine(TextFormat.printer().escapingNonAscii(false).printToString(message))
          + "}";
    } else if (value instanceof UnknownFieldSet.Field field) {
      return oneLine(
          Stream.<List<?>>of(
                  field.getVarintList(),
                  field.getFixed32List(),
                  field.getFixed64List(),
                  field.getLengthDelimitedList(),
                  field.getGroupList())
              .flatMap(List::stream)
              .map(part -> show(part, null))
              .collect(Collectors.joining(", ")));
    }
    return oneLine(value.toString());
  }

  private static String text(String text, String other) {
    int from =
        windowStart(Arrays.mismatch(text.toCharArray(), other.toCharArray()), MAX_CHARACTERS);
    int to = Math.min(text.length(), from + MAX_CHARACTERS);
    String shown =
        text.substring(from, to)
            .codePoints()
            .mapToObj(Values::visible)
            .collect(Collectors.joining());
    return (from > 0 ? "...\"" : "\"") + shown + (to < text.length() ? "\"..." : "\"");
  }

  private static String bytes(ByteString bytes, ByteString other) {
    int from = windowStart(Arrays.mismatch(bytes.toByteArray(), other.toByteArray()), MAX_BYTES);
    int to = Math.min(bytes.size(), from + MAX_BYTES);
    return bytes.size()
        + (bytes.size() == 1 ? " byte" : " bytes")
        + (from > 0 ? ", from offset " + from : "")
        + (bytes.isEmpty() ? "" : ": ")
        + HexFormat.ofDelimiter(" ").formatHex(bytes.substring(from, to).toByteArray())
        + (to < bytes.size() ? " ..." : "");
  }

  private static int windowStart(int firstDifference, int width) {
    return firstDifference < width ? 0 : firstDifference - width / 4;
  }

  private static String visible(int c) {
    int kind = Character.getType(c);
    boolean invisible =
        kind == Character.CONTROL
            || kind == Character.FORMAT
            || kind == Character.SURROGATE
            || (Character.isSpaceChar(c) && c != ' ');
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '"', '\\' -> "\\" + (char) c;
      default -> invisible ? "\\u%04X".formatted(c) : Character.toString(c);
    };
  }

  private static String oneLine(String text) {
    String line =
        text.lines().limit(MAX_CHARACTERS).map(String::strip).collect(Collectors.joining(" "));
    return line.length() > MAX_CHARACTERS ? line.substring(0, MAX_CHARACTERS) + "..." : line;
  }
}
