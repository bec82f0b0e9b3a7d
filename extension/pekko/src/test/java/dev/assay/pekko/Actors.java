package dev.assay.pekko;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** Small behaviours that the tests share. */
final class Actors {

  record Ping(String text, ActorRef<String> replyTo) {}

  private Actors() {}

  static Ping ping(ActorRef<String> replyTo) {
    return new Ping("ping", replyTo);
  }

  static Behavior<Ping> echo() {
    return on((context, ping) -> ping.replyTo().tell(ping.text()));
  }

  static <M> Behavior<M> on(BiConsumer<ActorContext<M>, M> handler) {
    return Behaviors.receive(
        (context, message) -> {
          handler.accept(context, message);
          return Behaviors.same();
        });
  }

  /** Runs the setup, and then passes every message on. */
  static Behavior<String> relay(ActorRef<String> to, Consumer<ActorContext<String>> setup) {
    return Behaviors.setup(
        context -> {
          setup.accept(context);
          return on((same, message) -> to.tell(message));
        });
  }

  /** Throws on "boom", stops on "stop", and otherwise tells how many messages it has had. */
  static Behavior<String> fragile(ActorRef<String> to) {
    return Behaviors.setup(
        context -> {
          int[] count = {0};
          return Behaviors.receiveMessage(
              message -> {
                if (message.equals("boom")) {
                  throw new IllegalStateException("boom");
                }
                to.tell(message + " " + ++count[0]);
                return message.equals("stop") ? Behaviors.stopped() : Behaviors.same();
              });
        });
  }

  /** Tells its own name for each message. */
  static Behavior<String> named(ActorRef<String> to) {
    return on((context, message) -> to.tell(context.getSelf().path().name()));
  }

  static String outcome(String value, Throwable failure) {
    return failure == null ? value : failure.getClass().getSimpleName();
  }
}
