package dev.assay.processor.internal.discover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexFormatTest {
  /** Jars of version 0.1.0 hold this format, so every later release must read it. */
  private static final String VERSION_1 = "assay-index 1\nshop.Cart.Line\nshop.Größe\n";

  @Test
  void writesSortedNames() {
    assertThat(IndexFormat.format(List.of("shop.Größe", "shop.Cart.Line"))).isEqualTo(VERSION_1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        VERSION_1,
        "\uFEFFassay-index 1\r\n shop.Cart.Line \r\n\r\nshop.Größe",
        "assay-index 1\nshop.Größe\nassay-index 1\nshop.Cart.Line\n"
      })
  void readsVersion1AlsoAfterToolsRewroteOrJoinedIt(String text) throws IOException {
    assertThat(IndexFormat.parse(text)).containsExactly("shop.Cart.Line", "shop.Größe");
  }

  @Test
  void refusesWhatIsNoIndex() {
    assertThatIOException().isThrownBy(() -> IndexFormat.parse(""));
    assertThatIOException()
        .isThrownBy(() -> IndexFormat.parse("assay-index 1\nshop Order\n"))
        .withMessage("\"shop Order\" is not the name of a type");
  }
}
