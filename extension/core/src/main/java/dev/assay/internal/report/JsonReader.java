package dev.assay.internal.report;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON into maps, lists, strings, longs, doubles, booleans and {@link #NULL}. */
final class JsonReader {

  static final Object NULL = new Object();

  private static final int MAX_DEPTH = 64;

  private final char[] text;
  private int at;

  private JsonReader(char[] text) {
    this.text = text;
  }

  /** Reads UTF-8, or the UTF-16 that a byte-order mark announces. */
  static Object read(byte[] bytes) throws IOException {
    boolean wide = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] & bytes[1]) == -2;
    Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    JsonReader reader = new JsonReader(new String(bytes, charset).toCharArray());
    if (reader.text.length > 0 && reader.text[0] == '\uFEFF') {
      reader.at = 1;
    }
    Object value = reader.value(0);
    reader.skipSpace();
    if (reader.at < reader.text.length) {
      throw reader.invalid();
    }
    return value;
  }

  private Object value(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("it is nested too deeply");
    }
    if (take('"')) {
      return string();
    }
    if (take('{')) {
      return object(depth);
    }
    return take('[') ? array(depth) : literal();
  }

  private Map<String, Object> object(int depth) throws IOException {
    Map<String, Object> members = new HashMap<>();
    if (!take('}')) {
      do {
        expect('"');
        String name = string();
        expect(':');
        members.put(name, value(depth + 1));
      } while (take(','));
      expect('}');
    }
    return members;
  }

  private List<Object> array(int depth) throws IOException {
    List<Object> elements = new ArrayList<>();
    if (!take(']')) {
      do {
        elements.add(value(depth + 1));
      } while (take(','));
      expect(']');
    }
    return elements;
  }

  /** Unescapes in place, which is safe because an escape is longer than what it stands for. */
  private String string() throws IOException {
    char[] chars = text;
    int start = at;
    int end = at;
    while (at < chars.length) {
      char c = chars[at++];
      if (c == '"') {
        return new String(chars, start, end - start);
      }
      chars[end++] = c == '\\' ? escaped() : c;
    }
    throw invalid();
  }

  private char escaped() throws IOException {
    int simple = at < text.length ? "\"\\/bfnrt".indexOf(text[at]) : -1;
    if (simple >= 0) {
      at++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    if (at == text.length || text[at] != 'u') {
      throw invalid();
    }
    int code = 0;
    for (int end = ++at + 4; at < end; at++) {
      int digit = at < text.length ? Character.digit(text[at], 16) : -1;
      if (digit < 0) {
        throw invalid();
      }
      code = 16 * code + digit;
    }
    return (char) code;
  }

  private Object literal() throws IOException {
    int start = at;
    boolean whole = true;
    for (; at < text.length && text[at] > ' ' && ",]}".indexOf(text[at]) < 0; at++) {
      whole &= text[at] >= '0' && text[at] <= '9';
    }
    String word = new String(text, start, at - start);
    try {
      if (whole && word.length() < 19) {
        return Long.valueOf(word);
      }
      return switch (word) {
        case "true", "false" -> Boolean.valueOf(word);
        case "null" -> NULL;
        default -> Double.valueOf(word);
      };
    } catch (NumberFormatException e) {
      at = at == text.length && start > 0 ? at : start;
      throw invalid();
    }
  }

  private void expect(char wanted) throws IOException {
    if (!take(wanted)) {
      throw invalid();
    }
  }

  private boolean take(char wanted) {
    skipSpace();
    boolean found = at < text.length && text[at] == wanted;
    if (found) {
      at++;
    }
    return found;
  }

  private void skipSpace() {
    while (at < text.length && text[at] <= ' ') {
      at++;
    }
  }

  private IOException invalid() {
    return new IOException(
        at >= text.length ? "it is cut short" : "it is not valid JSON at character " + (at + 1));
  }
}
