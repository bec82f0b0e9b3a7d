package com.shop;

import dev.assay.annotations.GenerateAssertions;
import java.math.BigDecimal;
import java.util.List;

/** A basket that has been priced and paid for. */
@GenerateAssertions
public record Order(String id, Customer customer, List<Item> items, BigDecimal total) {}
