package com.shop;

import dev.assay.annotations.GenerateAssertions;

@GenerateAssertions(include = "initial", exclude = "password")
public record Customer(String name, String password) {
  public char initial() {
    return name.charAt(0);
  }
}
