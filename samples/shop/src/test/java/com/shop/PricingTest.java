package com.shop;

import static com.shop.Shop.ANN;
import static com.shop.Shop.BOB;
import static com.shop.Shop.PRICING;

import dev.assay.AssayExtension;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class PricingTest {

  @Test
  void totalsTheBasket(ShopCheck check) {
    Order order = Shop.teaOrder();

    check.mustAll().notNull(order);
    check
        .assertThat(order)
        .hasId("A-1")
        .hasTotal(new BigDecimal("11.90"))
        .customer()
        .hasName("Ann");
    check.assertThat(order).items().first().hasSku("green_tea").hasQuantity(2);
    check.assertThat(order.items()).haveExactly(1, ItemAssert.matching().withSku("cup"));
  }

  @Test
  void givesMembersADiscount(ShopCheck check) {
    Order order = PRICING.price("B-1", new Basket(BOB).add("cup", 2));

    check.assertThat(order).hasTotal(new BigDecimal("10.71"));
  }

  @Test
  void roundsVatOnce(ShopCheck check) {
    Order order = PRICING.price("A-2", new Basket(ANN).add("green_tea", 1).add("spoon", 1));

    check.assertThat(order.items()).extracting(Item::sku).containsExactly("green_tea", "spoon");
    check.todo("VAT is rounded per line").assertThat(order).hasTotal(new BigDecimal("3.57"));
  }

  @Test
  void refusesAnUnknownArticle(ShopCheck check) {
    check
        .assertThatIllegalArgumentException()
        .isThrownBy(() -> PRICING.price("A-3", new Basket(ANN).add("pot", 1)))
        .withMessage("No price for pot");
  }
}
