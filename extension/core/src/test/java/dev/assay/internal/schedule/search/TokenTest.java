package dev.assay.internal.schedule.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.harness.Ordering;
import dev.assay.internal.schedule.Rules;
import dev.assay.internal.schedule.plan.FaultRule.Kind;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of the token's format, which no scenario reaches by chance. */
class TokenTest {

  private static final long LARGEST_KEY = (1L << 48) - 1;

  @ParameterizedTest
  @ValueSource(ints = {1, 127, 128, 129, 16_383, 16_384, Integer.MAX_VALUE})
  void numbersOfEveryLengthComeBack(int number) {
    List<Departure> departures =
        List.of(
            Departure.hold(LARGEST_KEY, 0),
            new Departure(Kind.DROP, 1, 0),
            new Departure(Kind.DUPLICATE, 2, 0),
            new Departure(Kind.DELAY, 3, number),
            new Departure(Kind.DELAY, 4, Long.MAX_VALUE),
            new Departure(Kind.CRASH, 5, 0));
    for (Ordering ordering : Ordering.values()) {
      Rules rules = new Rules(ordering, number % 2 == 0, number);
      Token token = new Token(-number, rules, number - 1, ~number, departures);
      assertThat(Token.decode(token.encode())).isEqualTo(token);
    }
  }

  @Test
  void aValidChecksumDoesNotExcuseImpossibleNumbers() {
    assertDamaged(new Token(0, new Rules(Ordering.CAUSAL, false, 0), 0, 0, List.of()).encode());
    assertDamaged(new Token(0, new Rules(Ordering.CAUSAL, false, 9), -1, 0, List.of()).encode());
  }

  @Test
  void aNumberWithoutEndIsDamage() {
    byte[] endless = new byte[40];
    Arrays.fill(endless, (byte) 0x80);
    assertDamaged("assay1." + Base64.getUrlEncoder().withoutPadding().encodeToString(endless));
  }

  private static void assertDamaged(String token) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Token.decode(token))
        .withMessageContaining("is damaged");
  }
}
