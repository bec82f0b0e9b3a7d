package com.shop;

import dev.assay.annotations.GenerateAssertions;
import java.math.BigDecimal;

/** One line of an order. The price is for one piece, before VAT. */
@GenerateAssertions
public record Item(String sku, int quantity, BigDecimal price) {}
