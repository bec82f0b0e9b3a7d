package dev.assay.internal.ledger;

import java.util.List;

/** An error that knows the deliveries that led to it, so that the report can draw them. */
public interface Traced {

  /** One step of a failing schedule. A marked step is one that the failure depends on. */
  record Delivery(int number, String from, String to, String message, boolean marked) {}

  List<Delivery> deliveries();
}
