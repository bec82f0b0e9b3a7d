package com.shop.checkout;

import com.shop.Order;
import com.shop.ShopCheck;
import com.shop.stock.Item;
import dev.assay.AssayExtension;
import dev.assay.Check;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class NamedModuleTest {
  private final Order order = new Order("A-1", List.of(new Item("tea")));

  @Test
  void assertionsAreGeneratedIntoTheModule(ShopCheck check) {
    check.equal(ShopCheck.class.getModule().getName(), "com.shop");
    check.assertThat(order).hasId("A-1").items().first().hasSku("tea");

    Check failing = Check.standalone();
    new ShopCheck(failing).assertThat(order).items().first().hasSku("cup").hasSku("pot");
    check.assertThat(failing.failures()).hasSize(2);
    check.assertThat(failing.failures().get(0).error()).hasMessageContaining("order.items[0].sku");
  }
}
