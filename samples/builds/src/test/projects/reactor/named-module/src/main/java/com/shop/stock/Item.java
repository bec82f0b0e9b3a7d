package com.shop.stock;

import dev.assay.annotations.GenerateAssertions;

/** In a package that the module does not export. */
@GenerateAssertions
public record Item(String sku) {}
