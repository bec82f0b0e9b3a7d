package com.shop;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/** What the tests have in common. */
final class Shop {

  static final Customer ANN = new Customer("Ann", false, Optional.empty());
  static final Customer BOB = new Customer("Bob", true, Optional.of("bob@example.com"));
  static final Pricing PRICING =
      new Pricing(
          Map.of(
              "green_tea", new BigDecimal("2.50"),
              "cup", new BigDecimal("5.00"),
              "spoon", new BigDecimal("0.50")));

  private Shop() {}

  /** Two packs of tea and a cup, for Ann. */
  static Order teaOrder() {
    return PRICING.price("A-1", new Basket(ANN).add("green_tea", 2).add("cup", 1));
  }
}
