package com.shop.pekko;

import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** One price, kept on several replicas. */
public final class PriceList {

  public sealed interface Command {}

  public record Price(int version, int cents) implements Command {}

  public record Get(ActorRef<Price> replyTo) implements Command {}

  private static final Price NONE = new Price(0, 0);

  private PriceList() {}

  /** Passes each new price to all replicas. */
  public static Behavior<Price> editor(List<ActorRef<Command>> replicas) {
    return Behaviors.receiveMessage(
        price -> {
          replicas.forEach(replica -> replica.tell(price));
          return Behaviors.same();
        });
  }

  /** Keeps whichever price came last, which need not be the same on all replicas. */
  public static Behavior<Command> keepingTheLast() {
    return replica(NONE, (held, offered) -> offered);
  }

  /** Keeps the highest version, in whatever order they come. */
  public static Behavior<Command> keepingTheNewest() {
    return replica(NONE, (held, offered) -> offered.version() > held.version() ? offered : held);
  }

  private static Behavior<Command> replica(Price held, BinaryOperator<Price> merge) {
    return Behaviors.receive(Command.class)
        .onMessage(Price.class, offered -> replica(merge.apply(held, offered), merge))
        .onMessage(
            Get.class,
            get -> {
              get.replyTo().tell(held);
              return Behaviors.same();
            })
        .build();
  }
}
