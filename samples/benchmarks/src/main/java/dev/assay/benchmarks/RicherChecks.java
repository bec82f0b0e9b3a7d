package dev.assay.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Check;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.StandardSoftAssertionsProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Four passing checks that do more than compare two values, one of them after navigation. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class RicherChecks {

  private record Item(String sku, int quantity) {}

  private final List<Item> items =
      List.of(new Item("tea", 2), new Item("cup", 1), new Item("pot", 1));
  private final Check check = Check.standalone();
  private final SoftAssertions softly = new SoftAssertions();

  @Benchmark
  public void assay() {
    soft(check);
  }

  @Benchmark
  public void hardAssertJ() {
    assertThat(items).doesNotHaveDuplicates().allMatch(item -> item.quantity() > 0);
    assertThat(items).extracting(Item::sku).containsExactlyInAnyOrder("cup", "pot", "tea");
    assertThat(items.get(0).sku()).matches("[a-z]+");
  }

  @Benchmark
  public void softAssertions() {
    soft(softly);
  }

  private void soft(StandardSoftAssertionsProvider soft) {
    soft.assertThat(items).doesNotHaveDuplicates().allMatch(item -> item.quantity() > 0);
    soft.assertThat(items).extracting(Item::sku).containsExactlyInAnyOrder("cup", "pot", "tea");
    soft.assertThat(items.get(0).sku()).matches("[a-z]+");
  }
}
