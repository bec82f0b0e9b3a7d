package com.shop;

import dev.assay.AssayExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class BasketTest {

  private final Basket basket = new Basket(Shop.BOB);

  @Test
  void startsEmpty(ShopCheck check) {
    check.assertThat(basket).isEmpty().customer().isMember().hasEmail("bob@example.com");
  }

  @Test
  void addsUpTheSameArticle(ShopCheck check) {
    basket.add("cup", 1).add("cup", 2);

    check.assertThat(basket).isNotEmpty().hasQuantitiesEntry("cup", 3);
  }

  @Test
  void refusesToAddNothing(ShopCheck check) {
    check.assertThatThrownBy(() -> basket.add("cup", 0)).hasMessage("Cannot add 0 of cup");
    check.assertThat(basket).isEmpty();
  }
}
