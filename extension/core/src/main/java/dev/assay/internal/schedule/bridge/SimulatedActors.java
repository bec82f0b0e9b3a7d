package dev.assay.internal.schedule.bridge;

import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;
import dev.assay.actors.internal.Engines;
import dev.assay.fixture.FixtureContext;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Probe;
import dev.assay.harness.Scenario;
import dev.assay.internal.schedule.Simulation;
import dev.assay.internal.schedule.search.Stage;

/** The harness for {@code assay-actors}. */
final class SimulatedActors extends SimulatedHarness<Scenario> implements ActorHarness {

  private static final ActorOptions PROBE = ActorOptions.defaults().quota(Integer.MAX_VALUE);

  private final ActorSystem system;

  private SimulatedActors(Host host, Simulation simulation) {
    super(host, simulation);
    system = Engines.on(new SimulatedEngine(simulation), ActorSystem::create);
    simulation.onFinish(system::close);
  }

  static ActorHarness open(FixtureContext context) {
    Host host = Host.open(context);
    return new SimulatedActors(host, host.simulation());
  }

  @Override
  protected Stage stage(Scenario scenario) {
    return (schedule, fresh) -> scenario.run(new SimulatedActors(host, schedule));
  }

  @Override
  public ActorSystem system() {
    return system;
  }

  @Override
  public <M> ActorRef<M> spawn(String name, Behavior<M> behavior) {
    return spawn(name, behavior, ActorOptions.defaults());
  }

  @Override
  public <M> ActorRef<M> spawn(String name, Behavior<M> behavior, ActorOptions options) {
    return simulation.together(() -> system.spawn(name, behavior, options));
  }

  @Override
  public <M> Probe<M> probe(String name) {
    return new ActorProbe<>(name);
  }

  private final class ActorProbe<M> extends SimulatedProbe<M> implements Probe<M> {
    private final ActorRef<M> ref;

    ActorProbe(String name) {
      super(SimulatedActors.this.simulation, name);
      ref = spawn(name, (context, message) -> add(message), PROBE);
    }

    @Override
    public ActorRef<M> ref() {
      return ref;
    }

    @Override
    public void expectTerminated(ActorRef<?> actor) {
      simulation.await(actor::isStopped, actor.name() + " to stop");
    }
  }
}
