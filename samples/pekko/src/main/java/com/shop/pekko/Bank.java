package com.shop.pekko;

import java.util.HashSet;
import java.util.Set;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Charges a card once for each payment id. */
public final class Bank {

  public record Charge(String paymentId, int amount, ActorRef<String> replyTo) {}

  private Bank() {}

  /** Tells the statement of each amount that it takes. */
  public static Behavior<Charge> create(ActorRef<Integer> statement) {
    return Behaviors.setup(
        context -> {
          Set<String> paid = new HashSet<>();
          return Behaviors.receiveMessage(
              charge -> {
                if (paid.add(charge.paymentId())) {
                  statement.tell(charge.amount());
                }
                charge.replyTo().tell(charge.paymentId());
                return Behaviors.same();
              });
        });
  }
}
