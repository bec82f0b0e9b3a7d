package dev.assay.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLinesTest {
  private static final String FILE = "src/test/java/com/shop/ShopTest.java";

  @TempDir Path project;

  @Test
  void findsTheFileOfALoadedClassFromAnyFolder() {
    StackTraceElement here = new Throwable().getStackTrace()[0];
    String line = "StackTraceElement here = new Throwable().getStackTrace()[0];";

    assertThat(SourceLines.at(here)).contains(line);
    assertThat(new SourceLines(project).find(here)).contains(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/test/java",
        "src/main/java",
        "src/integrationTest/java",
        "shop/src/test/java",
        "services/my shop/src/testFixtures/java"
      })
  void knowsMavenAndGradleLayouts(String root) throws IOException {
    write(root + "/com/shop/ShopTest.java", "  run();".getBytes(UTF_8));
    assertThat(line(1)).contains("run();");
  }

  @Test
  void doesNotGuessBetweenModules() throws IOException {
    write("a/" + FILE, "a();".getBytes(UTF_8));
    write("b/" + FILE, "b();".getBytes(UTF_8));
    assertThat(line(1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-8,false", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,false"})
  void readsAnyEncodingAndLineEnding(Charset charset, boolean marked) throws IOException {
    write(FILE, ((marked ? "\uFEFF" : "") + "a(\"é\");\r\nb();\rc();\n").getBytes(charset));

    assertThat(line(1)).contains("a(\"é\");");
    assertThat(line(2)).contains("b();");
    assertThat(line(3)).contains("c();");
  }

  @Test
  void givesAStatementFromItsStartToTheFailingCall() throws IOException {
    write(
        FILE,
        """
        void test() {
          before("{ ( //", '"'); /* ; ( */
          check
              .assertThat(order) // The subject;
              .satisfies(
                  o -> {
                    inner(o);
                  })
              .hasId("http://a")
              .hasTotal(3);
          check.equal(
              first,
              second);
          if (ready) {
            check.equal(text, \"""
                a; }
                \""");
          }
          after();
        }
        """
            .getBytes(UTF_8));

    assertThat(line(2)).contains("before(\"{ ( //\", '\"');");
    assertThat(line(4)).contains("check.assertThat(order)");
    assertThat(line(5)).contains("check.assertThat(order).satisfies(o -> {");
    assertThat(line(7)).contains("inner(o);");
    assertThat(line(9))
        .contains("check.assertThat(order).satisfies(o -> { inner(o); }).hasId(\"http://a\")");
    assertThat(line(11)).contains("check.equal(first, second);");
    assertThat(line(15)).contains("check.equal(text, \"\"\" a; } \"\"\");");
    assertThat(line(19)).contains("after();");
  }

  @Test
  void boundsALongStatementAndDropsControlCharacters() throws IOException {
    write(FILE, ("check\u001b" + ".next()".repeat(500) + ".last();").getBytes(UTF_8));
    assertThat(line(1).orElseThrow())
        .hasSizeLessThanOrEqualTo(200)
        .startsWith("check .next()")
        .contains(" … ")
        .endsWith(".last();");
  }

  @Test
  void isEmptyForAFrameWithoutSource() throws IOException {
    write(FILE, "a();".getBytes(UTF_8));
    SourceLines sources = new SourceLines(project);

    assertThat(line(2)).isEmpty();
    assertThat(line(-2)).isEmpty();
    assertThat(sources.find(new StackTraceElement("A", "m", null, 1))).isEmpty();
    assertThat(sources.find(new StackTraceElement("A", "m", "A\0.java", 1))).isEmpty();
    assertThat(sources.find(new StackTraceElement("A", "m", "A.java", 1))).isEmpty();
  }

  private Optional<String> line(int number) {
    return new SourceLines(project)
        .find(new StackTraceElement("com.shop.ShopTest$Inner", "test", "ShopTest.java", number));
  }

  private void write(String path, byte[] content) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    Files.write(project.resolve(path), content);
  }
}
