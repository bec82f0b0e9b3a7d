package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/**
 * How a compilation ended.
 *
 * @param messages each diagnostic as {@code ERROR Order.java:3 text}
 */
record Outcome(boolean succeeded, List<String> messages) {
  void assertClean() {
    assertThat(messages).isEmpty();
    assertThat(succeeded).as("the compilation succeeded").isTrue();
  }

  void assertFailedWith(String... expected) {
    assertThat(messages).containsExactlyInAnyOrder(expected);
    assertThat(succeeded).as("the compilation succeeded").isFalse();
  }
}
