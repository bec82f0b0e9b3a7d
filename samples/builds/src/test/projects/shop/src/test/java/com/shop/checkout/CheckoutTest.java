package com.shop.checkout;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.shop.Customer;
import com.shop.CustomerAssert;
import com.shop.Item;
import com.shop.ItemAssert;
import com.shop.Order;
import com.shop.OrderAssert;
import com.shop.Payment;
import com.shop.ShopAssertions;
import com.shop.ShopCheck;
import dev.assay.AssayExtension;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class CheckoutTest {
  private final Order order =
      new Order(
          "A-1",
          new Customer("Ann", "secret"),
          List.of(new Item("tea", 2), new Item("cup", 1)),
          new BigDecimal("11.90"));

  @Test
  void totalsTheBasket(ShopCheck check) {
    check.assertThat(order).hasId("A-1").hasTotal(new BigDecimal("11.9"));
    check.assertThat(order).customer().hasName("Ann");
    check.assertThat(order).items().first().sku().startsWith("te");
  }

  @Test
  void narrowsAPayment(ShopCheck check) {
    Payment payment = new Payment.Card("4242");
    check.assertThat(payment).asCard().hasLastDigits("4242");
  }

  @Test
  void matchesPartsOfAnOrder(ShopCheck check) {
    var annsOrder =
        OrderAssert.matching().withId("A-1").withCustomer(CustomerAssert.matching().withName("Ann"));
    check.so(order, annsOrder);
    check.assertThat(order.items()).haveExactly(1, ItemAssert.matching().withSku("tea"));
  }

  @Test
  void aHardAssertionThrows(ShopCheck check) {
    AssertionError error =
        assertThrows(
            AssertionError.class, () -> ShopAssertions.assertThat(order).customer().hasName("Anne"));
    check
        .assertThat(error.getMessage())
        .isEqualToIgnoringWhitespace(
            """
            [order.customer.name]
            expected: "Anne"
             but was: "Ann"
            """);
  }
}
