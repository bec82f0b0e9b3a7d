package com.shop;

import dev.assay.AssayExtension;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The README's example. It fails on purpose, so only {@link OrderExampleTest} runs it. */
@ExtendWith(AssayExtension.class)
class OrderExample {
  @Test
  void totalsTheBasket(ShopCheck check) { // generated from @GenerateAssertions record Order(..)
    Order order = Shop.teaOrder();
    check.assertThat(order).hasId("A-1").customer().hasName("Anne");
    check.assertThat(order.items()).extracting(Item::sku).contains("green-tea");
    check.todo("no discount yet").assertThat(order).hasTotal(BigDecimal.TEN);
  }
}
