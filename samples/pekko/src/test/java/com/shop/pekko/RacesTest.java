package com.shop.pekko;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.assay.AssayExtension;
import dev.assay.harness.Exploration;
import dev.assay.harness.ExplorationFailure;
import dev.assay.harness.Trace;
import dev.assay.pekko.PekkoHarness;
import dev.assay.pekko.PekkoProbe;
import dev.assay.pekko.PekkoScenario;
import java.util.List;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each race is found, shrunk and replayed, and no schedule at all fails its corrected twin. */
@ExtendWith(AssayExtension.class)
class RacesTest {

  private static final Exploration SAMPLED = Exploration.schedules(1_000).seed(1);

  @Test
  void aLostUpdate(PekkoHarness pekko) {
    ExplorationFailure failure = find(pekko, SAMPLED, twoDeposits(Till::readingThenWriting));
    assertThat(failure).cause().hasMessageContainingAll("expected: 20", "but was: 10");
    assertThat(pekko.explore(Exploration.exhaustive(), twoDeposits(Till::adding)).complete())
        .isTrue();
  }

  private static PekkoScenario twoDeposits(
      Function<ActorRef<Account.Command>, Behavior<Till.Deposit>> till) {
    return run -> {
      ActorRef<Account.Command> account = run.spawn("account", Account.create());
      run.spawn("north", till.apply(account)).tell(new Till.Deposit(10));
      ActorRef<Till.Deposit> south = run.spawn("south", till.apply(account));
      // The second customer has to queue, so arrival order hides the race.
      ActorRef<Till.Deposit> queue = south;
      for (int place = 1; place <= 3; place++) {
        queue = run.spawn("queue" + place, passingOnTo(queue));
      }
      queue.tell(new Till.Deposit(10));
      run.runUntilIdle();
      int balance = run.await(run.ask(account, Account.Read::new));
      assertThat(balance).isEqualTo(20);
    };
  }

  private static <M> Behavior<M> passingOnTo(ActorRef<M> next) {
    return Behaviors.receiveMessage(
        message -> {
          next.tell(message);
          return Behaviors.same();
        });
  }

  @Test
  void aTimeoutRacingItsReply(PekkoHarness pekko) {
    ExplorationFailure failure =
        find(pekko, SAMPLED.racingTimers(), payment(bank -> Checkout.withNewIds(bank, "A-1", 30)));
    assertThat(failure.trace().toString()).contains("-- at 3s", "(timeout)", "paymentId=A-1/2");
    PekkoScenario corrected = payment(bank -> Checkout.withOneId(bank, "A-1", 30));
    assertThat(pekko.explore(SAMPLED.racingTimers(), corrected).schedules()).isEqualTo(1_000);
  }

  private static PekkoScenario payment(
      Function<ActorRef<Bank.Charge>, Behavior<Checkout.Outcome>> checkout) {
    return run -> {
      PekkoProbe<Integer> statement = run.probe("statement");
      run.spawn("checkout", checkout.apply(run.spawn("bank", Bank.create(statement.ref()))));
      run.runUntilIdle();
      assertThat(statement.receiveAll()).containsExactly(30);
    };
  }

  @Test
  void twoWritersAndTwoReplicas(PekkoHarness pekko) {
    ExplorationFailure failure = find(pekko, SAMPLED, twoEdits(PriceList.keepingTheLast()));
    assertThat(failure.trace().steps())
        .filteredOn(Trace.Step::marked)
        .as("the two edits at one replica")
        .extracting(Trace.Step::from)
        .containsExactlyInAnyOrder("ann", "bob");
    PekkoScenario corrected = twoEdits(PriceList.keepingTheNewest());
    assertThat(pekko.explore(Exploration.exhaustive(), corrected).complete()).isTrue();
  }

  private static PekkoScenario twoEdits(Behavior<PriceList.Command> replica) {
    return run -> {
      ActorRef<PriceList.Command> east = run.spawn("east", replica);
      ActorRef<PriceList.Command> west = run.spawn("west", replica);
      run.spawn("ann", PriceList.editor(List.of(east, west))).tell(new PriceList.Price(1, 250));
      run.spawn("bob", PriceList.editor(List.of(east, west))).tell(new PriceList.Price(2, 300));
      run.runUntilIdle();
      PriceList.Price inTheEast = run.await(run.ask(east, PriceList.Get::new));
      PriceList.Price inTheWest = run.await(run.ask(west, PriceList.Get::new));
      assertThat(inTheEast).isEqualTo(inTheWest);
    };
  }

  private static ExplorationFailure find(PekkoHarness pekko, Exploration how, PekkoScenario bug) {
    ExplorationFailure found =
        catchThrowableOfType(ExplorationFailure.class, () -> pekko.explore(how, bug));
    assertThat(found).isNotNull();
    assertThat(found.departures()).as("shrunk to one departure from arrival order").isOne();
    ExplorationFailure replayed =
        catchThrowableOfType(ExplorationFailure.class, () -> pekko.replay(found.token(), bug));
    assertThat(replayed).hasMessageStartingWith("The replayed schedule failed");
    assertThat(replayed.trace()).isEqualTo(found.trace());
    return found;
  }
}
