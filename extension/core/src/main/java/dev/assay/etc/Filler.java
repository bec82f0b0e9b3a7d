package dev.assay.etc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Replaces placeholders from the top of the text down. Until then a node's text is a template, in
 * which a caret makes the next character literal.
 */
final class Filler {

  /** A placeholder up to its closing bracket, or up to its default. */
  private static final Pattern OPENING =
      Pattern.compile("\\[(\\$[\\w.-]++|[A-Za-z0-9/-]++)(?:]| *+(\\|\\|) *+)");

  private final Source source;
  private final Node root;
  private final Map<String, String> variables;
  private final List<Template> inOrder = new ArrayList<>();
  private final IdentityHashMap<Node, Template> unfilled = new IdentityHashMap<>();
  private long size;

  Filler(Source source, Node root, Map<String, String> variables) {
    this.source = source;
    this.root = root;
    this.variables = variables;
    size = source.text.length();
  }

  static void appendLiteral(StringBuilder template, char c) {
    if (c == '^' || c == '[' || c == ']') {
      template.append('^');
    }
    template.append(c);
  }

  void register(Node node, int offset) {
    if (node.text.indexOf('[') >= 0 || node.text.indexOf('^') >= 0) {
      Template template = new Template(node, offset);
      inOrder.add(template);
      unfilled.put(node, template);
    }
  }

  void fillAll() {
    for (Template template : inOrder) {
      if (!template.started) {
        template.fill(1);
      }
    }
  }

  private final class Template {
    private final Node node;
    private final int offset;
    private boolean started;
    private int position;

    Template(Node node, int offset) {
      this.node = node;
      this.offset = offset;
    }

    void fill(int depth) {
      started = true;
      StringBuilder filled = new StringBuilder();
      copy(OPENING.matcher(node.text), filled, false, depth);
      node.text = filled.toString();
      unfilled.remove(node);
    }

    /** Reads to the end of the value or of a default. An unused default has no output. */
    private void copy(Matcher opening, @Nullable StringBuilder out, boolean inDefault, int depth) {
      if (depth > Node.MAX_LEVELS) {
        throw source.error(offset, "placeholders are nested deeper than the limit of 200 levels.");
      }
      String text = node.text;
      int openBrackets = 0;
      while (position < text.length()) {
        char c = text.charAt(position);
        if (c == '[' && opening.region(position, text.length()).lookingAt()) {
          replace(opening, out, depth);
          continue;
        }
        position++;
        if (c == '^') {
          c = text.charAt(position++);
        } else if (c == '[') {
          openBrackets++;
        } else if (c == ']' && openBrackets-- == 0 && inDefault) {
          return;
        }
        if (out != null) {
          out.append(c);
        }
      }
      if (inDefault) {
        throw source.error(
            offset, "a placeholder is never closed with ]. Write ^[ for a bracket in text.");
      }
    }

    private void replace(Matcher opening, @Nullable StringBuilder out, int depth) {
      int start = position;
      position = opening.end();
      boolean hasDefault = opening.group(2) != null;
      String value = out == null ? null : lookUp(opening.group(1), depth);
      if (hasDefault) {
        copy(opening, value == null ? out : null, true, depth + 1);
      }
      if (out != null && value != null) {
        size += value.length() - (position - start);
        if (size > Source.MAX_SIZE) {
          throw source.error(
              offset, "filling this value makes the text larger than the limit of 16 MB.");
        }
        out.append(value);
      } else if (out != null && !hasDefault) {
        out.append(node.text, start, position);
      }
    }

    private @Nullable String lookUp(String key, int depth) {
      if (key.startsWith("$")) {
        return variables.get(key.substring(1));
      }
      Node target = root.find(key);
      if (target == null || target.isSection()) {
        return null;
      }
      Template waiting = unfilled.get(target);
      if (waiting != null) {
        if (waiting.started) {
          throw source.error(offset, "[" + Source.shorten(key) + "] depends on itself.");
        }
        waiting.fill(depth + 1);
      }
      return target.text;
    }
  }
}
