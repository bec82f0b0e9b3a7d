package dev.assay.benchmarks;

import dev.assay.Check;
import dev.assay.benchmarks.FreshJvms.Contender;
import java.util.List;
import org.assertj.core.api.SoftAssertions;

/** The nine checks as the first thing that a JVM does. */
final class FirstChecks {

  private FirstChecks() {}

  static List<Contender> contenders() {
    return List.of(
        new Contender("assay", FreshJvms.ASSAY, FirstChecks.class, "assay"),
        new Contender("hardAssertJ", FreshJvms.ASSERTJ, FirstChecks.class, "hard"),
        new Contender("softAssertions", FreshJvms.ASSERTJ, FirstChecks.class, "soft"),
        new Contender("truth", FreshJvms.TRUTH, FirstChecks.class, "truth"));
  }

  public static void main(String[] args) {
    NineChecks values = new NineChecks();
    long start = System.nanoTime();
    switch (args[0]) {
      case "assay" -> WithAssay.run(values);
      case "soft" -> WithSoftAssertions.run(values);
      case "hard" -> NineChecks.Hard.run(values);
      default -> NineChecks.WithTruth.run(values);
    }
    FreshJvms.report(start);
  }

  private static final class WithAssay {
    static void run(NineChecks values) {
      Check check = Check.standalone();
      NineChecks.Soft.run(values, check);
      check.assertAll();
    }
  }

  private static final class WithSoftAssertions {
    static void run(NineChecks values) {
      SoftAssertions softly = new SoftAssertions();
      NineChecks.Soft.run(values, softly);
      softly.assertAll();
    }
  }
}
