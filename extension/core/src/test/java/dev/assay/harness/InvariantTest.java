package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;

/** A check inside an invariant counts even if its throw never leaves the invariant. */
class InvariantTest {

  @Test
  void aSwallowedCheckBreaksTheInvariant() {
    Throwable error =
        Harnessed.errorOf(
            (check, actors) -> {
              actors.invariant(
                  "quiet", () -> assertThat(catchThrowable(() -> check.isTrue(false))).isNotNull());
              actors.probe("probe").ref().tell(1);
            });
    assertThat(error)
        .hasMessageStartingWith("The invariant \"quiet\" is broken after step 1:")
        .hasMessageNotContaining("not to be null");
  }
}
