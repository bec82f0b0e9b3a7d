package dev.assay;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.allOf;
import static org.assertj.core.api.Assertions.anyOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.not;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.Test;

class ShouldCompositionTest {
  private static final Condition<Object> ZERO_VALUE = Should.beZeroValue();
  private static final Condition<Number> NEAR_100 = Should.beWithinSmape(100, 5);

  @Test
  void anyOfGivesEveryReason() {
    assertThat(failure(check -> check.assertThat(120).is(anyOf(ZERO_VALUE, NEAR_100))))
        .isEqualTo(
            """
            Expecting actual:
              120
            to be:
            [✗] any of:[
               [✗] a zero value, but 120 is not null, 0, false or empty text,
               [✗] within a SMAPE of 5% from 100, but the SMAPE of 120 is 9.091%
            ]""");
  }

  @Test
  void notSaysWhyTheConditionHeld() {
    Throwable error = new Error(new IOException("gone"));
    assertThat(failure(check -> check.so(error, not(Should.wrap(IOException.class)))))
        .contains("(the cause chain holds IOException(\"gone\"))");
  }

  @Test
  void percentSignsSurviveEveryComposition() {
    String reason = "within a SMAPE of 5% from 100 (the SMAPE of 100 is 0%)";
    Condition<Number> both = allOf(NEAR_100, not(NEAR_100));

    assertThat(failure(check -> check.so(100, both))).contains(reason);
    assertThat(failure(check -> check.assertThat(100).is(both))).contains(reason);
    assertThat(failure(check -> check.assertThat(100).has(both))).contains(reason);
    assertThat(failure(check -> check.assertThat(100).satisfies(both))).contains(reason);
    assertThat(failure(check -> check.assertThat(100).isNot(anyOf(NEAR_100)))).contains(reason);
  }

  @Test
  void describingAFailureRepeatsNoEffect() {
    AtomicInteger runs = new AtomicInteger();
    BooleanSupplier okTheSecondTime = () -> runs.incrementAndGet() > 1;
    assertThat(failure(check -> check.assertThat(okTheSecondTime).is(anyOf(Should.beOk()))))
        .contains("[✗] any of", "[✗] ok, but it returned false");
    assertThat(runs).hasValue(1);

    var queue = new LinkedBlockingQueue<>(List.of("a", "a"));
    assertThat(
            failure(
                check ->
                    check
                        .assertThat(queue)
                        .is(
                            allOf(
                                Should.receive("a", ZERO), ZERO_VALUE, Should.receive("b", ZERO)))))
        .contains(
            "[✓] a queue that yields \"a\" within 0 s (it yielded \"a\")",
            "[ ] a queue that yields \"b\" within 0 s (not tested)");
    assertThat(queue).containsExactly("a");
  }

  @Test
  void aReusedConditionTestsAfresh() {
    var queue = new LinkedBlockingQueue<>(List.of("a"));
    var receiveA = Should.receive("a", ZERO);

    assertThat(
            failure(
                check -> {
                  check.so(queue, receiveA);
                  check.so(queue, receiveA);
                }))
        .endsWith("but nothing arrived");
  }

  @Test
  void aConditionThatWasNotReachedShowsNoEarlierReason() {
    assertThat(NEAR_100.matches(7)).isFalse();
    assertThat(failure(check -> check.assertThat(0).isNot(anyOf(ZERO_VALUE, NEAR_100))))
        .contains("within a SMAPE of 5% from 100")
        .doesNotContain("SMAPE of 7");
  }

  @Test
  void eachRejectedElementGetsItsReason() {
    assertThat(failure(check -> check.assertThat(List.of(50, 120, 100)).are(NEAR_100)))
        .endsWith("[0]: the SMAPE of 50 is 33.34%\n[1]: the SMAPE of 120 is 9.091%");
  }

  @Test
  void aNewDescriptionKeepsTheReason() {
    assertThat(failure(check -> check.so(1, Should.beZeroValue().as("unset"))))
        .endsWith("unset, but 1 is not null, 0, false or empty text");
  }

  @Test
  void threadsThatShareAConditionSeeTheirOwnReasons() throws Exception {
    List<Callable<String>> tasks =
        IntStream.rangeClosed(1, 400)
            .<Callable<String>>mapToObj(n -> () -> failure(check -> check.so(n, ZERO_VALUE)))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<String>> messages = pool.invokeAll(tasks);
      for (int n = 1; n <= messages.size(); n++) {
        assertThat(messages.get(n - 1).get()).contains("but " + n + " is not");
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static String failure(Consumer<Check> checks) {
    return dev.assay.internal.explain.Messages.of(checks);
  }
}
