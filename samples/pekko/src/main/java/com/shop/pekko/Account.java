package com.shop.pekko;

import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** A customer's credit. */
public final class Account {

  public sealed interface Command {}

  public record Read(ActorRef<Integer> replyTo) implements Command {
    @Override
    public String toString() {
      return "Read";
    }
  }

  public record Write(int balance) implements Command {}

  public record Add(int amount) implements Command {}

  private Account() {}

  public static Behavior<Command> create() {
    return holding(0);
  }

  private static Behavior<Command> holding(int balance) {
    return Behaviors.receive(Command.class)
        .onMessage(
            Read.class,
            read -> {
              read.replyTo().tell(balance);
              return Behaviors.same();
            })
        .onMessage(Write.class, write -> holding(write.balance()))
        .onMessage(Add.class, add -> holding(balance + add.amount()))
        .build();
  }
}
