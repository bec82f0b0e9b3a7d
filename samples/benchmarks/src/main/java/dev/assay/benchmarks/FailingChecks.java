package dev.assay.benchmarks;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.StandardSoftAssertionsProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.launcher.TestExecutionListener;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** One test with 1,000 failing checks, run by JUnit, up to the printed error. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FailingChecks {

  @Benchmark
  public String assay() {
    return report(WithAssay.class);
  }

  @Benchmark
  public String softAssertions() {
    return report(WithSoftAssertions.class);
  }

  private static String report(Class<?> tests) {
    var summary = Launch.run(tests.getName(), Map.of(), new TestExecutionListener() {});
    StringWriter printed = new StringWriter();
    summary.getFailures().get(0).getException().printStackTrace(new PrintWriter(printed));
    return printed.toString();
  }

  private static void failOften(StandardSoftAssertionsProvider check) {
    for (int i = 0; i < 500; i++) {
      check.assertThat(i).isEqualTo(-1);
      check.assertThat(List.of("tea", "cup")).contains("pot " + i);
    }
  }

  @ExtendWith(AssayExtension.class)
  static class WithAssay {
    @Test
    void test(Check check) {
      failOften(check);
    }
  }

  static class WithSoftAssertions {
    @Test
    void test() {
      SoftAssertions.assertSoftly(FailingChecks::failOften);
    }
  }
}
