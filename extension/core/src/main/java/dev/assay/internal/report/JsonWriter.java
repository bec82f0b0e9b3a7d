package dev.assay.internal.report;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Writes JSON as plain ASCII without {@code <}, so that the same bytes are safe in a file of any
 * encoding and inside a script element. Even half a surrogate pair survives.
 */
final class JsonWriter {

  private static final String HEX = "0123456789abcdef";

  private byte[] bytes = new byte[1024];
  private int size;
  private boolean needsComma;

  /** Starts an object or an array, given its opening bracket. */
  void open(char bracket) {
    separate();
    put(bracket);
    needsComma = false;
  }

  void close(char bracket) {
    put(bracket);
    needsComma = true;
  }

  JsonWriter name(String name) {
    value(name);
    put(':');
    needsComma = false;
    return this;
  }

  void value(String text) {
    separate();
    put('"');
    // An array, because each charAt is a chain of calls until the JIT has been by.
    char[] chars = text.toCharArray();
    reserve(6 * chars.length);
    byte[] out = bytes;
    int at = size;
    for (char c : chars) {
      if (c == '"' || c == '\\' || c == '\n') {
        out[at++] = '\\';
        out[at++] = (byte) (c == '\n' ? 'n' : c);
      } else if (c < ' ' || c > '~' || c == '<') {
        out[at++] = '\\';
        out[at++] = 'u';
        for (int shift = 12; shift >= 0; shift -= 4) {
          out[at++] = (byte) HEX.charAt((c >> shift) & 15);
        }
      } else {
        out[at++] = (byte) c;
      }
    }
    size = at;
    put('"');
  }

  void value(long number) {
    literal(Long.toString(number));
  }

  void value(boolean flag) {
    literal(flag ? "true" : "false");
  }

  void value(List<String> texts) {
    open('[');
    for (String text : texts) {
      value(text);
    }
    close(']');
  }

  /** Puts what follows on a new line. */
  void newLine() {
    separate();
    put('\n');
    needsComma = false;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  private void literal(String ascii) {
    separate();
    byte[] added = ascii.getBytes(StandardCharsets.ISO_8859_1);
    reserve(added.length);
    System.arraycopy(added, 0, bytes, size, added.length);
    size += added.length;
  }

  private void separate() {
    if (needsComma) {
      put(',');
    }
    needsComma = true;
  }

  private void put(char c) {
    reserve(1);
    bytes[size++] = (byte) c;
  }

  private void reserve(int more) {
    if (bytes.length - size < more) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
