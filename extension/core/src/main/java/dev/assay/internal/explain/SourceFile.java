package dev.assay.internal.explain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The lines of a source file without their comments, and the statement each belongs to. */
final class SourceFile {
  private static final int MAX_FILE_BYTES = 4 << 20;
  private static final int WIDTH = 200;
  private static final int MAX_ARGUMENT_LINES = 10;

  /**
   * One line of code.
   *
   * @param statementStart the index of the line on which its statement starts
   * @param inArguments whether it ends between the parentheses of a call
   */
  private record Line(String code, int statementStart, boolean inArguments) {}

  private final List<Line> lines = new ArrayList<>();

  private SourceFile(String text, boolean java) {
    Scanner scanner = new Scanner();
    for (String line : text.lines().toList()) {
      // Only Java is known to end its statements with a semicolon.
      lines.add(
          java ? scanner.scan(line, lines.size()) : new Line(line.strip(), lines.size(), false));
    }
  }

  static Optional<SourceFile> read(Path file) throws IOException {
    return Files.size(file) > MAX_FILE_BYTES
        ? Optional.empty()
        : Optional.of(
            new SourceFile(decode(Files.readAllBytes(file)), file.toString().endsWith(".java")));
  }

  Optional<String> statementAt(int lineNumber) {
    if (lineNumber > lines.size() || lines.get(lineNumber - 1).code.isEmpty()) {
      return Optional.empty();
    }
    int last = lineNumber - 1;
    int first = lines.get(last).statementStart;
    // The compiler gives a call the line of its opening parenthesis; the arguments may follow.
    while (lines.get(last).inArguments
        && last + 1 < Math.min(lines.size(), lineNumber + MAX_ARGUMENT_LINES)) {
      last++;
    }
    StringBuilder joined = new StringBuilder();
    for (Line line : lines.subList(first, last + 1)) {
      boolean tight =
          joined.isEmpty()
              || joined.charAt(joined.length() - 1) == '('
              || line.code.isEmpty()
              || line.code.startsWith(".")
              || line.code.startsWith(")");
      joined.append(tight ? "" : " ").append(line.code);
    }
    for (int i = 0; i < joined.length(); i++) {
      if (Character.isISOControl(joined.charAt(i))) {
        joined.setCharAt(i, ' ');
      }
    }
    return Optional.of(clipped(joined.toString()));
  }

  /** Keeps the subject, which comes first, and the failing call, which comes last. */
  private static String clipped(String statement) {
    if (statement.length() <= WIDTH) {
      return statement;
    }
    return statement.substring(0, Visible.boundary(statement, WIDTH * 2 / 5))
        + " … "
        + statement.substring(Visible.boundary(statement, statement.length() - WIDTH * 11 / 20));
  }

  private static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xfe || bytes[0] == (byte) 0xff)) {
      text = new String(bytes, StandardCharsets.UTF_16);
    } else if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      text =
          new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException legacyCodePage) {
        // Which one is unknown, but they all agree on ASCII, and so on code and line breaks.
        text = new String(bytes, StandardCharsets.ISO_8859_1);
      }
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Follows just enough of Java's syntax to know where statements start. */
  private static final class Scanner {
    private static final int NONE = -1;
    private static final String TEXT_BLOCK = "\"\"\"";

    /** A statement that a brace has interrupted. */
    private record Outer(int start, int parentheses) {}

    private final Deque<Outer> outer = new ArrayDeque<>();
    private int start = NONE;
    private int parentheses;

    /** What ends the comment or literal that is open; empty in code. */
    private String closer = "";

    Line scan(String line, int index) {
      StringBuilder code = new StringBuilder();
      int earliest = start == NONE ? index : start;
      int at = 0;
      while (at < line.length() && !(closer.isEmpty() && line.startsWith("//", at))) {
        boolean wasComment = closer.equals("*/");
        int end = Math.min(line.length(), at + step(line, at, index));
        if (!wasComment && !closer.equals("*/")) {
          code.append(line, at, end);
        }
        earliest = start == NONE ? earliest : Math.min(earliest, start);
        at = end;
      }
      if (closer.length() == 1) {
        closer = "";
      }
      return new Line(code.toString().strip(), earliest, parentheses > 0);
    }

    /** Takes in the token at that place and returns its length. */
    private int step(String line, int at, int index) {
      char c = line.charAt(at);
      if (!closer.isEmpty()) {
        if (line.startsWith(closer, at)) {
          int length = closer.length();
          closer = "";
          return length;
        }
        return c == '\\' && !closer.equals("*/") ? 2 : 1;
      }
      if (line.startsWith("/*", at)) {
        closer = "*/";
        return 2;
      }
      if (start == NONE && !Character.isWhitespace(c)) {
        start = index;
      }
      switch (c) {
        case '"', '\'' -> {
          closer = line.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : String.valueOf(c);
          return closer.length();
        }
        case '(' -> parentheses++;
        case ')' -> parentheses = Math.max(0, parentheses - 1);
        case ';' -> start = parentheses == 0 ? NONE : start;
        case '{' -> {
          outer.push(new Outer(start, parentheses));
          start = NONE;
          parentheses = 0;
        }
        case '}' -> {
          Outer resumed = outer.isEmpty() ? new Outer(NONE, 0) : outer.pop();
          parentheses = resumed.parentheses;
          start = parentheses == 0 ? NONE : resumed.start;
        }
        default -> {}
      }
      return 1;
    }
  }
}
