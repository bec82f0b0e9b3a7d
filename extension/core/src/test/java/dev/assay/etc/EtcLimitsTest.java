package dev.assay.etc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EtcLimitsTest {

  private static final int LIMIT = 16 * 1024 * 1024;

  @Test
  void inputPastTheLimitsIsRefusedInASmallHeap(@TempDir Path folder) throws Exception {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                folder.resolve("large.etc").toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readAllLines(output))
        .endsWith(
            "huge file: is larger than the limit of 16 MB.",
            "endless reader: is larger than the limit of 16 MB.",
            "long string: is larger than the limit of 16 MB.",
            "doubling: filling this value makes the text larger than the limit of 16 MB.",
            "doubling upwards: filling this value makes the text larger than the limit of 16 MB.",
            "many copies: filling this value makes the text larger than the limit of 16 MB.",
            "deep: nodes are nested deeper than the limit of 200 levels.",
            "wide, then deep: nodes are nested deeper than the limit of 200 levels.",
            "nested defaults: placeholders are nested deeper than the limit of 200 levels.",
            "long chain: placeholders are nested deeper than the limit of 200 levels.",
            "at the limit: read");
  }

  @Test
  void twoHundredLevelsAreAllowed() {
    Etc deepest = Etc.parse("{etc" + "{a".repeat(199) + " x" + "}".repeat(200));
    assertThat(Etc.parse("{etc}").apply(Map.of("a/".repeat(199), "x"))).isEqualTo(deepest);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Etc.parse("{etc" + "{a".repeat(200) + "}".repeat(201)))
        .withMessageContaining("column 403: nodes are nested deeper");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> deepest.apply(Map.of("b/".repeat(200), "x")))
        .withMessageEndingWith("is nested deeper than the limit of 200 levels.");
  }

  @Test
  void whatCouldNotBeReadBackIsNotWritten() {
    Etc large = Etc.parse("{etc}").apply(Map.of("a", "{".repeat(LIMIT / 2)));
    assertThatIllegalStateException().isThrownBy(() -> large.write(Writer.nullWriter()));
  }

  /** Runs in a JVM of its own and prints how each input ended. */
  static final class SmallHeap {

    public static void main(String[] args) throws Exception {
      Path file = Path.of(args[0]);
      try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
        sparse.setLength(256L * 1024 * 1024);
      }
      attempt("huge file", () -> Etc.read(file));
      attempt("endless reader", () -> Etc.read(new Endless()));
      attempt("long string", () -> Etc.parse("x".repeat(LIMIT + 1)));
      attempt(
          "doubling",
          () -> parse("{a0 €}", 99, i -> "{a" + (i + 1) + " [a" + i + "][a" + i + "]}", ""));
      attempt(
          "doubling upwards",
          () -> parse("", 99, i -> "{a" + i + (" [a" + (i + 1) + "]").repeat(2) + "}", "{a99 €}"));
      attempt(
          "many copies",
          () -> parse("{a " + "€".repeat(1 << 20) + "}", 999, i -> "{b" + i + " [a]}", ""));
      attempt("deep", () -> Etc.parse("{etc" + "{a".repeat(LIMIT / 4)));
      attempt(
          "wide, then deep", () -> parse("", 1_300_000, i -> "{" + i + " x}", "{a".repeat(200)));
      attempt("nested defaults", () -> Etc.parse("{etc {a " + "[b||".repeat(100_000) + "}}"));
      attempt("long chain", () -> parse("", 10_000, i -> "{a" + i + " [a" + (i + 1) + "]}", ""));
      Files.writeString(file, "{etc {a " + "x".repeat(LIMIT - 10) + "}}");
      attempt("at the limit", () -> Etc.read(file));
    }

    private static Etc parse(String first, int count, IntFunction<String> node, String last) {
      StringBuilder text = new StringBuilder("{etc ").append(first);
      for (int i = 0; i < count; i++) {
        text.append(node.apply(i));
      }
      return Etc.parse(text.append(last).append('}').toString());
    }

    private static void attempt(String name, Callable<Etc> read) throws Exception {
      try {
        read.call();
        System.out.println(name + ": read");
      } catch (IllegalArgumentException e) {
        System.out.println(
            name + ": " + e.getMessage().replaceFirst(".*(column \\d+: | (?=is larger))", ""));
      }
    }
  }

  private static final class Endless extends Reader {
    @Override
    public int read(char[] buffer, int offset, int length) {
      Arrays.fill(buffer, offset, offset + length, '€');
      return length;
    }

    @Override
    public void close() throws IOException {}
  }
}
