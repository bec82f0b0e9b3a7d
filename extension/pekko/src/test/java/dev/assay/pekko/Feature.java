package dev.assay.pekko;

import static dev.assay.pekko.Actors.echo;
import static dev.assay.pekko.Actors.fragile;
import static dev.assay.pekko.Actors.named;
import static dev.assay.pekko.Actors.on;
import static dev.assay.pekko.Actors.relay;
import static java.time.Duration.ofSeconds;

import dev.assay.pekko.Actors.Ping;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Routers;
import org.apache.pekko.actor.typed.receptionist.Receptionist;
import org.apache.pekko.actor.typed.receptionist.ServiceKey;
import org.apache.pekko.stream.javadsl.Source;

/** One small program for each feature of Pekko, with what it must report in arrival order. */
@SuppressWarnings(
    "ImmutableEnumChecker") // The list is unmodifiable, and the programs keep no state.
enum Feature {
  TIMERS(Feature::timers, "rate", "delay", "once", "rate", "rate", "delay"),
  RECEIVE_TIMEOUT(Feature::receiveTimeout, "hello", "idle", "idle"),
  ASK(Feature::ask, "a", "b", "TimeoutException"),
  PIPE_TO_SELF(Feature::pipeToSelf, "ready", "computed", "CompletionException"),
  STASH(Feature::stash, "first", "second", "third"),
  DEATH_WATCH(Feature::deathWatch, "stop 1", "w0", "w1", "w2", "w3", "w4", "w5"),
  RESTART(Feature::restart, "a 1", "b 2", "c 1"),
  ROUND_ROBIN(Feature::roundRobin, "$a", "$b", "$c", "$a"),
  RANDOM_ROUTER(Feature::randomRouter, "routed", "routed", "routed"),
  BACK_OFF(Feature::backOff, "after 1"),
  RECEPTIONIST(Feature::receptionist, "6 listed"),
  STREAM(Feature::stream, "1", "2", "3");

  final List<String> reports;
  private final BiConsumer<PekkoHarness, ActorRef<String>> program;

  Feature(BiConsumer<PekkoHarness, ActorRef<String>> program, String... reports) {
    this.program = program;
    this.reports = List.of(reports);
  }

  List<String> play(PekkoHarness run) {
    PekkoProbe<String> out = run.probe("out");
    program.accept(run, out.ref());
    run.advance(ofSeconds(25));
    return out.receiveAll();
  }

  /** Plays all at once, so that each one's steps depend on all the others'. */
  static void playAll(PekkoHarness run) {
    ActorRef<String> out = run.<String>probe("out").ref();
    for (Feature feature : values()) {
      feature.program.accept(run, out);
    }
    run.advance(ofSeconds(25));
  }

  private static void timers(PekkoHarness run, ActorRef<String> out) {
    run.spawn(
        "clock",
        Behaviors.<String>withTimers(
            timers -> {
              timers.startTimerAtFixedRate("rate", ofSeconds(7));
              timers.startTimerWithFixedDelay("delay", ofSeconds(11));
              timers.startSingleTimer("once", ofSeconds(12));
              timers.startSingleTimer("cancelled", ofSeconds(1));
              timers.cancel("cancelled");
              return relay(out, context -> {});
            }));
  }

  private static void receiveTimeout(PekkoHarness run, ActorRef<String> out) {
    run.spawn("waiter", relay(out, context -> context.setReceiveTimeout(ofSeconds(10), "idle")))
        .tell("hello");
  }

  private static void ask(PekkoHarness run, ActorRef<String> out) {
    ActorRef<Ping> echo = run.spawn("echo", echo());
    ActorRef<Ping> mute = run.spawn("mute", Behaviors.ignore());
    asker(run, "a", echo, out);
    asker(run, "b", echo, out);
    asker(run, "c", mute, out);
  }

  static ActorRef<String> asker(
      PekkoHarness run, String name, ActorRef<Ping> target, ActorRef<String> out) {
    return run.spawn(
        name,
        relay(
            out,
            context ->
                context.ask(
                    String.class,
                    target,
                    ofSeconds(3),
                    replyTo -> new Ping(name, replyTo),
                    Actors::outcome)));
  }

  private static void pipeToSelf(PekkoHarness run, ActorRef<String> out) {
    run.spawn(
        "piper",
        relay(
            out,
            context -> {
              var pool = context.getExecutionContext();
              context.pipeToSelf(CompletableFuture.completedFuture("ready"), Actors::outcome);
              context.pipeToSelf(
                  CompletableFuture.supplyAsync(() -> "computed", pool), Actors::outcome);
              context.pipeToSelf(
                  CompletableFuture.supplyAsync(() -> "".substring(1), pool), Actors::outcome);
            }));
  }

  private static void stash(PekkoHarness run, ActorRef<String> out) {
    Behavior<String> closed =
        Behaviors.withStash(
            10,
            stash ->
                Behaviors.receiveMessage(
                    message -> {
                      if (message.equals("open")) {
                        return stash.unstashAll(on((context, next) -> out.tell(next)));
                      }
                      stash.stash(message);
                      return Behaviors.same();
                    }));
    ActorRef<String> gate = run.spawn("gate", closed);
    run.spawn("opener", relay(out, context -> gate.tell("open")));
    tell(gate, "first", "second", "third");
  }

  private static void deathWatch(PekkoHarness run, ActorRef<String> out) {
    ActorRef<String> victim = run.spawn("victim", fragile(out));
    for (int i = 0; i < 6; i++) {
      String name = "w" + i;
      run.spawn(name, relay(out, context -> context.watchWith(victim, name)));
    }
    victim.tell("stop");
  }

  private static void restart(PekkoHarness run, ActorRef<String> out) {
    Behavior<String> supervised =
        Behaviors.supervise(fragile(out)).onFailure(SupervisorStrategy.restart());
    tell(run.spawn("worker", supervised), "a", "b", "boom", "c");
  }

  private static void roundRobin(PekkoHarness run, ActorRef<String> out) {
    tell(run.spawn("pool", Routers.pool(3, named(out))), "1", "2", "3", "4");
  }

  private static void randomRouter(PekkoHarness run, ActorRef<String> out) {
    Behavior<String> pool = Routers.pool(5, relay(out, context -> {})).withRandomRouting();
    tell(run.spawn("lottery", pool), "routed", "routed", "routed");
  }

  private static void backOff(PekkoHarness run, ActorRef<String> out) {
    SupervisorStrategy later = SupervisorStrategy.restartWithBackoff(ofSeconds(2), ofSeconds(9), 1);
    tell(run.spawn("patient", Behaviors.supervise(fragile(out)).onFailure(later)), "boom", "after");
  }

  private static void receptionist(PekkoHarness run, ActorRef<String> out) {
    ServiceKey<String> key = ServiceKey.create(String.class, "service");
    for (int i = 0; i < 6; i++) {
      ActorRef<String> service = run.spawn("s" + i, Behaviors.ignore());
      run.system().receptionist().tell(Receptionist.register(key, service));
    }
    ActorRef<Receptionist.Listing> client =
        run.spawn(
            "client",
            on(
                (context, listing) -> {
                  var services = listing.getServiceInstances(key);
                  String order =
                      services.stream().map(s -> s.path().name()).collect(Collectors.joining());
                  services.forEach(service -> service.tell(order));
                  out.tell(services.size() + " listed");
                }));
    run.system().receptionist().tell(Receptionist.find(key, client));
  }

  private static void stream(PekkoHarness run, ActorRef<String> out) {
    Source.from(List.of("1", "2", "3", "4"))
        .throttle(1, ofSeconds(12))
        .async()
        .runForeach(out::tell, run.system());
  }

  static void tell(ActorRef<String> actor, String... messages) {
    for (String message : messages) {
      actor.tell(message);
    }
  }
}
