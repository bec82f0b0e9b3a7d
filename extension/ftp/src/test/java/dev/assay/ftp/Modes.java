package dev.assay.ftp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.Stats;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Runs one assertion in a real engine, in each mode of {@link Check}. */
final class Modes {

  private static Consumer<Check> body;
  private static Stats atEnd;

  private Modes() {}

  static void holds(Consumer<Check> assertion) {
    assertThat(run(check -> check, assertion)).isEmpty();
    assertThat(atEnd).isEqualTo(new Stats(1, 0, 0, 0));
    assertThat(run(Check::mustAll, assertion)).isEmpty();
    assertThat(atEnd).isEqualTo(new Stats(1, 0, 0, 0));
    assertThat(run(Check::todo, assertion).orElseThrow()).hasMessageContaining("TODO now passes");
  }

  static void fails(Consumer<Check> assertion, String message) {
    assertThat(run(check -> check, assertion).orElseThrow().getMessage())
        .containsIgnoringWhitespaces(message);
    assertThat(atEnd).isEqualTo(new Stats(0, 1, 0, 0));
    assertThat(run(Check::mustAll, assertion).orElseThrow().getMessage())
        .containsIgnoringWhitespaces(message);
    assertThat(atEnd).as("the end of a stopped test").isNull();
    assertThat(run(Check::todo, assertion)).isEmpty();
    assertThat(atEnd).isEqualTo(new Stats(0, 0, 1, 0));
  }

  /** Returns what the test failed with. */
  static Optional<Throwable> run(UnaryOperator<Check> mode, Consumer<Check> assertion) {
    body = check -> assertion.accept(mode.apply(check));
    atEnd = null;
    return EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(Case.class))
        .execute()
        .testEvents()
        .executions()
        .list()
        .get(0)
        .getTerminationInfo()
        .getExecutionResult()
        .getThrowable();
  }

  @ExtendWith(AssayExtension.class)
  static class Case {
    @Test
    void test(Check check) {
      body.accept(check);
      atEnd = check.stats();
    }
  }
}
