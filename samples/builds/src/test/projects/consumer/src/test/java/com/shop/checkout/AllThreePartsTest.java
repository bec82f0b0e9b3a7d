package com.shop.checkout;

import com.shop.Customer;
import com.shop.Order;
import com.shop.OrderAssert;
import com.shop.ShopCheck;
import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.Should;
import dev.assay.actors.ActorRef;
import dev.assay.fixture.DataGenerator;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Probe;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

/** Two of these tests fail on purpose: a version on which failures got lost must not look green. */
@ExtendWith(AssayExtension.class)
class AllThreePartsTest {
  private final Order order = new Order("A-1", new Customer("Ann"), List.of("tea"));
  private final Check fromConstructor;

  AllThreePartsTest(Check check) {
    fromConstructor = check;
  }

  @Test
  void passes(ShopCheck check, DataGenerator data) {
    check.assertThat(order).hasId("A-1").customer().hasName("Ann");
    check.assertThat(order.skus()).extracting(String::length).containsExactly(3);
    check.so(order, OrderAssert.matching().withId("A-1"));
    check.so(0, Should.beZeroValue());
    check.deepEqual(order, new Order("A-1", new Customer("Ann"), List.of("tea")));
    check.assertThatIOException().isThrownBy(() -> { throw new IOException(data.pattern("^0")); });
    check.todo("no cups yet").assertThat(order).hasSkus("cup");
  }

  @Test
  void failsThreeTimes(ShopCheck check) {
    check.assertThat(order).customer().hasName("Anne");
    check.assertThat(List.<String>of()).first().isEqualTo("tea");
    fromConstructor.equal(order.customer(), new Customer("Bob"));
  }

  @TestFactory
  Stream<DynamicTest> dynamic(Check check) {
    return Stream.of(DynamicTest.dynamicTest("one", () -> check.isTrue(true)));
  }

  @Test
  void waitsForAnHour(ActorHarness actors) {
    Probe<String> probe = actors.probe("probe");
    ActorRef<Boolean> alarm =
        actors.spawn(
            "alarm",
            (context, due) -> {
              if (due) {
                probe.ref().tell("ring");
              } else {
                context.schedule(Duration.ofHours(1), true);
              }
            });
    alarm.tell(false);
    probe.expect("ring");
  }

  @Test
  void findsARace(Check check, ActorHarness actors) {
    actors.explore(
        run -> {
          Probe<String> probe = run.probe("probe");
          run.executor("alice").execute(() -> probe.ref().tell("alice"));
          run.executor("bob").execute(() -> probe.ref().tell("bob"));
          check.equal(probe.receive(), "alice");
        });
  }
}
