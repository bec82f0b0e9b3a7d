package com.shop;

import dev.assay.annotations.GenerateAssertions;

@GenerateAssertions
public record Item(String sku, int quantity) {}
