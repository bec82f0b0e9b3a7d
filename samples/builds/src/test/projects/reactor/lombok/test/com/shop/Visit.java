package com.shop;

import dev.assay.annotations.GenerateAssertions;
import java.util.List;
import lombok.Builder;
import lombok.Getter;
import lombok.Singular;

/** In the test sources, so Lombok and Assay work on it in the same compilation. */
@Getter
@Builder
@GenerateAssertions
public class Visit {
  private final Account account;
  @Singular private final List<String> pages;
}
