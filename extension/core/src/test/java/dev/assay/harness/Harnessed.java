package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.internal.ledger.Traced;
import dev.assay.testing.Run;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The body of a test that the real engine runs with an injected harness. */
@FunctionalInterface
interface Harnessed {

  void run(Check check, ActorHarness actors) throws Throwable;

  static Run inEngine(Harnessed body) {
    return inEngine(Map.of(), body);
  }

  static Run inEngine(Map<String, String> settings, Harnessed body) {
    Case.BODY.set(body);
    try {
      return Run.of(Case.class, settings);
    } finally {
      Case.BODY.remove();
    }
  }

  static Throwable errorOf(Harnessed body) {
    return inEngine(body).error();
  }

  static ExplorationFailure failureOf(ActorHarness actors, Exploration how, Scenario scenario) {
    Throwable thrown = catchThrowable(() -> actors.explore(how, scenario));
    assertThat(thrown).isInstanceOf(ExplorationFailure.class);
    return (ExplorationFailure) thrown;
  }

  /** The scenario must fail both as a plain test and under exploration. */
  static void assertFails(Scenario scenario, String... parts) {
    assertThat(errorOf((check, actors) -> scenario.run(actors)))
        .isInstanceOf(Traced.class)
        .hasMessageContaining("Trace:")
        .hasMessageContainingAll(parts);
    assertThat(errorOf((check, actors) -> actors.explore(scenario)))
        .isInstanceOf(ExplorationFailure.class)
        .hasMessageContainingAll(parts);
  }

  /** Nested, so that Surefire does not run it by itself. */
  @ExtendWith(AssayExtension.class)
  class Case {
    private static final ThreadLocal<Harnessed> BODY = new ThreadLocal<>();

    @Test
    void body(Check check, ActorHarness actors) throws Throwable {
      BODY.get().run(check, actors);
    }
  }
}
