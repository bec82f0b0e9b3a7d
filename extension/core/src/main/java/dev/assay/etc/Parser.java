package dev.assay.etc;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/** Turns SML into a tree, and leaves placeholders and escapes to a {@link Filler}. */
final class Parser {

  private static final String ESCAPABLE = "{}^[]";

  private final Source source;
  private final String text;
  private final Filler filler;
  private final Node root = new Node();
  private int position;

  private Parser(Source source, Map<String, String> variables) {
    this.source = source;
    text = source.text;
    filler = new Filler(source, root, variables);
  }

  static Node parse(Source source, Map<String, String> variables) {
    Parser parser = new Parser(source, variables);
    parser.refuseDeepNesting();
    parser.readDocument();
    parser.filler.fillAll();
    return parser.root;
  }

  /** A pass of its own, so that the refusal does not wait for a large tree to be built. */
  private void refuseDeepNesting() {
    int level = 0;
    while (position < text.length()) {
      if (at("{#") || at("{!")) {
        skipBlock();
        continue;
      }
      char c = text.charAt(position);
      if (c == '{' && ++level > Node.MAX_LEVELS) {
        throw source.error(position, "nodes are nested deeper than the limit of 200 levels.");
      } else if (c == '}') {
        level--;
      }
      position += c == '^' ? 2 : 1;
    }
    position = 0;
  }

  private void readDocument() {
    skipBlanksAndComments();
    int start = position;
    if (!at("{")) {
      throw source.error(start, "expected {etc, but found " + found() + ".");
    }
    String name = readName();
    if (!name.equals("etc")) {
      throw source.error(
          start, "the outermost node must be {etc, not {" + Source.shorten(name) + ".");
    }
    readChildren(root, name, start);
    skipBlanksAndComments();
    if (position < text.length()) {
      throw source.error(position, "found " + found() + " after the } that closes {etc.");
    }
  }

  private String readName() {
    int start = ++position;
    while (position < text.length() && Node.isNameCharacter(text.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw source.error(
          position,
          "expected a name after {, but found " + found() + ". Write ^{ for a brace in text.");
    }
    if (position < text.length() && !at("{") && !at("}") && !atBlank()) {
      throw source.error(position, "a name has only a-z, 0-9 and -, but found " + found() + ".");
    }
    return text.substring(start, position).toLowerCase(Locale.ROOT);
  }

  private void readChildren(Node parent, String parentName, int parentStart) {
    while (true) {
      skipBlanksAndComments();
      if (closes(parentName, parentStart)) {
        return;
      }
      if (!atNode()) {
        throw source.error(
            position,
            "{%s holds nodes, so it cannot hold text, but found %s."
                .formatted(Source.shorten(parentName), found()));
      }
      int start = position;
      String name = readName();
      if (parent.children().containsKey(name)) {
        throw source.error(
            start,
            "{%s already has a node {%s."
                .formatted(Source.shorten(parentName), Source.shorten(name)));
      }
      Node child = parent.add(name);
      skipBlanksAndComments();
      if (atNode()) {
        readChildren(child, name, start);
      } else {
        readValue(child, name, start);
      }
    }
  }

  private void readValue(Node node, String name, int start) {
    int valueStart = position;
    StringBuilder template = new StringBuilder();
    int lengthWithoutBlanks = 0;
    while (!closes(name, start)) {
      boolean significant = !atBlank() && !at("{#");
      if (at("{#")) {
        skipBlock();
      } else if (at("{!")) {
        readRaw(template);
      } else if (at("{")) {
        throw source.error(
            position,
            "{%s holds text, so it cannot hold nodes. Close it with }, or write ^{ for a brace."
                .formatted(Source.shorten(name)));
      } else if (at("^")) {
        Filler.appendLiteral(template, readEscape());
      } else {
        template.append(text.charAt(position++));
      }
      if (significant) {
        lengthWithoutBlanks = template.length();
      }
    }
    node.text = template.substring(0, lengthWithoutBlanks);
    filler.register(node, valueStart);
  }

  private void readRaw(StringBuilder template) {
    int from = position + 2;
    skipBlock();
    int to = position - 2;
    while (from < to && Source.isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && Source.isBlank(text.charAt(to - 1))) {
      to--;
    }
    for (int i = from; i < to; i++) {
      Filler.appendLiteral(template, text.charAt(i));
    }
  }

  private char readEscape() {
    int start = position++;
    if (position < text.length() && ESCAPABLE.indexOf(text.charAt(position)) >= 0) {
      return text.charAt(position++);
    }
    int end = position + 5;
    if (at("u")
        && end <= text.length()
        && text.substring(position + 1, end).chars().allMatch(HexFormat::isHexDigit)) {
      position = end;
      return (char) HexFormat.fromHexDigits(text, end - 4, end);
    }
    throw source.error(
        start, "^ must be followed by one of { } [ ] ^, or by u and four hex digits.");
  }

  private boolean closes(String name, int start) {
    if (position == text.length()) {
      throw source.error(start, "{" + Source.shorten(name) + " is never closed with }.");
    }
    if (!at("}")) {
      return false;
    }
    position++;
    return true;
  }

  private void skipBlanksAndComments() {
    while (atBlank() || at("{#")) {
      if (atBlank()) {
        position++;
      } else {
        skipBlock();
      }
    }
  }

  /** Moves past a comment or raw text. */
  private void skipBlock() {
    boolean comment = at("{#");
    int end = text.indexOf(comment ? "#}" : "!}", position + 2);
    if (end < 0) {
      throw source.error(
          position,
          comment
              ? "the comment is never closed with #}."
              : "the raw text is never closed with !}.");
    }
    position = end + 2;
  }

  private boolean at(String prefix) {
    return text.startsWith(prefix, position);
  }

  private boolean atNode() {
    return at("{") && !at("{!");
  }

  private boolean atBlank() {
    return position < text.length() && Source.isBlank(text.charAt(position));
  }

  private String found() {
    if (position == text.length()) {
      return "the end of the text";
    }
    int c = text.codePointAt(position);
    boolean visible = (c >= ' ' && c <= '~') || Character.isLetterOrDigit(c);
    return visible ? Source.quote(Character.toString(c)) : "U+%04X".formatted(c);
  }
}
