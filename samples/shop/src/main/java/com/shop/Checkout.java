package com.shop;

import dev.assay.actors.ActorRef;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Turns a basket into an order: reserve the goods, take the payment, confirm. */
public final class Checkout {

  private final Pricing pricing;
  private final ActorRef<Inventory.Command> inventory;
  private final Function<Order, CompletableFuture<Void>> payment;

  public Checkout(
      Pricing pricing,
      ActorRef<Inventory.Command> inventory,
      Function<Order, CompletableFuture<Void>> payment) {
    this.pricing = pricing;
    this.inventory = inventory;
    this.payment = payment;
  }

  /** Gives no order if the goods are sold out, or if paying outlasts their reservation. */
  public CompletableFuture<Optional<Order>> place(String orderId, Basket basket) {
    Order order = pricing.price(orderId, basket);
    Map<String, Integer> goods = Map.copyOf(basket.getQuantities());
    return inventory
        .<Boolean>ask(replyTo -> new Inventory.Reserve(orderId, goods, replyTo))
        .thenCompose(held -> held ? payAndConfirm(order) : CompletableFuture.completedFuture(false))
        .thenApply(confirmed -> confirmed ? Optional.of(order) : Optional.empty());
  }

  private CompletableFuture<Boolean> payAndConfirm(Order order) {
    return payment
        .apply(order)
        .thenCompose(paid -> inventory.ask(replyTo -> new Inventory.Confirm(order.id(), replyTo)));
  }
}
