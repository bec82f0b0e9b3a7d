package dev.assay.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks of one class, in the order of their names. */
final class Jmh {

  private Jmh() {}

  /** The median time of an operation over all iterations, which a noisy neighbour moves least. */
  static Map<String, Double> compare(Class<?> benchmarks) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(benchmarks.getName() + "\\.")
        .mode(Mode.AverageTime)
        .forks(3)
        .jvmArgsPrepend(
            // Pekko's own figures are taken with its classes as they are.
            "-Dassay.pekko.rewrite=off",
            // In a virtual machine, the first touch of a growing heap can cost more than the work.
            "-Xms1g",
            "-Xmx1g",
            "-XX:+AlwaysPreTouch")
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(500))
        .shouldFailOnError(true)
        .output("target/jmh.log");
    Map<String, Double> figures = new LinkedHashMap<>();
    for (RunResult result : runQuietly(new Runner(options.build()))) {
      String name = result.getParams().getBenchmark();
      figures.put(
          name.substring(name.lastIndexOf('.') + 1),
          result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    return figures;
  }

  /** JMH passes on what its forks print, and each JUnit run in them prints its statistics. */
  private static Collection<RunResult> runQuietly(Runner runner) throws RunnerException {
    PrintStream out = System.out;
    PrintStream err = System.err;
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    System.setOut(nowhere);
    System.setErr(nowhere);
    try {
      return runner.run();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }
}
