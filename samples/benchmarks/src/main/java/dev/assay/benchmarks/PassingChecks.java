package dev.assay.benchmarks;

import dev.assay.Check;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.SoftAssertions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The nine checks in a warm JVM. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class PassingChecks {

  private final NineChecks values = new NineChecks();
  private final Check check = Check.standalone();
  private final SoftAssertions softly = new SoftAssertions();

  @Benchmark
  public void assay() {
    NineChecks.Soft.run(values, check);
  }

  @Benchmark
  public void hardAssertJ() {
    NineChecks.Hard.run(values);
  }

  @Benchmark
  public void softAssertions() {
    NineChecks.Soft.run(values, softly);
  }

  @Benchmark
  public void truth() {
    NineChecks.WithTruth.run(values);
  }
}
