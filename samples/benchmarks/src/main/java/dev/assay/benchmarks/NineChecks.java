package dev.assay.benchmarks;

import com.google.common.truth.Truth;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.StandardSoftAssertionsProvider;

/** The same nine passing checks on seven assert types, for each library. */
final class NineChecks {

  // Not constants, so that the JIT compiler cannot work out the results.
  String text = "green tea";
  int number = 42;
  boolean flag = true;
  List<String> list = List.of("tea", "cup");
  Map<String, Integer> map = Map.of("tea", 2);
  Optional<String> optional = Optional.of("tea");
  BigDecimal amount = new BigDecimal("11.90");

  /** Each library has its own class, so that loading one does not load another. */
  static final class Hard {
    static void run(NineChecks values) {
      Assertions.assertThat(values.text).startsWith("green").endsWith("tea");
      Assertions.assertThat(values.number).isEqualTo(42);
      Assertions.assertThat(values.flag).isTrue();
      Assertions.assertThat(values.list).hasSize(2).contains("cup");
      Assertions.assertThat(values.map).containsEntry("tea", 2);
      Assertions.assertThat(values.optional).isPresent();
      Assertions.assertThat(values.amount).isGreaterThan(BigDecimal.TEN);
    }

    private Hard() {}
  }

  static final class Soft {
    static void run(NineChecks values, StandardSoftAssertionsProvider check) {
      check.assertThat(values.text).startsWith("green").endsWith("tea");
      check.assertThat(values.number).isEqualTo(42);
      check.assertThat(values.flag).isTrue();
      check.assertThat(values.list).hasSize(2).contains("cup");
      check.assertThat(values.map).containsEntry("tea", 2);
      check.assertThat(values.optional).isPresent();
      check.assertThat(values.amount).isGreaterThan(BigDecimal.TEN);
    }

    private Soft() {}
  }

  static final class WithTruth {
    static void run(NineChecks values) {
      Truth.assertThat(values.text).startsWith("green");
      Truth.assertThat(values.text).endsWith("tea");
      Truth.assertThat(values.number).isEqualTo(42);
      Truth.assertThat(values.flag).isTrue();
      Truth.assertThat(values.list).hasSize(2);
      Truth.assertThat(values.list).contains("cup");
      Truth.assertThat(values.map).containsEntry("tea", 2);
      Truth.assertThat(values.optional).isPresent();
      Truth.assertThat(values.amount).isGreaterThan(BigDecimal.TEN);
    }

    private WithTruth() {}
  }
}
