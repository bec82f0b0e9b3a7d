package com.shop.billing;

import dev.assay.annotations.GenerateAssertions;
import java.time.YearMonth;
import java.util.List;

@GenerateAssertions
public record Invoice(YearMonth month, List<Line> lines) {}
