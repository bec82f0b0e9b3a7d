package com.shop;

import static com.shop.Shop.ANN;
import static com.shop.Shop.BOB;
import static com.shop.Shop.PRICING;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Probe;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class CheckoutTest {

  private static final Map<String, Integer> ONE_CUP = Map.of("cup", 1);

  private static Basket cupFor(Customer customer) {
    return new Basket(customer).add("cup", 1);
  }

  private static Checkout checkoutAt(ActorRef<Inventory.Command> inventory) {
    return new Checkout(PRICING, inventory, order -> completedFuture(null));
  }

  private static <T> CompletableFuture<T> inOwnThread(
      Executor thread, Supplier<CompletableFuture<T>> work) {
    return completedFuture(null).thenComposeAsync(start -> work.get(), thread);
  }

  @Test
  void aReservationExpiresAfterFifteenMinutes(ActorHarness actors) {
    ActorRef<Inventory.Command> inventory = actors.spawn("inventory", new Inventory(ONE_CUP));
    Probe<Boolean> replies = actors.probe("replies");
    inventory.tell(new Inventory.Reserve("A-1", ONE_CUP, replies.ref()));
    replies.expect(true);

    actors.advance(Duration.ofMinutes(14));
    inventory.tell(new Inventory.Reserve("B-1", ONE_CUP, replies.ref()));
    replies.expect(false);

    actors.advance(Duration.ofMinutes(1));
    inventory.tell(new Inventory.Reserve("B-1", ONE_CUP, replies.ref()));
    replies.expect(true);
  }

  @Test
  void payingTooSlowlyLosesTheGoods(Check check, ActorHarness actors) {
    ActorRef<Inventory.Command> inventory = actors.spawn("inventory", new Inventory(ONE_CUP));
    CompletableFuture<Void> payment = new CompletableFuture<>();
    var placed = new Checkout(PRICING, inventory, order -> payment).place("A-1", cupFor(ANN));

    actors.advance(Duration.ofHours(1));
    payment.complete(null);

    check.assertThat(actors.await(placed)).isEmpty();
    check.equal(actors.await(inventory.<Integer>ask(to -> new Inventory.Count("cup", to))), 1);
  }

  @Test
  void theLastCupIsSoldOnce(Check check, ActorHarness actors) {
    actors.explore(
        run -> {
          Checkout checkout = checkoutAt(run.spawn("inventory", new Inventory(ONE_CUP)));
          var ann = inOwnThread(run.executor("ann"), () -> checkout.place("A-1", cupFor(ANN)));
          var bob = inOwnThread(run.executor("bob"), () -> checkout.place("B-1", cupFor(BOB)));

          check.notEqual(run.await(ann).isPresent(), run.await(bob).isPresent());
        });
  }

  @Test
  void theSameActorRunsOnRealThreads(ShopCheck check) {
    try (ActorSystem system = ActorSystem.create()) {
      Checkout checkout = checkoutAt(system.spawn("inventory", new Inventory(ONE_CUP)));

      Optional<Order> order = checkout.place("A-1", cupFor(ANN)).join();

      check.assertThat(order).hasValueSatisfying(OrderAssert.matching().withCustomer(ANN));
    }
  }
}
