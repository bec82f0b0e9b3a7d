package com.shop;

import dev.assay.annotations.GenerateAssertions;
import java.util.Optional;

/** Who is buying. Members get a discount. */
@GenerateAssertions
public record Customer(String name, boolean member, Optional<String> email) {}
