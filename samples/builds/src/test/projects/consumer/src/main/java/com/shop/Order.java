package com.shop;

import dev.assay.annotations.GenerateAssertions;
import java.util.List;

@GenerateAssertions
public record Order(String id, Customer customer, List<String> skus) {}
