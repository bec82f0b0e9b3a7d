package dev.assay.etc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EtcSyntaxTest {

  static Stream<Arguments> values() {
    return Stream.of(
        arguments("{v   two  words \n}", "two  words"),
        arguments("{V one\n  two}", "one\n  two"),
        arguments("{v}", ""),
        arguments("{v ^{^^^}}", "{^}"),
        arguments("{v ^u0020a^u000d}", " a\r"),
        arguments("{v {# } { #} a{# b #}c {# d #}}", "ac"),
        arguments("{v {! {a ^x} [a] {# b #} !}}", "{a ^x} [a] {# b #}"),
        arguments("{v{!a!} and {!b!}}", "a and b"),
        arguments("{v {!!}}", ""),
        arguments("{a {b 1}} {v <[A/b]> [a/b||2]}", "<1> 1"),
        arguments("{v [a||x] [a || y] [a||]}", "x y "),
        arguments(
            "{v [a] [$ASSAY_NOT_SET] [::1] [] items[0] ]][[}",
            "[a] [$ASSAY_NOT_SET] [::1] [] items[0] ]][["),
        arguments("{a 1} {v [$ASSAY_NOT_SET||[b||[a]]]}", "1"),
        arguments("{a 1} {v [a||[v]]!}", "1!"),
        arguments("{v [a||[::1]:80] [a||^]]}", "[::1]:80 ]"),
        arguments("{a 1} {v ^[a] [[a]]}", "[a] [1]"),
        arguments("{a 1} {b ^[a]^^} {v [b]}", "[a]^"),
        arguments("{a 1} {b [a]2} {v [b]3}", "123"),
        arguments("{v [b||no]3} {b [a]2} {a 1}", "123"),
        arguments("{a {b 1}} {v [a||section]}", "section"),
        arguments("{a} {v <[a||empty]>}", "<>"),
        arguments("{v [$PATH||unset]}", System.getenv().getOrDefault("PATH", "unset")));
  }

  @ParameterizedTest
  @MethodSource("values")
  void reads(String nodes, String expected) {
    assertThat(Etc.parse("{etc " + nodes + "}").valueAsString("v", "missing")).isEqualTo(expected);
  }

  @Test
  void commentsMayStandAroundTheRoot() {
    assertThat(Etc.parse("{# a #}\n{ETC{a{b 1}}}\n{# b #}\n"))
        .isEqualTo(Etc.parse("{etc {a {b 1}}}"));
  }

  static Stream<Arguments> errors() {
    return Stream.of(
        arguments("", "1, column 1: expected {etc, but found the end of the text."),
        arguments("\n a=1", "2, column 2: expected {etc, but found \"a\"."),
        arguments("{conf}", "1, column 1: the outermost node must be {etc, not {conf."),
        arguments("{etc}}", "1, column 6: found \"}\" after the } that closes {etc."),
        arguments("{etc\r\n {a 1", "2, column 2: {a is never closed with }."),
        arguments("{etc {a 1}", "1, column 1: {etc is never closed with }."),
        arguments("{etc {a_b 1}}", "1, column 8: a name has only a-z, 0-9 and -, but found \"_\"."),
        arguments(
            "{etc {a\u200b 1}}", "1, column 8: a name has only a-z, 0-9 and -, but found U+200B."),
        arguments(
            "{etc {a {\"b\": 1}}}",
            "1, column 10: expected a name after {, but found \"\"\". Write ^{ for a brace in text."),
        arguments("{etc {a 1} {A 2}}", "1, column 12: {etc already has a node {a."),
        arguments(
            "{etc {a 1\n {b 2}}",
            "2, column 2: {a holds text, so it cannot hold nodes. Close it with }, or write ^{ for a brace."),
        arguments(
            "{etc {a {b 2} x}}",
            "1, column 15: {a holds nodes, so it cannot hold text, but found \"x\"."),
        arguments(
            "{etc {a \uD83D\uDE00^x}}",
            "1, column 10: ^ must be followed by one of { } [ ] ^, or by u and four hex digits."),
        arguments(
            "{etc {a ^u12}}",
            "1, column 9: ^ must be followed by one of { } [ ] ^, or by u and four hex digits."),
        arguments("{etc {# a }}", "1, column 6: the comment is never closed with #}."),
        arguments("{etc {a {!}}}", "1, column 9: the raw text is never closed with !}."),
        arguments(
            "{etc {a [b||c}}",
            "1, column 9: a placeholder is never closed with ]. Write ^[ for a bracket in text."),
        arguments("{etc {a [a][a]}}", "1, column 9: [a] depends on itself."),
        arguments("{etc {a [b]}\n{b [a]}}", "2, column 4: [a] depends on itself."));
  }

  @ParameterizedTest
  @MethodSource("errors")
  void namesLineAndColumn(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Etc.parse(text))
        .withMessage("Etc text, line " + message);
  }
}
