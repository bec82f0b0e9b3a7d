package dev.assay.pekko.internal.bridge;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystemImpl;
import org.apache.pekko.actor.CoordinatedShutdown$;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.jspecify.annotations.Nullable;

/** One actor system, which serves one session after another for as long as they leave it clean. */
final class SimulatedSystem {

  /** Pekko makes the scheduler and the provider by reflection, with no room for an argument. */
  private static final ThreadLocal<@Nullable SimulatedSystem> BOOTING = new ThreadLocal<>();

  final Backstage backstage = new Backstage();
  private final Config config;
  private final Set<ActorRef> residents = Collections.newSetFromMap(new IdentityHashMap<>());
  private volatile @Nullable Session session;
  private @Nullable ActorSystemImpl classic;
  private @Nullable Extensions extensions;
  private boolean booting;
  private boolean spoilt;
  private boolean reusable;

  SimulatedSystem(Config config) {
    this.config = config;
  }

  static SimulatedSystem beingBooted() {
    SimulatedSystem system = BOOTING.get();
    if (system == null) {
      throw new IllegalStateException(
          "The configuration of a PekkoHarness cannot start another actor system");
    }
    return system;
  }

  void serve(Session next) {
    session = next;
    reusable = false;
    if (classic == null) {
      boot();
    }
    provider().restartNames();
  }

  private void boot() {
    BOOTING.set(this);
    booting = true;
    backstage.open();
    try {
      classic = (ActorSystemImpl) org.apache.pekko.actor.ActorSystem.create("assay", config);
      Events.subscribe(this);
      // Its actor starts on first use, and would then count as left behind by a schedule.
      requireNonNull(typed().eventStream());
      backstage.drain();
      extensions = new Extensions(classic, typed());
    } finally {
      backstage.close();
      booting = false;
      BOOTING.remove();
    }
  }

  Session session() {
    return requireNonNull(session);
  }

  ActorSystemImpl classic() {
    return requireNonNull(classic);
  }

  ActorSystem<Void> typed() {
    return Adapter.toTyped(classic());
  }

  SimulatedProvider provider() {
    return (SimulatedProvider) classic().provider();
  }

  boolean isBooting() {
    return booting;
  }

  boolean isUp() {
    return extensions != null;
  }

  /** Takes note of an actor that starts with the system, and so outlives a session. */
  void addResident(ActorRef actor) {
    residents.add(actor);
  }

  boolean isResident(ActorRef actor) {
    return residents.contains(actor);
  }

  /** Keeps the system from serving another session. */
  void spoil() {
    spoilt = true;
  }

  /** Ends a session whose actors have stopped. */
  void keepIfClean() {
    reusable =
        !spoilt
            && residents.stream().noneMatch(Cells::isTerminated)
            && requireNonNull(extensions).areClean();
    if (!reusable) {
      terminate();
    }
  }

  boolean isReusable() {
    return reusable;
  }

  /** There is no thread to stop, but an extension may have something to release. */
  void terminate() {
    reusable = false;
    backstage.open();
    try {
      if (classic().hasExtension(CoordinatedShutdown$.MODULE$)) {
        classic().terminate();
        backstage.drain();
      }
      classic().finalTerminate();
      backstage.drain();
    } finally {
      backstage.close();
    }
  }
}
