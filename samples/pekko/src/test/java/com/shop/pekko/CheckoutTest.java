package com.shop.pekko;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.harness.Exploration;
import dev.assay.harness.Fault;
import dev.assay.pekko.PekkoHarness;
import dev.assay.pekko.PekkoProbe;
import java.time.Duration;
import java.util.List;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class CheckoutTest {

  @Test
  void triesAgainAfterThreeSeconds(Check check, PekkoHarness pekko) {
    PekkoProbe<Bank.Charge> bank = pekko.probe("bank");
    ActorRef<?> checkout = pekko.spawn("checkout", Checkout.withOneId(bank.ref(), "A-1", 30));

    check.equal(bank.receive().amount(), 30);
    bank.expectNoMessage(Duration.ofMillis(2_999));
    bank.receive().replyTo().tell("receipt");

    bank.expectTerminated(checkout);
  }

  @Test
  void chargesOnceThoughRepliesAreLateOrLost(Check check, PekkoHarness pekko) {
    pekko.explore(
        Exploration.schedules(1_000).racingTimers().faults(Fault.drop(String.class)),
        run -> {
          PekkoProbe<Integer> statement = run.probe("statement");
          ActorRef<Bank.Charge> bank = run.spawn("bank", Bank.create(statement.ref()));
          run.spawn("checkout", Checkout.withOneId(bank, "A-1", 30));
          run.runUntilIdle();
          check.equal(statement.receiveAll(), List.of(30));
        });
  }
}
