package com.shop;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.testkit.engine.EventConditions.finishedWithFailure;
import static org.junit.platform.testkit.engine.TestExecutionResultConditions.message;

import org.junit.jupiter.api.Test;
import org.junit.platform.testkit.engine.EngineTestKit;

class OrderExampleTest {

  @Test
  void failsWithTheMessageThatTheReadmeShows() {
    String expected =
        """
        2 of 4 checks failed

        1) OrderExample.java:14   check.assertThat(order).hasId("A-1").customer().hasName("Anne");
           [order.customer.name]
           expected: "Anne"
            but was: "Ann"

        2) OrderExample.java:15   check.assertThat(order.items()).extracting(Item::sku).contains("green-tea");
           Expecting ArrayList:
             ["green_tea", "cup"]
           to contain:
             ["green-tea"]
           but could not find the following element(s):
             ["green-tea"]
           closest: "green_tea" at index 0, 1 character differs""";

    EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(OrderExample.class))
        .execute()
        .testEvents()
        .finished()
        .assertEventsMatchExactly(
            finishedWithFailure(message(text -> text.replace("] \n", "]\n").equals(expected))));
  }
}
