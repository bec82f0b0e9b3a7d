package com.shop.pekko;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Pays deposits into an account. */
public final class Till {

  public record Deposit(int amount) {}

  private Till() {}

  /** Reads the balance and writes it back, and so loses a deposit made in between. */
  public static Behavior<Deposit> readingThenWriting(ActorRef<Account.Command> account) {
    return Behaviors.receive(
        (context, deposit) -> {
          Behavior<Integer> writer =
              Behaviors.receiveMessage(
                  balance -> {
                    account.tell(new Account.Write(balance + deposit.amount()));
                    return Behaviors.stopped();
                  });
          account.tell(new Account.Read(context.spawnAnonymous(writer)));
          return Behaviors.same();
        });
  }

  /** Leaves the sum to the account. */
  public static Behavior<Deposit> adding(ActorRef<Account.Command> account) {
    return Behaviors.receiveMessage(
        deposit -> {
          account.tell(new Account.Add(deposit.amount()));
          return Behaviors.same();
        });
  }
}
