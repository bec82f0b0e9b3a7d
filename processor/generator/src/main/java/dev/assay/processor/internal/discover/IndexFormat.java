package dev.assay.processor.internal.discover;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** The text of an index: a line with the format version, then one canonical type name a line. */
final class IndexFormat {
  private static final String HEADER = "assay-index 1";

  private IndexFormat() {}

  static String format(Collection<String> names) {
    return new TreeSet<>(names)
        .stream().map(name -> name + "\n").collect(Collectors.joining("", HEADER + "\n", ""));
  }

  static SortedSet<String> parse(String text) throws IOException {
    List<String> lines =
        text.replace("\uFEFF", "").lines().map(String::strip).filter(l -> !l.isEmpty()).toList();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IOException("it does not start with \"" + HEADER + "\"");
    }
    SortedSet<String> names = new TreeSet<>(lines.subList(1, lines.size()));
    // Packaging tools may join the indexes of several jars.
    names.remove(HEADER);
    for (String name : names) {
      if (!SourceVersion.isName(name)) {
        throw new IOException("\"" + name + "\" is not the name of a type");
      }
    }
    return names;
  }
}
