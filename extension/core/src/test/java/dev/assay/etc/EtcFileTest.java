package dev.assay.etc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EtcFileTest {

  private static final String TEXT = "{etc\n  {a Grüße\n😀}\n\u00a0\t{b {!x\ny!}}}\n";

  @TempDir Path folder;

  private Etc read(byte[] bytes) throws IOException {
    return Etc.read(Files.write(folder.resolve("saved.etc"), bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void filesAsPeopleSaveThemReadLikeCleanOnes(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = mark + TEXT.replace("\n", lineEnd);
        Etc etc = read(text.getBytes(Charset.forName(charset)));
        assertThat(etc.dump()).containsExactly(entry("a", "Grüße\n😀"), entry("b", "x\ny"));
        assertThat(Etc.read(new StringReader(text))).isEqualTo(etc);
      }
    }
  }

  @Test
  void aLegacyEncodingIsNamedAsSuch() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(TEXT.getBytes(ISO_8859_1)))
        .withMessage(
            folder.resolve("saved.etc")
                + ", line 2, column 8: the byte 0xFC is not valid UTF-8. Save the file as UTF-8.");
  }

  @Test
  void aCutOffWideFileIsNamedAsSuch() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(Arrays.copyOf(TEXT.getBytes(UTF_16LE), 7)))
        .withMessageContaining("line 1, column 4: the byte 0x63 is not valid UTF-16LE.");
  }

  @Test
  void aMissingFileOrAFolderIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> Etc.read(folder.resolve("none.etc")))
        .withMessageContaining("none.etc");
    assertThatIOException()
        .isThrownBy(() -> Etc.read(folder))
        .withMessage(folder + " is a folder, not a file.");
  }
}
