package dev.assay.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.benchmarks.FreshJvms.Contender;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.launcher.TestExecutionListener;

/** Whole JUnit runs, from the JVM's start to its end. With Assay they write the report. */
final class JUnitRuns {

  private static final int MANY = 10_000;

  private JUnitRuns() {}

  static List<Contender> oneTest() {
    return List.of(
        run("assay", FreshJvms.ASSAY, OneWithAssay.class),
        run("hardAssertJ", FreshJvms.ASSERTJ, OneWithAssertJ.class),
        run("softAssertions", FreshJvms.ASSERTJ, OneWithSoftAssertions.class),
        run("truth", FreshJvms.TRUTH, OneWithTruth.class));
  }

  static List<Contender> manyTests() {
    return List.of(
        run("assay", FreshJvms.ASSAY, ManyWithAssay.class),
        run("hardAssertJ", FreshJvms.ASSERTJ, ManyWithAssertJ.class),
        run("bareExtension", FreshJvms.ASSERTJ, ManyWithBareExtension.class));
  }

  private static Contender run(String name, String jars, Class<?> tests) {
    return new Contender(name, jars, JUnitRuns.class, tests.getName());
  }

  public static void main(String[] args) {
    Launch.passing(args[0], Map.of(), new TestExecutionListener() {});
  }

  @ExtendWith(AssayExtension.class)
  static class OneWithAssay {
    @Test
    void test(Check check) {
      NineChecks.Soft.run(new NineChecks(), check);
    }
  }

  static class OneWithAssertJ {
    @Test
    void test() {
      NineChecks.Hard.run(new NineChecks());
    }
  }

  static class OneWithSoftAssertions {
    @Test
    void test() {
      SoftAssertions.assertSoftly(softly -> NineChecks.Soft.run(new NineChecks(), softly));
    }
  }

  static class OneWithTruth {
    @Test
    void test() {
      NineChecks.WithTruth.run(new NineChecks());
    }
  }

  @ExtendWith(AssayExtension.class)
  static class ManyWithAssay {
    @RepeatedTest(MANY)
    void test(Check check) {
      check.assertThat(MANY).isPositive();
    }
  }

  /** The least that JUnit charges for a parameter and a report entry in each test. */
  @ExtendWith(BareExtension.class)
  static class ManyWithBareExtension {
    @RepeatedTest(MANY)
    void test(int injected) {
      assertThat(injected).isPositive();
    }
  }

  static class BareExtension implements ParameterResolver, AfterEachCallback {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == int.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return MANY;
    }

    @Override
    public void afterEach(ExtensionContext context) {
      context.publishReportEntry("checks", "1 passed");
    }
  }

  static class ManyWithAssertJ {
    @RepeatedTest(MANY)
    void test() {
      assertThat(MANY).isPositive();
    }
  }
}
