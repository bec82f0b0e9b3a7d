package com.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

/** Prices a basket: list price, less 10% for members, plus 19% VAT. */
public final class Pricing {

  private static final BigDecimal MEMBER_RATE = new BigDecimal("0.90");
  private static final BigDecimal WITH_VAT = new BigDecimal("1.19");

  private final Map<String, BigDecimal> prices;

  public Pricing(Map<String, BigDecimal> prices) {
    this.prices = Map.copyOf(prices);
  }

  public Order price(String orderId, Basket basket) {
    List<Item> items =
        basket.getQuantities().entrySet().stream()
            .map(line -> new Item(line.getKey(), line.getValue(), priceOf(line.getKey())))
            .toList();
    BigDecimal rate = basket.getCustomer().member() ? MEMBER_RATE.multiply(WITH_VAT) : WITH_VAT;
    // Rounding each line, and not the sum, can cost a cent. A TODO in PricingTest tracks that.
    BigDecimal total =
        items.stream()
            .map(item -> item.price().multiply(BigDecimal.valueOf(item.quantity())))
            .map(net -> net.multiply(rate).setScale(2, RoundingMode.HALF_UP))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Order(orderId, basket.getCustomer(), items, total);
  }

  private BigDecimal priceOf(String sku) {
    BigDecimal price = prices.get(sku);
    if (price == null) {
      throw new IllegalArgumentException("No price for " + sku);
    }
    return price;
  }
}
