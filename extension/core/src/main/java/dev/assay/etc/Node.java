package dev.assay.etc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value, or a section of named nodes. It changes only until an {@link Etc} holds it. */
final class Node {

  /** The root is the first level. */
  static final int MAX_LEVELS = 200;

  /** Empty in a section. */
  String text = "";

  private Map<String, Node> children = Collections.emptyMap();

  static boolean isNameCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-';
  }

  /** Splits a path into lower-case names. Slashes at either end mean nothing. */
  static List<String> names(String path) {
    if (!path.chars().allMatch(c -> c == '/' || isNameCharacter((char) c))) {
      throw new IllegalArgumentException(
          "%s is not a path. A path is names of a-z, 0-9 and -, joined by /."
              .formatted(Source.quote(path)));
    }
    List<String> names = new ArrayList<>();
    int start = 0;
    // No tree is deeper than the limit, so further names cannot change any answer.
    while (start < path.length() && names.size() <= MAX_LEVELS) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      if (end > start) {
        names.add(path.substring(start, end).toLowerCase(Locale.ROOT));
      }
      start = end + 1;
    }
    return names;
  }

  Map<String, Node> children() {
    return children;
  }

  boolean isSection() {
    return !children.isEmpty();
  }

  Node add(String name) {
    if (children.isEmpty()) {
      children = new LinkedHashMap<>(4);
    }
    Node child = new Node();
    children.put(name, child);
    return child;
  }

  @Nullable Node find(String path) {
    Node node = this;
    for (String name : names(path)) {
      node = node.children.get(name);
      if (node == null) {
        return null;
      }
    }
    return node;
  }

  void copyTo(Node target) {
    target.text = text;
    children.forEach((name, child) -> child.copyTo(target.add(name)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && text.equals(node.text) && children.equals(node.children);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + children.hashCode();
  }
}
