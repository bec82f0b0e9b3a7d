package dev.assay.etc;

import java.util.HexFormat;

/** Writes a tree as SML that {@link Parser} reads back equal. */
final class Printer {

  private final StringBuilder out = new StringBuilder();

  private Printer() {}

  static String print(Node root) {
    Printer printer = new Printer();
    printer.node("etc", root, 0);
    return printer.out.toString();
  }

  private void node(String name, Node node, int level) {
    out.append('{').append(name);
    if (!node.text.isEmpty()) {
      out.append(' ');
      value(node.text);
    }
    node.children()
        .forEach(
            (childName, child) -> {
              out.append('\n').append("  ".repeat(level + 1));
              node(childName, child, level + 1);
            });
    out.append('}');
  }

  private void value(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      boolean atEdge = i == 0 || i == text.length() - 1;
      if (c == '{' || c == '}' || c == '^' || c == '[') {
        out.append('^').append((char) c);
      } else if (Character.isBmpCodePoint(c) && wouldBeLost((char) c, atEdge)) {
        out.append("^u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
  }

  private static boolean wouldBeLost(char c, boolean atEdge) {
    return (atEdge && Source.isBlank(c))
        || (Character.isISOControl(c) && c != '\n' && c != '\t')
        || Character.isSurrogate(c);
  }
}
