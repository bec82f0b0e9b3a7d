package com.shop;

import com.shop.stock.Item;
import dev.assay.annotations.GenerateAssertions;
import java.util.List;

@GenerateAssertions
public record Order(String id, List<Item> items) {}
