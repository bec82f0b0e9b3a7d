package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Does not use Assay, and runs before every class that does. */
class AddressTest {
  @Test
  void trims() {
    assertEquals("Oslo", " Oslo ".strip());
  }
}
