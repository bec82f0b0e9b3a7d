package dev.assay.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BoundedTest {
  @Test
  void keepsBothEndsOfEachValueAndTheWordsBetween() {
    String middle = "x".repeat(1_000_000);
    String message = "\nexpected: \"A" + middle + "B\"\n but was: \"C" + middle + "D\"";

    assertThat(Bounded.text(message, 400))
        .matches(
            "\nexpected: \"Ax+\\.{3} \\[999,\\d+ characters cut] \\.{3}x+B\"\n"
                + " but was: \"Cx+\\.{3} \\[999,\\d+ characters cut] \\.{3}x+D\"");
  }

  @Test
  void keepsTheHeadingsBetweenValuesOfManyLines() {
    String value = "  an element,\n".repeat(100_000);
    String message =
        "\nExpecting:\n" + value + "to contain:\n" + value + "but could not find:\n  [\"tea\"]\n";

    assertThat(Bounded.text(message, 1_000))
        .contains("  an element,\nto contain:\n  an element,", "element,\n... [", "cut] ...\n  an ")
        .endsWith("but could not find:\n  [\"tea\"]\n");
  }

  @Test
  void keepsBothValuesOfAJUnitMessage() {
    String middle = "x".repeat(100_000);
    assertThat(Bounded.text("expected: <" + middle + "A> but was: <B" + middle + ">", 600))
        .contains("xA> but was: <Bx");
  }

  @Property(tries = 300, seed = "1")
  void fitsAndSplitsNoCharacter(
      @ForAll("pieces") List<String> pieces, @ForAll @IntRange(max = 1_500) int maxBytes) {
    String text = String.join("", pieces);
    String cut = Bounded.text(text, maxBytes);
    byte[] bytes = cut.getBytes(UTF_8);

    assertThat(bytes.length).isLessThanOrEqualTo(maxBytes);
    assertThat(new String(bytes, UTF_8)).isEqualTo(cut);
    assertThat(cut.equals(text)).isEqualTo(text.getBytes(UTF_8).length <= maxBytes);
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            "a",
            "é".repeat(30),
            "€".repeat(30),
            "😀".repeat(30),
            "\n",
            "\r\n",
            "\nto be:\n",
            "> but was: <")
        .list()
        .ofMaxSize(80);
  }
}
