package shop;

import dev.assay.AssayExtension;
import dev.assay.Check;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class StockTest {
  private static int attempts;

  @BeforeAll
  static void opens(Check check) {
    check.isTrue(true);
  }

  @Test
  void reserves(Check check) {
    check.notNull("tea");
    check.isTrue(++attempts > Integer.getInteger("failures", 0));
  }
}
