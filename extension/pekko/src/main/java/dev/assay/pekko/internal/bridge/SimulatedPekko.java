package dev.assay.pekko.internal.bridge;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.assay.fixture.FixtureContext;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.bridge.Host;
import dev.assay.internal.schedule.bridge.SimulatedHarness;
import dev.assay.internal.schedule.bridge.SimulatedProbe;
import dev.assay.internal.schedule.search.Stage;
import dev.assay.pekko.PekkoHarness;
import dev.assay.pekko.PekkoProbe;
import dev.assay.pekko.PekkoScenario;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.apache.pekko.actor.InternalActorRef;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.RecipientRef;
import org.apache.pekko.actor.typed.internal.adapter.ActorRefAdapter;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** The harness for Pekko. */
final class SimulatedPekko extends SimulatedHarness<PekkoScenario> implements PekkoHarness {

  private static final Duration ASK_TIMEOUT = Duration.ofMinutes(1);

  private Config settings = ConfigFactory.empty();
  private final Session session;

  private SimulatedPekko(Host host, Session session) {
    super(host, session.simulation);
    this.session = session;
  }

  static PekkoHarness open(FixtureContext context) {
    Host host = Host.open(context);
    return new SimulatedPekko(host, new Session(host.simulation()));
  }

  @Override
  protected Stage stage(PekkoScenario scenario) {
    return new ReusingStage(scenario);
  }

  /** Starts the system on first use, which a test that only explores never makes. */
  private Session started() {
    session.enter();
    if (!session.hasSystem()) {
      session.strays.watch();
      session.open(new SimulatedSystem(Configs.load(settings)), false);
    }
    return session;
  }

  @Override
  public ActorSystem<Void> system() {
    return started().system().typed();
  }

  @Override
  public <M> ActorRef<M> spawn(String name, Behavior<M> behavior) {
    return spawn(name, behavior, Props.empty());
  }

  @Override
  public <M> ActorRef<M> spawn(String name, Behavior<M> behavior, Props props) {
    requireNonNull(behavior, "behavior");
    requireNonNull(props, "props");
    return started().spawn(name, behavior, props);
  }

  @Override
  public <M> PekkoProbe<M> probe(String name) {
    return new ActorProbe<>(name);
  }

  @Override
  public <M, R> CompletionStage<R> ask(RecipientRef<M> actor, Function<ActorRef<R>, M> request) {
    return AskPattern.ask(actor, request::apply, ASK_TIMEOUT, system().scheduler());
  }

  @Override
  public void stop(ActorRef<?> actor) {
    session.enter();
    ActorRefAdapter.toClassic(actor).stop();
    awaitTermination(actor);
  }

  private void awaitTermination(ActorRef<?> actor) {
    InternalActorRef classic = ActorRefAdapter.toClassic(actor);
    simulation.await(classic::isTerminated, Texts.name(classic) + " to stop");
  }

  @Override
  public void allowFailure(Class<? extends Exception> type) {
    simulation.check();
    session.failures.allow(requireNonNull(type, "type"));
  }

  @Override
  public void configure(Config more) {
    simulation.check();
    if (session.hasSystem()) {
      throw new IllegalStateException(
          "The actor system has already started. Call configure(..) first, and outside any"
              + " scenario.");
    }
    settings = more.withFallback(settings);
  }

  /** Starting a system takes far longer than a schedule, so a clean one serves the next. */
  private final class ReusingStage implements Stage {
    private final PekkoScenario scenario;
    private final Config config = Configs.load(settings);
    private @Nullable SimulatedSystem system;

    ReusingStage(PekkoScenario scenario) {
      this.scenario = scenario;
    }

    @Override
    public void play(Simulation schedule, boolean fresh) throws Exception {
      Session run = new Session(schedule);
      run.failures.inherit(session.failures);
      if (system == null || fresh) {
        run.strays.watch();
      }
      if (system == null || fresh || !system.isReusable()) {
        release();
        system = new SimulatedSystem(config);
      }
      run.open(system, true);
      scenario.run(new SimulatedPekko(host, run));
    }

    private void release() {
      if (system != null && system.isReusable()) {
        system.terminate();
      }
    }

    @Override
    public void close() {
      release();
      if (session.hasSystem()) {
        session.bind();
      }
    }
  }

  private final class ActorProbe<M> extends SimulatedProbe<M> implements PekkoProbe<M> {
    private final ActorRef<M> ref;

    ActorProbe(String name) {
      super(SimulatedPekko.this.simulation, name);
      ref =
          spawn(
              name,
              Behaviors.receiveMessage(
                  message -> {
                    add(message);
                    return Behaviors.same();
                  }));
    }

    @Override
    public ActorRef<M> ref() {
      return ref;
    }

    @Override
    public void expectTerminated(ActorRef<?> actor) {
      awaitTermination(actor);
    }
  }
}
