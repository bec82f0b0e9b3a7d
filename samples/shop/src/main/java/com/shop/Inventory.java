package com.shop;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.Behavior;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Keeps the stock. Reserved goods go back on the shelf unless the order is confirmed in time. */
public final class Inventory implements Behavior<Inventory.Command> {

  public static final Duration RESERVATION_TIME = Duration.ofMinutes(15);

  /** What the inventory can be told. */
  public sealed interface Command {}

  /** Holds all of the goods or none, and replies whether it did. */
  public record Reserve(String orderId, Map<String, Integer> goods, ActorRef<Boolean> replyTo)
      implements Command {}

  /** Makes a reservation final, and replies whether it was still held. */
  public record Confirm(String orderId, ActorRef<Boolean> replyTo) implements Command {}

  /** Replies with how many pieces are on the shelf. */
  public record Count(String sku, ActorRef<Integer> replyTo) implements Command {}

  private record Expire(Reserve reservation) implements Command {}

  private final Map<String, Integer> shelf;
  private final Map<String, Reserve> reservations = new HashMap<>();

  public Inventory(Map<String, Integer> stock) {
    shelf = new HashMap<>(stock);
  }

  @Override
  public void onMessage(ActorContext<Command> context, Command command) {
    if (command instanceof Reserve reserve) {
      reserve.replyTo().tell(reserve(context, reserve));
    } else if (command instanceof Confirm confirm) {
      confirm.replyTo().tell(reservations.remove(confirm.orderId()) != null);
    } else if (command instanceof Count count) {
      count.replyTo().tell(shelf.getOrDefault(count.sku(), 0));
    } else if (command instanceof Expire expire
        && reservations.remove(expire.reservation().orderId(), expire.reservation())) {
      expire.reservation().goods().forEach((sku, count) -> shelf.merge(sku, count, Integer::sum));
    }
  }

  private boolean reserve(ActorContext<Command> context, Reserve reserve) {
    boolean inStock =
        reserve.goods().entrySet().stream()
            .allMatch(line -> shelf.getOrDefault(line.getKey(), 0) >= line.getValue());
    if (!inStock || reservations.putIfAbsent(reserve.orderId(), reserve) != null) {
      return false;
    }
    reserve.goods().forEach((sku, count) -> shelf.merge(sku, -count, Integer::sum));
    context.schedule(RESERVATION_TIME, new Expire(reserve));
    return true;
  }
}
