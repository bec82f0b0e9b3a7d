package com.shop;

import dev.assay.annotations.GenerateAssertions;

@GenerateAssertions
public sealed interface Payment {
  record Card(String lastDigits) implements Payment {}

  record Voucher(String code) implements Payment {}
}
