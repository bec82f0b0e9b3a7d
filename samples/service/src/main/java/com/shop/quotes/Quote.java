package com.shop.quotes;

import dev.assay.annotations.GenerateAssertions;
import java.math.BigDecimal;

/** The price of some of an article, and whether that many can ship now. */
@GenerateAssertions
public record Quote(String sku, int quantity, BigDecimal total, boolean inStock) {

  static Quote of(Stock stock, int quantity) {
    BigDecimal total = stock.unitPrice().multiply(BigDecimal.valueOf(quantity));
    return new Quote(stock.sku(), quantity, total, quantity <= stock.available());
  }
}
