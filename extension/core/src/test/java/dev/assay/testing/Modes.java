package dev.assay.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.Check;
import dev.assay.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Runs one assertion of an optional artifact in a real engine, in each mode of {@link Check}. */
public final class Modes {

  /**
   * @param atEnd the counts after the assertion, or none if it stopped the test
   */
  private record Outcome(Run run, List<Stats> atEnd) {}

  private Modes() {}

  public static void holds(Consumer<Check> assertion) {
    for (UnaryOperator<Check> mode : List.<UnaryOperator<Check>>of(c -> c, Check::mustAll)) {
      Outcome outcome = run(mode, assertion);
      assertThat(outcome.run().status()).isEqualTo(SUCCESSFUL);
      assertThat(outcome.atEnd()).containsExactly(new Stats(1, 0, 0, 0));
    }
    assertThat(run(Check::todo, assertion).run().error()).hasMessageContaining("TODO now passes");
  }

  public static void fails(Consumer<Check> assertion, String message) {
    Outcome plain = run(check -> check, assertion);
    assertThat(plain.run().error().getMessage()).containsIgnoringWhitespaces(message);
    assertThat(plain.atEnd()).containsExactly(new Stats(0, 1, 0, 0));

    Outcome stopped = run(Check::mustAll, assertion);
    assertThat(stopped.run().error().getMessage()).containsIgnoringWhitespaces(message);
    assertThat(stopped.atEnd()).isEmpty();

    Outcome excused = run(Check::todo, assertion);
    assertThat(excused.run().status()).isEqualTo(SUCCESSFUL);
    assertThat(excused.atEnd()).containsExactly(new Stats(0, 0, 1, 0));
  }

  private static Outcome run(UnaryOperator<Check> mode, Consumer<Check> assertion) {
    List<Stats> atEnd = new ArrayList<>();
    Run run =
        Body.inEngine(
            check -> {
              assertion.accept(mode.apply(check));
              atEnd.add(check.stats());
            });
    return new Outcome(run, atEnd);
  }
}
