package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.TestExecutionResult.Status.ABORTED;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.internal.settings.Settings;
import dev.assay.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {

  private static final Map<String, String> REQUIRE_CHECKS = Map.of("assay.requireChecks", " TRUE ");

  private static Settings settings(Map<String, String> values) {
    return new Settings(key -> Optional.ofNullable(values.get(key)));
  }

  @Test
  void todoFailMakesAnOpenTodoOneFailureWithItsMessage() {
    Run run =
        inEngine(
            Map.of("assay.todo", " Fail"),
            check -> check.todo("VAT").assertThat(1).isZero().isNegative());

    assertThat(run.error())
        .hasMessageContaining("TODO is still open, and assay.todo is fail: VAT\nexpected: 0");
    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }

  @Test
  void requireChecksFailsATestThatTakesACheckAndChecksNothing() {
    assertThat(
            inEngine(REQUIRE_CHECKS, check -> assertThat(check.assertThat(1).as("one")).isNotNull())
                .error())
        .hasMessageContaining("takes a Check but checks nothing");
    assertThat(inEngine(check -> {}).status()).isEqualTo(SUCCESSFUL);
    assertThat(inEngine(REQUIRE_CHECKS, check -> abort()).status()).isEqualTo(ABORTED);
  }

  @ExtendWith(AssayExtension.class)
  static class ChecksSomething {
    @BeforeAll
    static void takesOneForLater(Check check) {}

    @Test
    void takesNoCheck() {}

    @Test
    void must(Check check) {
      check.must(true);
    }

    @Test
    void todo(Check check) {
      check.todo().fail();
    }

    @TestFactory
    Stream<DynamicTest> factory(Check check) {
      return Stream.of(
          dynamicTest("checks", () -> check.isTrue(true)), dynamicTest("does not", () -> {}));
    }
  }

  @Test
  void requireChecksAcceptsAnyKindOfCheck() {
    Run run = Run.of(ChecksSomething.class, REQUIRE_CHECKS);

    assertThat(run.tests().values()).hasSize(5).containsOnly(SUCCESSFUL);
    assertThat(run.failedContainers()).isEmpty();
  }

  @ExtendWith(AssayExtension.class)
  static class TakesOneButIsDisabled {
    TakesOneButIsDisabled(Check check) {}

    @Test
    @Disabled("the subject of the test")
    void disabled() {}
  }

  @Test
  void requireChecksLeavesADisabledTestAlone() {
    assertThat(Run.of(TakesOneButIsDisabled.class, REQUIRE_CHECKS).tests()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          assay.stats         | all   | one of off, summary, tests
          assay.color         | yes   | one of auto, always, never
          assay.todo          | deny  | one of allow, fail
          assay.requireChecks | 1     | one of false, true
          assay.seed          | 1.5   | a whole number, or random
          assay.schedules     | 0     | a whole number from 1 to 2147483647
          assay.schedules     | many  | a whole number from 1 to 2147483647
          assay.shard         | 9/8   | number/count with a number from 1 to count, such as 2/8
          assay.shard         | 0/8   | number/count with a number from 1 to count, such as 2/8
          assay.shard         | 2     | number/count with a number from 1 to count, such as 2/8
          """)
  void aBadValueFailsTheTestAndListsTheValidOnes(String key, String value, String valid) {
    assertThat(inEngine(Map.of(key, value), check -> {}).error())
        .hasMessage("The setting %s is \"%s\", but must be %s.", key, value, valid)
        .hasNoSuppressedExceptions();
  }

  @Test
  void anUnknownKeyIsNamedWithTheValidOnes() {
    assertThat(
            Settings.unknownKeys(List.of("assay.requirechecks", "assay.todo", "user.dir"))
                .orElseThrow())
        .startsWith("Unknown setting assay.requirechecks. The settings are assay.color, ");
    assertThat(Settings.unknownKeys(List.of("assay.todo"))).isEmpty();
  }

  @Test
  void valuesIgnoreCaseAndSpaceAndABlankOneIsUnset() {
    Settings settings =
        settings(
            Map.of(
                "assay.report.dir",
                " OFF ",
                "assay.shard",
                " 2 / 8",
                "assay.stats",
                "Tests",
                "assay.seed",
                " "));

    assertThat(settings.reportDirectory()).isEmpty();
    assertThat(settings.shard()).isEqualTo(new Settings.Shard(2, 8));
    assertThat(settings.stats()).isEqualTo(Settings.StatsLevel.TESTS);
    assertThat(settings(Map.of()).reportDirectory()).contains(Path.of("target", "assay"));
  }

  @Test
  void theSeedIsTheSettingsOrDependsOnlyOnTheTest() {
    assertThat(settings(Map.of("assay.seed", "-7")).seedFor("a")).isEqualTo(-7);
    assertThat(settings(Map.of()).seedFor("a")).isEqualTo(0xaf63dc4c8601ec8cL >>> 1);
    assertThat(settings(Map.of("assay.seed", "Random")).seedFor("a"))
        .isNotEqualTo(settings(Map.of("assay.seed", "random")).seedFor("a"));
  }

  @Test
  void todoFailStopsAMustAllView() {
    Run run =
        inEngine(
            Map.of("assay.todo", "fail"),
            check -> {
              check.mustAll().todo().equal(1, 2);
              check.fail("not reached");
            });

    assertThat(run.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }

  @Test
  @ResourceLock(Resources.SYSTEM_PROPERTIES)
  void aStandaloneCheckReadsSystemProperties() {
    System.setProperty("assay.todo", "fail");
    Check check;
    try {
      check = Check.standalone();
    } finally {
      System.clearProperty("assay.todo");
    }

    check.todo().fail();

    assertThat(check.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }
}
