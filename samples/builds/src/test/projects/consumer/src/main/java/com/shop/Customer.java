package com.shop;

import dev.assay.annotations.GenerateAssertions;

@GenerateAssertions
public record Customer(String name) {}
