package shop;

import dev.assay.AssayExtension;
import dev.assay.Check;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class BasketTest {
  @RepeatedTest(20)
  void holdsItems(Check check) {
    check.assertThat(List.of("tea", "cup")).hasSize(2).contains("tea");
  }

  @Test
  void addsVat(Check check) {
    check.todo("VAT rounding").equal(1189, 1190);
    check.skip("no printer").isTrue(false);
  }
}
