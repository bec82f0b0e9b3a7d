package dev.assay.pekko.internal.rewrite;

import java.util.List;

/**
 * A class to rewrite, with the classes nested in it if it is optional.
 *
 * @param neighbour a class of the same package, through which the new bytes can be defined
 * @param feature what would be out of control without it
 * @param required false if only some modules or versions of Pekko have it
 */
record Target(String name, String neighbour, Edit edit, String feature, boolean required) {

  private static final String PEKKO = "org/apache/pekko/";
  private static final String TYPED = PEKKO + "actor/typed/";

  static final List<Target> ALL =
      List.of(
          required(
              "scala/concurrent/impl/FutureConvertersImpl$CF",
              "FutureConvertersImpl",
              Edit.FUTURE,
              "ask in the Java API"),
          required("scala/concurrent/Await$", "CanAwait", Edit.AWAIT, "Await"),
          sources("scala/concurrent/duration/Deadline", "DurationConversions", "restart limits"),
          sources("scala/concurrent/duration/Deadline$", "DurationConversions", "restart limits"),
          sources(PEKKO + "actor/ActorCell$", "Cancellable", "watcher and receptionist order"),
          sources(TYPED + "internal/RestartSupervisor$", "InternalMessage", "back-off jitter"),
          sources(
              TYPED + "internal/routing/RoutingLogics$RandomLogic",
              "RoutingLogic",
              "random routers"),
          required(TYPED + "Behavior$", "Signal", Edit.THROWS, "failures under supervision"),
          required(TYPED + "internal/ActorContextImpl", "InternalMessage", Edit.PIPE, "pipeToSelf"),
          required(PEKKO + "pattern/PromiseActorRef", "FutureRef", Edit.ASK, "replies to an ask"),
          optional(PEKKO + "pattern/RetrySupport$", "FutureRef", "retry jitter"),
          optional(PEKKO + "pattern/BackoffSupervisor$", "FutureRef", "back-off jitter"),
          optional(PEKKO + "pattern/CircuitBreaker$Open$", "FutureRef", "circuit breakers"),
          optional(PEKKO + "actor/ChildRestartStats", "Cancellable", "classic restart limits"),
          optional(PEKKO + "routing/RandomRoutingLogic", "Routee", "classic random routers"),
          optional(PEKKO + "util/NanoTimeTokenBucket", "TokenBucket", "stream throttling"),
          optional(PEKKO + "stream/impl/Timers", "Buffer", "stream timeouts"),
          optional(PEKKO + "stream/impl/fusing/Delay", "GraphStages", "stream delays"),
          optional(PEKKO + "stream/impl/fusing/DropWithin", "GraphStages", "dropWithin"));

  private static Target required(String name, String neighbour, Edit edit, String feature) {
    return new Target(name, beside(name, neighbour), edit, feature, true);
  }

  private static Target sources(String name, String neighbour, String feature) {
    return required(name, neighbour, Edit.SOURCES, feature);
  }

  private static Target optional(String name, String neighbour, String feature) {
    return new Target(name, beside(name, neighbour), Edit.SOURCES, feature, false);
  }

  private static String beside(String name, String neighbour) {
    return (name.substring(0, name.lastIndexOf('/') + 1) + neighbour).replace('/', '.');
  }
}
