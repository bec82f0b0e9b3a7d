package dev.assay.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ColorsTest {
  @Test
  void paintsHeadsValuesAndDiffs() {
    String message =
        """
        2 of 9 checks failed

        1) ShopTest.java:31   check.equal(a, b);
           expected: 1
            but was: 2
           - a list in the user's text

        2) ShopTest.java:32
           --- expected
           +++ actual
           @@ -1,2 +1,2 @@
            expected: in both texts
            -also in both
           -old
           +new
           after the diff
           -plain again
        """;

    assertThat(Colors.paint(message).replace("\u001b", ""))
        .isEqualTo(
            """
            2 of 9 checks failed

            [1m1) ShopTest.java:31[0m   check.equal(a, b);
               [32mexpected: 1[0m
                [31mbut was: 2[0m
               - a list in the user's text

            [1m2) ShopTest.java:32[0m
               [32m--- expected[0m
               [31m+++ actual[0m
               [36m@@ -1,2 +1,2 @@[0m
                expected: in both texts
                -also in both
               [32m-old[0m
               [31m+new[0m
               after the diff
               -plain again
            """);
  }

  @Test
  void addsNothingButColour() {
    String message = "\r\n  \nexpected: 1 \r\n  --- expected\n\n \n-\n  actual  : 2";
    assertThat(Colors.paint(message).replaceAll("\u001b\\[\\d+m", "")).isEqualTo(message);
  }

  @Test
  void autoNeedsATerminalAndNoObjection() {
    assertThat(Colors.enabled("auto", Map.of(), () -> true)).isTrue();
    assertThat(Colors.enabled("auto", Map.of("NO_COLOR", ""), () -> true)).isTrue();
    assertThat(Colors.enabled("auto", Map.of("NO_COLOR", "1"), () -> true)).isFalse();
    assertThat(Colors.enabled("auto", Map.of("TERM", "dumb"), () -> true)).isFalse();
    assertThat(Colors.enabled("auto", Map.of(), () -> false)).isFalse();
  }

  @Test
  void anExplicitModeWins() {
    assertThat(Colors.enabled("ALWAYS", Map.of("NO_COLOR", "1"), () -> false)).isTrue();
    assertThat(Colors.enabled("never", Map.of(), () -> true)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Colors.enabled("yes"))
        .withMessageContaining("auto, always, never");
  }
}
