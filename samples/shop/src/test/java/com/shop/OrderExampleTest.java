package com.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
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

    Throwable failure =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(OrderExample.class))
            .execute()
            .testEvents()
            .failed()
            .list()
            .get(0)
            .getRequiredPayload(TestExecutionResult.class)
            .getThrowable()
            .orElseThrow();

    // AssertJ ends a description's line with a space.
    assertThat(failure.getMessage().replace("] \n", "]\n")).isEqualTo(expected);
  }
}
