package dev.assay.web.internal.json;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, and keeps text in messages short. */
public final class Text {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final int MAX_LISTED = 20;

  private Text() {}

  /** Decodes by the byte-order mark, else the declared charset, else as the zero bytes suggest. */
  public static String decode(byte[] bytes, @Nullable Charset declared) throws Malformed {
    if (startsWith(bytes, 0x1f, 0x8b)) {
      throw new Malformed("the bytes are gzip-compressed");
    }
    Charset charset = marked(bytes);
    if (charset == null) {
      charset = declared != null ? declared : unmarked(bytes);
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return withoutMark(charset.newDecoder().decode(input).toString());
    } catch (CharacterCodingException e) {
      throw new Malformed(
          "the bytes are not %s (0x%02X at offset %s)"
              .formatted(charset, bytes[input.position()], input.position()));
    }
  }

  static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xff, 0xfe)) {
      return startsWith(bytes, 0xff, 0xfe, 0, 0) ? UTF_32LE : UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0, 0, 0xfe, 0xff) ? UTF_32BE : null;
  }

  // JSON starts with an ASCII character, so its zero bytes give a wide encoding away.
  private static Charset unmarked(byte[] bytes) {
    if (bytes.length < 2 || bytes.length % 2 != 0) {
      return UTF_8;
    }
    if (bytes[0] == 0) {
      return bytes[1] == 0 ? UTF_32BE : UTF_16BE;
    }
    if (bytes[1] == 0) {
      return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 ? UTF_32LE : UTF_16LE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Shortens the text to about that many characters, saying so. */
  public static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
    return text.substring(0, end) + "... (cut)";
  }

  /** Puts each of the first items on an indented line of its own, and counts the rest. */
  public static String listed(List<String> items) {
    StringBuilder lines = new StringBuilder();
    items.stream().limit(MAX_LISTED).forEach(item -> lines.append("\n  ").append(cut(item, 500)));
    if (items.size() > MAX_LISTED) {
      lines.append("\n  ... and ").append(items.size() - MAX_LISTED).append(" more");
    }
    return lines.toString();
  }
}
