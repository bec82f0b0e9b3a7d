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
        2 of 3 checks failed""";

    EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(OrderExample.class))
        .execute()
        .testEvents()
        .finished()
        .assertEventsMatchExactly(finishedWithFailure(message(expected)));
  }
}
