package dev.assay.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A fenced block of a Markdown page.
 *
 * @param source the file that a {@code <!-- from: path -->} line before it names, or empty
 */
record Snippet(String place, String language, String source, String text) {

  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(?: *<!-- from: (\\S+) -->\n)? *```(\\w*)\n(.*?)^ *```$");

  static List<Snippet> in(Path page) throws IOException {
    String markdown = Files.readString(page);
    return BLOCK
        .matcher(markdown)
        .results()
        .map(
            block ->
                new Snippet(
                    page.getFileName()
                        + ":"
                        + markdown.substring(0, block.start(3)).lines().count(),
                    block.group(2),
                    block.group(1) == null ? "" : block.group(1),
                    block.group(3)))
        .toList();
  }
}
