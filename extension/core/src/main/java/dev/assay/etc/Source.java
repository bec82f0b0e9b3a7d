package dev.assay.etc;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/** SML text with no byte-order mark and with LF line ends, and the name that errors give it. */
final class Source {

  /** In bytes for a file, and in characters for text. */
  static final int MAX_SIZE = 16 * 1024 * 1024;

  private static final int CHUNK = 8192;
  private static final int MAX_QUOTED = 60;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  final String name;
  final String text;

  private Source(String name, String raw) {
    this.name = name;
    int start = 0;
    while (start < raw.length() && raw.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    text = raw.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  static Source of(String name, String text) {
    requireSize(name, text.length());
    return new Source(name, text);
  }

  static Source read(String name, Reader reader) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[CHUNK];
    for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
      requireSize(name, text.length() + count);
      // Growing by doubling could overshoot the limit by as much again.
      if (text.length() + count > MAX_SIZE / 4) {
        text.ensureCapacity(MAX_SIZE);
      }
      text.append(chunk, 0, count);
    }
    return new Source(name, text.toString());
  }

  static Source read(String name, InputStream in) throws IOException {
    return new Source(name, decode(name, in));
  }

  private static String decode(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_SIZE + 1);
    requireSize(name, bytes.length);
    Charset charset = charsetOf(Arrays.copyOf(bytes, 4), bytes.length);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(CHUNK);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), true);
    } while (result.isOverflow());
    String valid = new String(bytes, 0, input.position(), charset);
    if (result.isError()) {
      Source readable = new Source(name, valid);
      throw readable.error(
          readable.text.length(),
          "the byte 0x%02X is not valid %s. Save the file as UTF-8."
              .formatted(bytes[input.position()], charset));
    }
    return valid;
  }

  /** SML starts with an ASCII character, so zero bytes give a wide encoding away without a mark. */
  private static Charset charsetOf(byte[] head, int length) {
    boolean littleEndian = (head[0] == -1 && head[1] == -2) || (head[0] != 0 && head[1] == 0);
    boolean bigEndian = (head[0] == -2 && head[1] == -1) || head[0] == 0;
    if (length < 2 || !(littleEndian || bigEndian)) {
      return UTF_8;
    }
    if (littleEndian) {
      return length >= 4 && head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    return head[1] == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
  }

  private static void requireSize(String name, int size) {
    if (size > MAX_SIZE) {
      throw new IllegalArgumentException(name + " is larger than the limit of 16 MB.");
    }
  }

  /** Includes the no-break spaces that text copied from a web page is indented with. */
  static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  static String shorten(String text) {
    return text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
  }

  IllegalArgumentException error(int offset, String problem) {
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    long line = text.chars().limit(lineStart).filter(c -> c == '\n').count() + 1;
    int column = text.codePointCount(lineStart, offset) + 1;
    return new IllegalArgumentException(
        name + ", line " + line + ", column " + column + ": " + problem);
  }
}
