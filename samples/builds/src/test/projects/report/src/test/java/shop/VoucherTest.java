package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Does not use Assay, and runs after every class that does. */
class VoucherTest {
  @Test
  void ignoresCase() {
    assertEquals("TEA", "tea".toUpperCase());
  }
}
