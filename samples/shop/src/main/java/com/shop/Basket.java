package com.shop;

import dev.assay.annotations.GenerateAssertions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a customer has picked so far. */
@GenerateAssertions
public final class Basket {

  private final Customer customer;
  private final Map<String, Integer> quantities = new LinkedHashMap<>();

  public Basket(Customer customer) {
    this.customer = customer;
  }

  public Basket add(String sku, int quantity) {
    if (quantity <= 0) {
      throw new IllegalArgumentException("Cannot add " + quantity + " of " + sku);
    }
    quantities.merge(sku, quantity, Integer::sum);
    return this;
  }

  public Customer getCustomer() {
    return customer;
  }

  public Map<String, Integer> getQuantities() {
    return Collections.unmodifiableMap(quantities);
  }

  public boolean isEmpty() {
    return quantities.isEmpty();
  }
}
