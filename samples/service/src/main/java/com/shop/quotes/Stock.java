package com.shop.quotes;

import dev.assay.annotations.GenerateAssertions;
import java.math.BigDecimal;

/** What the warehouse knows of an article. */
@GenerateAssertions
public record Stock(String sku, int available, BigDecimal unitPrice) {}
