package dev.assay.etc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EtcPropertyTest {

  private static final String PLACED_ERROR = "(?s)[\\w ]+, line [1-9]\\d*, column [1-9]\\d*: .+";

  private static final List<String> TOKENS =
      List.of(
          "{", "}", "}", "{a ", "{b ", "{a ", "{#", "#}", "{!", "!}", "^", "^^", "^{", "^u", "00e9",
          "[", "]", "[a]", "[b]", "[a/b||", "[$PATH]", "||", "/", " ", "\n", "\r", "\r\n", "\t",
          "x", "%s", "\0", "\u00a0", "\uFEFF", "\uD83D", "\uDE00", "é");

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.of(TOKENS).list().ofMaxSize(10).map(tokens -> String.join("", tokens));
  }

  /** Sections and values draw from different names, so that no path leads through a value. */
  @Provide
  Arbitrary<Map<String, String>> values() {
    Arbitrary<String> paths =
        Arbitraries.of("s/", "t-1/", "0/")
            .list()
            .ofMaxSize(4)
            .flatMap(up -> Arbitraries.of("a", "b", "-").map(name -> String.join("", up) + name));
    return Arbitraries.maps(paths, Arbitraries.oneOf(text(), Arbitraries.strings().ofMaxLength(8)))
        .ofMaxSize(8);
  }

  @Property(seed = "1", tries = 400)
  void whatIsWrittenReadsBackEqual(@ForAll("values") Map<String, String> values)
      throws IOException {
    Etc etc = Etc.parse("{etc}").apply(values);
    StringWriter written = new StringWriter();
    etc.write(written);
    Etc read = Etc.parse(new String(written.toString().getBytes(UTF_8), UTF_8));
    assertThat(read).isEqualTo(etc).hasSameHashCodeAs(etc);
    assertThat(read.dump()).isEqualTo(values);
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesAValueOrAPlacedError(@ForAll("text") String text, @ForAll boolean framed) {
    try {
      Etc etc = Etc.parse(framed ? "{etc {a {b 1}} {b " + text + "}}" : "{etc " + text);
      assertThat(Etc.parse(etc.toString())).isEqualTo(etc);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching(PLACED_ERROR);
    }
  }

  @Property(seed = "3", tries = 500)
  void anyBytesGiveAValueOrAPlacedError(@ForAll byte[] bytes) throws IOException {
    try {
      assertThat(Parser.parse(Source.read("bytes", new ByteArrayInputStream(bytes)), Map.of()))
          .isNotNull();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching(PLACED_ERROR);
    }
  }
}
