package dev.assay.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;

/** Runs the comparisons whose names match the argument, and prints a table row for each side. */
public final class Benchmarks {

  /** One comparison. Its first figure is the one that the others are divided by. */
  private record Table(String name, String unit, Callable<Map<String, Double>> figures) {}

  private static final List<Table> TABLES =
      List.of(
          new Table("first-checks", "ms", () -> FreshJvms.compare(FirstChecks.contenders())),
          new Table("one-test-run", "ms", () -> FreshJvms.compare(JUnitRuns.oneTest())),
          new Table("many-tests-run", "ms", () -> FreshJvms.compare(JUnitRuns.manyTests())),
          new Table("passing-checks", "ns", () -> Jmh.compare(PassingChecks.class)),
          new Table("richer-checks", "ns", () -> Jmh.compare(RicherChecks.class)),
          new Table("failing-checks", "ms", () -> Jmh.compare(FailingChecks.class)),
          new Table("ping-pong", "ms", () -> Jmh.compare(PingPong.class)),
          new Table("many-to-one", "ms", () -> Jmh.compare(ManyToOne.class)),
          new Table("actor-test-cold", "ms", () -> FreshJvms.compare(OneActorTest.contenders())),
          new Table("actor-test-warm", "us", () -> Jmh.compare(OneActorTest.class)),
          new Table("schedules", "us", () -> Jmh.compare(Schedules.class)),
          new Table("pekko-schedules", "us", () -> Jmh.compare(PekkoSchedules.class)),
          new Table("step-cost", "ns", () -> Jmh.compare(StepCost.class)),
          // Before the generator, whose compiler leaves caches on this JVM's heap.
          new Table("search-memory", "KB", SearchMemory::measure),
          new Table("generator", "ms", Generator::measure));

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    System.out.printf(
        "JDK %s, %s, %d cores%n%n| Work | Side | Figure | Over the first |%n|---|---|--:|--:|%n",
        Runtime.version(),
        System.getProperty("os.name"),
        Runtime.getRuntime().availableProcessors());
    List<Table> chosen = TABLES.stream().filter(table -> table.name().matches(args[0])).toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          args[0] + " matches none of " + TABLES.stream().map(Table::name).toList());
    }
    for (Table table : chosen) {
      Map<String, Double> figures = new LinkedHashMap<>(table.figures().call());
      double first = figures.values().iterator().next();
      figures.forEach(
          (side, figure) ->
              System.out.printf(
                  Locale.ROOT,
                  "| %s | %s | %,.1f %s | %.2f |%n",
                  table.name(),
                  side,
                  figure,
                  table.unit(),
                  figure / first));
    }
  }
}
