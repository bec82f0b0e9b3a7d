package dev.assay.harness;

import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;

/**
 * Runs {@code assay-actors} programs, and any code that takes an executor or a clock, repeatably.
 * Declare it as a test parameter.
 *
 * <pre>{@code
 * ActorRef<Command> account = actors.spawn("account", new Account());
 * account.tell(new Deposit(10));
 * check.equal(actors.await(account.ask(Balance::new)), 10);
 * }</pre>
 */
public interface ActorHarness extends Harness<Scenario> {

  /** Returns the simulated system, for code under test that spawns its own actors. */
  ActorSystem system();

  /**
   * Starts an actor, and runs only its {@code onStart}. Actors that the test starts one after the
   * other count as starting together: an exploration lets their first messages race.
   */
  <M> ActorRef<M> spawn(String name, Behavior<M> behavior);

  /** Starts an actor with options. */
  <M> ActorRef<M> spawn(String name, Behavior<M> behavior, ActorOptions options);

  /** Starts an actor that keeps its messages for the test to check. */
  <M> Probe<M> probe(String name);
}
