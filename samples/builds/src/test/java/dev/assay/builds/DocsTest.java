package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the docs to the code: a snippet is an excerpt of a file that the build runs. */
class DocsTest {

  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> everyJavaSnippetIsAnExcerptOfItsSource() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (Snippet snippet : Snippet.in(page)) {
        if (snippet.language().equals("java") || !snippet.source().isEmpty()) {
          tests.add(dynamicTest(snippet.place(), () -> verify(snippet)));
        }
      }
    }
    return tests;
  }

  private static void verify(Snippet snippet) throws IOException {
    assertThat(snippet.source()).as("%s needs <!-- from: path -->", snippet.place()).contains("/");
    String source = Files.readString(ROOT.resolve(snippet.source()));
    assertThat(firstPartNotIn(source, snippet.text()))
        .as("lines of %s that are not in %s", snippet.place(), snippet.source())
        .isEmpty();
  }

  /** Indentation and blank lines do not matter, and a line of just "// ..." skips ahead. */
  private static List<String> firstPartNotIn(String source, String snippet) {
    List<String> rest = lines(source);
    for (String text : snippet.split("(?m)^\\s*(// \\.\\.\\.|<!-- \\.\\.\\. -->)$", -1)) {
      List<String> part = lines(text);
      int start = Collections.indexOfSubList(rest, part);
      if (start < 0) {
        return part;
      }
      rest = rest.subList(start + part.size(), rest.size());
    }
    return List.of();
  }

  /** Output is pinned in text blocks, so their closing quotes and doubled backslashes go. */
  private static List<String> lines(String text) {
    return text.lines()
        .map(line -> line.replaceAll("\"\"\".*", "").replaceAll("\\\\+", "\\\\").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  @Test
  void aSnippetThatDriftedIsNoticed() {
    assertThat(firstPartNotIn("a\n  b\n\nc\nd", "a\nb\n// ...\nd")).isEmpty();
    assertThat(firstPartNotIn("a\nb\nc", "a\nc")).containsExactly("a", "c");
    assertThat(firstPartNotIn("a\nb\nc", "c\n// ...\na")).containsExactly("a");
  }

  @TestFactory
  Stream<DynamicTest> everyLinkLeadsSomewhere() throws IOException {
    return pages().stream().map(page -> dynamicTest("" + page.getFileName(), () -> follow(page)));
  }

  private static void follow(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*]\\([^`\n]*`", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(DocsTest::anchor)
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-');
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));

    assertThat(pages().subList(1, pages().size()))
        .allSatisfy(
            page ->
                assertThat(readme.contains("(docs/" + page.getFileName() + ")"))
                    .as("%s", page)
                    .isTrue());
  }
}
