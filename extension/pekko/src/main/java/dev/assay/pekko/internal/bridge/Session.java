package dev.assay.pekko.internal.bridge;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.schedule.Event;
import dev.assay.internal.schedule.Node;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.SimulationFailure;
import dev.assay.pekko.internal.rewrite.Hooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.ActorCell;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.internal.adapter.ActorRefAdapter;
import org.apache.pekko.actor.typed.internal.adapter.ActorRefFactoryAdapter;
import org.jspecify.annotations.Nullable;

/** The actors of one simulation: those of a test, or of one schedule. */
final class Session {

  final Simulation simulation;
  final Failures failures;
  final Strays strays;
  final Asks asks;
  final Chance chance;

  /** The actor whose code is on top of the stack. */
  @Nullable Inbox acting;

  private final Controls controls;
  private final IdentityHashMap<ActorRef, Inbox> inboxes = new IdentityHashMap<>();
  private final Map<String, Node> pools = new HashMap<>();
  private final List<ActorCell> started = new ArrayList<>();
  private @Nullable SimulatedSystem system;
  private boolean spawning;
  private boolean reachedResident;

  Session(Simulation simulation) {
    this.simulation = simulation;
    this.failures = new Failures(simulation);
    this.strays = new Strays(simulation);
    this.asks = new Asks(this);
    this.chance = new Chance(this);
    this.controls = new Controls(this);
    simulation.onFinish(Hooks::unbind);
  }

  /** Moves into a system, and starts it if it is new. */
  void open(SimulatedSystem home, boolean shared) {
    bind();
    system = home;
    home.serve(this);
    if (!shared) {
      home.spoil();
    }
    simulation.onFinish(home.backstage::close);
    simulation.onFinish(this::beginTearDown);
    simulation.onFinish(strays::settle);
  }

  boolean hasSystem() {
    return system != null && system.isUp();
  }

  SimulatedSystem system() {
    return requireNonNull(system);
  }

  boolean isBackstage() {
    return system != null && system.backstage.isOpen();
  }

  void bind() {
    Hooks.bind(controls);
  }

  /** Refuses a foreign thread and a simulation that is not running, and follows a moved test. */
  void enter() {
    if (!isBackstage()) {
      try {
        simulation.check();
      } catch (IllegalStateException refused) {
        strays.refused();
        throw refused;
      }
      bind();
    }
  }

  /** For callers whose errors Pekko would only log. A run that is under way has failed by then. */
  boolean tryEnter() {
    try {
      enter();
      return true;
    } catch (IllegalStateException | SimulationFailure refused) {
      return false;
    }
  }

  <M> org.apache.pekko.actor.typed.ActorRef<M> spawn(
      String name, Behavior<M> behavior, Props props) {
    org.apache.pekko.actor.typed.ActorRef<M> ref;
    spawning = true;
    try {
      ActorCell guardian = system().classic().guardian().underlying();
      ref = ActorRefFactoryAdapter.spawn(guardian, behavior, name, props, true);
    } finally {
      spawning = false;
    }
    requireNonNull(inboxes.get(ActorRefAdapter.toClassic(ref))).startForTest();
    simulation.verdict().throwIfFailed();
    return ref;
  }

  void started(ActorCell cell) {
    if (system().isBooting()) {
      system().addResident(cell.self());
    } else {
      started.add(cell);
      if (cell.self().path().name().startsWith("$") && system().isResident(cell.parent())) {
        system().spoil(); // Its parent would number the next schedule's anonymous actors on.
      }
    }
    Inbox inbox = inbox(cell);
    if (!spawning) {
      inbox.startLater();
    }
  }

  Inbox inbox(ActorCell cell) {
    return inboxes.computeIfAbsent(cell.self(), self -> new Inbox(this, cell));
  }

  @Nullable Inbox knownInbox(ActorRef actor) {
    return inboxes.get(actor);
  }

  /** Makes the node of an actor, on its first event. */
  Node nodeFor(ActorCell cell) {
    reachedResident |= system().isResident(cell.self());
    return simulation.node(Texts.name(cell), Node.Kind.ACTOR);
  }

  Node pool(String name) {
    return pools.computeIfAbsent(name, unused -> simulation.node(name, Node.Kind.POOL));
  }

  /** Tear-down takes one step, so that the watchdog covers it. */
  private void beginTearDown() {
    system().backstage.open();
    simulation.post(pool("tear-down"), Event.Kind.SYSTEM, "(stop all)", this::tearDown);
  }

  private void tearDown() {
    bind();
    SimulatedSystem home = system();
    for (ActorCell cell : List.copyOf(started)) {
      if (!cell.isTerminated() && home.isResident(cell.parent())) {
        cell.stop();
      }
    }
    home.backstage.drain();
    asks.forget();
    // After a failure, messages to the receptionist and its like are lost, not delivered.
    boolean lostMail = reachedResident && simulation.verdict().failure() != null;
    if (lostMail || !started.stream().allMatch(ActorCell::isTerminated)) {
      home.spoil();
    }
    home.keepIfClean();
  }
}
