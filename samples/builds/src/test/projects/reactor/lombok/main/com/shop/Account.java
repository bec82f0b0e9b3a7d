package com.shop;

import dev.assay.annotations.GenerateAssertions;
import lombok.Value;

/** The name in exclude is only valid once Lombok has added the getters. */
@Value
@GenerateAssertions(exclude = "password")
public class Account {
  String owner;
  String password;
  boolean locked;
}
