package com.shop.pekko;

import java.time.Duration;
import java.util.function.IntFunction;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;

/** Takes the payment for one order, trying again if the bank is slow, and then stops. */
public final class Checkout extends AbstractBehavior<Checkout.Outcome> {

  /** How an attempt ended. */
  public enum Outcome {
    PAID,
    TIMED_OUT
  }

  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final int MAX_ATTEMPTS = 3;

  private final ActorRef<Bank.Charge> bank;
  private final int amount;
  private final IntFunction<String> paymentId;
  private int attempts;

  /** Takes a timeout for a refusal, and so charges twice if the reply was only late. */
  public static Behavior<Outcome> withNewIds(ActorRef<Bank.Charge> bank, String order, int amount) {
    return Behaviors.setup(context -> new Checkout(context, bank, amount, n -> order + "/" + n));
  }

  /** Lets the bank see that a second attempt is the same payment. */
  public static Behavior<Outcome> withOneId(ActorRef<Bank.Charge> bank, String order, int amount) {
    return Behaviors.setup(context -> new Checkout(context, bank, amount, n -> order));
  }

  private Checkout(
      ActorContext<Outcome> context,
      ActorRef<Bank.Charge> bank,
      int amount,
      IntFunction<String> paymentId) {
    super(context);
    this.bank = bank;
    this.amount = amount;
    this.paymentId = paymentId;
    charge();
  }

  private void charge() {
    String id = paymentId.apply(++attempts);
    getContext()
        .ask(
            String.class,
            bank,
            PATIENCE,
            replyTo -> new Bank.Charge(id, amount, replyTo),
            (receipt, failure) -> failure == null ? Outcome.PAID : Outcome.TIMED_OUT);
  }

  @Override
  public Receive<Outcome> createReceive() {
    return newReceiveBuilder().onAnyMessage(this::onOutcome).build();
  }

  private Behavior<Outcome> onOutcome(Outcome outcome) {
    if (outcome == Outcome.PAID || attempts == MAX_ATTEMPTS) {
      return Behaviors.stopped();
    }
    charge();
    return this;
  }
}
