package dev.assay.pekko;

import com.typesafe.config.Config;
import dev.assay.harness.Harness;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.RecipientRef;

/**
 * Runs unmodified Pekko typed actors repeatably, on the test's thread and on virtual time. Declare
 * it as a parameter of a test or of its {@code @BeforeEach} method.
 *
 * <pre>{@code
 * ActorRef<Command> account = pekko.spawn("account", Account.create());
 * account.tell(new Deposit(10));
 * check.equal(pekko.await(pekko.ask(account, GetBalance::new)), 10);
 * }</pre>
 *
 * <p>An exception that no {@code Behaviors.supervise} handles fails the test, and so does an
 * assertion error in an actor, supervised or not.
 */
public interface PekkoHarness extends Harness<PekkoScenario> {

  /** Returns the simulated system, for its scheduler, receptionist, dispatchers and extensions. */
  ActorSystem<Void> system();

  /**
   * Starts an actor at {@code /user/name}, and runs only its setup. Actors that the test starts one
   * after the other count as starting together: an exploration lets their first messages race.
   *
   * @throws AssertionError if the setup fails
   */
  <M> ActorRef<M> spawn(String name, Behavior<M> behavior);

  /** Starts an actor with a mailbox or dispatcher of its own. */
  <M> ActorRef<M> spawn(String name, Behavior<M> behavior, Props props);

  /** Starts an actor that keeps its messages for the test to check. */
  <M> PekkoProbe<M> probe(String name);

  /**
   * Sends a request, with a timeout of one virtual minute. Pass the result to {@link #await}.
   *
   * @param request makes the message from the address for the reply
   */
  <M, R> CompletionStage<R> ask(RecipientRef<M> actor, Function<ActorRef<R>, M> request);

  /**
   * Stops an actor, and drives the simulation until it has stopped. As in Pekko, the stop may
   * overtake messages that still wait: an exploration tries that too.
   */
  void stop(ActorRef<?> actor);

  /**
   * From now on lets actors die of this type of exception without failing the test, for a test of
   * what their parents and watchers then do. Later explorations inherit it.
   */
  void allowFailure(Class<? extends Exception> type);

  /**
   * Adds settings on top of {@code application-test.conf} and {@code application.conf}, here and in
   * later explorations.
   *
   * @throws IllegalStateException in a scenario, or once the system has been used
   */
  void configure(Config settings);
}
