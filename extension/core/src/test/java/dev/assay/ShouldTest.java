package dev.assay;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.assertj.core.api.Condition;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.opentest4j.MultipleFailuresError;

@Timeout(60)
class ShouldTest {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final Duration BRIEF = Duration.ofMillis(10);
  private static final Duration FOREVER = ChronoUnit.FOREVER.getDuration();

  private record Box(Object content, int count) {}

  @Test
  void zeroValue() {
    for (Object zero :
        Arrays.asList(
            null,
            0,
            0L,
            -0.0,
            '\0',
            false,
            "",
            new BigDecimal("0.00"),
            new Box(new Box("", 0), 0))) {
      holds(zero, Should.beZeroValue());
    }
    for (Object other :
        List.of(1, Double.NaN, Double.MIN_VALUE, new BigDecimal("1e-400"), true, " ", List.of())) {
      assertThat(why(other, Should.beZeroValue())).endsWith("is not null, 0, false or empty text");
    }
    assertThat(why(new Box(new Box(null, 2), 0), Should.beZeroValue()))
        .isEqualTo("a zero value, but content.count is 2");
  }

  @Test
  void zeroValueOfDeeplyNestedRecords() {
    Box box = new Box(null, 0);
    for (int i = 0; i < 20_000; i++) {
      box = new Box(box, 0);
    }
    assertThat(Should.beZeroValue().matches(box)).isTrue();
  }

  @Test
  void equivalentNumbers() {
    for (Object three : List.of((byte) 3, 3L, 3f, 3d, new BigDecimal("3.00"), new AtomicLong(3))) {
      holds(three, Should.beEquivalentTo(3));
    }
    holds(-0.0, Should.beEquivalentTo(0));
    holds(0.1, Should.beEquivalentTo(new BigDecimal("0.1")));
    holds(0x1p60, Should.beEquivalentTo(1L << 60));
    holds(Float.POSITIVE_INFINITY, Should.beEquivalentTo(Double.POSITIVE_INFINITY));
    assertThat(why(5L, Should.beEquivalentTo(3.5)))
        .isEqualTo("equivalent to 3.5, but 5 is 1.5 more");
  }

  @Test
  void roundingAndOverflowMakeNothingEquivalent() {
    assertThat(why(Long.MAX_VALUE, Should.beEquivalentTo(0x1p63))).endsWith(" less");
    assertThat(why((1L << 53) + 1, Should.beEquivalentTo(0x1p53))).endsWith("1 more");
    assertThat(why(BigInteger.ONE.shiftLeft(64), Should.beEquivalentTo(0L))).endsWith(" more");
    assertThat(why(new BigDecimal("1e999999999"), Should.beEquivalentTo(1))).endsWith(" more");
    assertThat(why(new BigDecimal("1e400"), Should.beEquivalentTo(Double.POSITIVE_INFINITY)))
        .endsWith("is another number");
    assertThat(why(0.1f, Should.beEquivalentTo(0.1)))
        .endsWith("the Float 0.1 and the Double 0.1 only print alike");
    assertThat(why(Double.NaN, Should.beEquivalentTo(Double.NaN)))
        .endsWith("NaN is equivalent to nothing");
    assertThat(why(null, Should.beEquivalentTo(0))).endsWith("null is not equal to it");
  }

  @Test
  void equivalentTimesAndOtherValues() {
    holds(
        NOON.atZone(ZoneId.of("Asia/Tokyo")), Should.beEquivalentTo(NOON.atOffset(ZoneOffset.UTC)));
    holds(Date.from(NOON), Should.beEquivalentTo(NOON));
    holds(null, Should.beEquivalentTo(null));
    holds(new int[] {1}, Should.beEquivalentTo(new int[] {1}));
    assertThat(why(NOON.plusNanos(1), Should.beEquivalentTo(NOON))).endsWith("is 1 ns later");
    assertThat(why(Instant.MIN, Should.beEquivalentTo(Instant.MAX))).endsWith(" earlier");
    assertThat(why("1", Should.beEquivalentTo(1)))
        .endsWith("(the types differ: actual is String, expected is Integer)");
    assertThat(why(new Box("a", 1), Should.beEquivalentTo(new Box("a", 2))))
        .endsWith("is not equal to it (count: 1 ≠ 2)");
  }

  @Test
  void smape() {
    holds(1.1, Should.beWithinSmape(0.9, 10));
    holds(0, Should.beWithinSmape(0.0, 1));
    holds(-101, Should.beWithinSmape(-100, 1));
    assertThat(why(1.1000001, Should.beWithinSmape(0.9, 10)))
        .isEqualTo("within a SMAPE of 10% from 0.9, but the SMAPE of 1.1000001 is 10.01%");
    assertThat(why(Double.MIN_VALUE, Should.beWithinSmape(0, 99))).endsWith("is 100%");
    assertThat(why(Long.MIN_VALUE, Should.beWithinSmape(Long.MAX_VALUE, 99))).endsWith("is 100%");
    assertThat(why(Double.MAX_VALUE, Should.beWithinSmape(Double.MAX_VALUE / 2, 30)))
        .endsWith("is 33.34%");
    assertThat(why(new BigDecimal("1e999999999"), Should.beWithinSmape(1, 99))).endsWith("is 100%");
    for (Double bad : Arrays.asList(null, Double.NaN, Double.NEGATIVE_INFINITY)) {
      assertThat(why(bad, Should.beWithinSmape(1, 99))).endsWith(bad + " is not a finite number");
    }
  }

  @Test
  void chronological() {
    holds(List.of(), Should.beChronological());
    holds(
        List.of(NOON.atZone(ZoneId.of("Asia/Tokyo")), NOON, Date.from(NOON), Instant.MAX),
        Should.beChronological());
    assertThat(
            why(List.of(NOON, NOON, NOON.minusSeconds(90), Instant.MIN), Should.beChronological()))
        .isEqualTo(
            "in chronological order, but 2026-03-01T11:58:30Z at index 2 is 1 min 30 s before"
                + " 2026-03-01T12:00:00Z at index 1");
    assertThat(why(List.of(LocalDate.MAX, LocalDate.MIN), Should.beChronological()))
        .contains("at index 1 is");
    assertThat(why(Arrays.asList(NOON, null), Should.beChronological()))
        .endsWith("index 1 is null");
    assertThat(why(null, Should.beChronological())).endsWith("it is null");
  }

  @Test
  void errorLike() {
    holds(new IOException("a: disk full"), Should.beErrorLike(new Error("disk full")));
    assertThat(why(new IOException("Disk Full"), Should.beErrorLike("disk full")))
        .isEqualTo(
            "an error like \"disk full\", but the message is \"Disk Full\" (only the case differs)");
    assertThat(why(new Error("saving", new IOException("full")), Should.beErrorLike("full")))
        .endsWith("(the text is in its cause IOException(\"full\"))");
    assertThat(why(new IOException(), Should.beErrorLike("null")))
        .endsWith("IOException has no message");
    assertThat(why(null, Should.beErrorLike("null"))).endsWith("there is no error");
  }

  @Test
  void wrap() {
    Exception inner = new FileNotFoundException("a.txt");
    Exception outer = new IllegalStateException("loading", inner);
    inner.initCause(outer);

    holds(outer, Should.wrap(IOException.class));
    holds(outer, Should.wrap(IllegalStateException.class));
    holds(outer, Should.wrap(new FileNotFoundException("a.txt")));
    assertThat(why(outer, Should.wrap(Error.class)))
        .isEqualTo(
            "an error that wraps java.lang.Error, but the cause chain is"
                + " IllegalStateException(\"loading\") -> FileNotFoundException(\"a.txt\")");
    assertThat(why(outer, Should.wrap(new IOException("a.txt")))).contains("the cause chain is");
    assertThat(why(outer, Should.wrap(new FileNotFoundException("a")))).contains("cause chain is");
    assertThat(why(null, Should.wrap(Throwable.class))).endsWith("there is no error");
  }

  @Test
  void containError() {
    Exception part = new Exception("closing");
    Throwable whole = new MultipleFailuresError("heading", List.of(part));
    part.addSuppressed(new IOException("disk full"));
    part.addSuppressed(whole);

    holds(whole, Should.containError("closing"));
    holds(whole, Should.containError(new Error("full")));
    assertThat(why(whole, Should.containError("heading")))
        .isEqualTo(
            "an error that contains one like \"heading\", but it contains only"
                + " Exception(\"closing\"), IOException(\"disk full\")");
    assertThat(why(new Error("x", new Error("x")), Should.containError("x")))
        .endsWith("Error(\"x\") has no suppressed errors or parts");
    assertThat(why(null, Should.containError("x"))).endsWith("there is no error");
  }

  @Test
  void ok() {
    Callable<Integer> answer = () -> 42;
    Runnable idle = () -> {};
    BooleanSupplier yes = () -> true;
    for (Object ok : Arrays.asList(true, 0, 0.0, "", null, answer, idle, yes)) {
      holds(ok, Should.beOk());
    }
    for (Object other : List.of(false, 1, 1L << 32, 0.5, Double.NaN, "no", new Error())) {
      assertThat(why(other, Should.beOk())).endsWith("is not true, 0, empty text or null");
    }
    Callable<Object> broken =
        () -> {
          throw new IOException("gone");
        };
    assertThat(why(broken, Should.beOk())).isEqualTo("ok, but it threw IOException(\"gone\")");
    assertThat(why(new FutureTask<>(broken), Should.beOk())).endsWith("IOException(\"gone\")");
    assertThat(why((BooleanSupplier) () -> false, Should.beOk())).endsWith("it returned false");
    assertThat(why((Callable<Boolean>) () -> false, Should.beOk())).endsWith("it returned false");
  }

  @Test
  void receiveTakesElementsUpToTheMatch() {
    var queue = new LinkedBlockingQueue<>(List.of("a", "b", "cc", "d"));

    holds(queue, Should.receive("b", ZERO));
    assertThat(queue).is(Should.receive(Should.satisfy("long", s -> s.length() > 1), ZERO));
    assertThat(queue).containsExactly("d");
    assertThat(why(queue, Should.receive("e", BRIEF)))
        .isEqualTo("a queue that yields \"e\" within 10 ms, but it yielded only \"d\"");
    assertThat(why(queue, Should.receive(Should.beZeroValue(), ZERO)))
        .isEqualTo(
            "a queue that yields, within 0 s, an element that is a zero value, but nothing arrived");
    assertThat(why(null, Should.receive("e", ZERO))).endsWith("it is null");
  }

  @Test
  void receiveWaitsForAnotherThread() throws InterruptedException {
    var queue = new SynchronousQueue<String>();
    Thread producer =
        new Thread(
            () -> {
              while (!queue.offer("done")) {
                Thread.onSpinWait();
              }
            });
    producer.start();
    holds(queue, Should.receive("done", FOREVER));
    producer.join();
  }

  @Test
  void receiveEndsAlthoughTheQueueNeverRunsDry() {
    var endless =
        new LinkedBlockingQueue<String>() {
          @Override
          public String poll(long timeout, TimeUnit unit) {
            return "noise";
          }
        };
    assertThat(why(endless, Should.receive("done", BRIEF))).contains("it yielded only \"noise\"");
  }

  @Test
  void complete() {
    holds(new CountDownLatch(0), Should.complete(ZERO));
    holds(CompletableFuture.supplyAsync(() -> 1), Should.complete(FOREVER));
    assertThat(why(new CountDownLatch(2), Should.complete(BRIEF)))
        .isEqualTo("complete within 10 ms, but the count was still 2");
    var future = new CompletableFuture<String>();
    assertThat(why(future, Should.complete(BRIEF))).endsWith("it had not finished");
    future.cancel(false);
    assertThat(why(future, Should.complete(BRIEF))).endsWith("it was cancelled");
    assertThat(why(CompletableFuture.failedFuture(new IOException("gone")), Should.complete(ZERO)))
        .endsWith("it failed with IOException(\"gone\")");
    assertThat(why(null, Should.complete(ZERO))).endsWith("it is null");
  }

  @Test
  void anInterruptedWaitGivesNoVerdict() {
    Thread.currentThread().interrupt();
    try {
      assertThatIllegalStateException()
          .isThrownBy(() -> Should.complete(FOREVER).matches(new CountDownLatch(1)));
      assertThatIllegalStateException()
          .isThrownBy(() -> Should.receive("a", FOREVER).matches(new LinkedBlockingQueue<>()));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void satisfy() {
    Condition<Integer> even = Should.satisfy("100% even", n -> n % 2 == 0);
    holds(2, even);
    assertThat(why(3, even)).isEqualTo("100% even, but 3 is not");
  }

  @Test
  void misuseThrowsAtOnce() {
    List<ThrowingCallable> misuses =
        List.of(
            () -> Should.beWithinSmape(1, 0),
            () -> Should.beWithinSmape(1, 100),
            () -> Should.beWithinSmape(1, Double.NaN),
            () -> Should.beWithinSmape(Double.NaN, 5),
            () -> Should.beWithinSmape(Double.POSITIVE_INFINITY, 5),
            () -> Should.beWithinSmape(null, 5),
            () -> Should.beErrorLike(""),
            () -> Should.beErrorLike((String) null),
            () -> Should.beErrorLike((Throwable) null),
            () -> Should.beErrorLike(new IOException()),
            () -> Should.containError(""),
            () -> Should.containError(new IOException()),
            () -> Should.wrap((Class<Error>) null),
            () -> Should.wrap((Throwable) null),
            () -> Should.receive("a", BRIEF.negated()),
            () -> Should.receive("a", null),
            () -> Should.receive((Object) null, BRIEF),
            () -> Should.receive((Condition<Object>) null, BRIEF),
            () -> Should.complete(BRIEF.negated()),
            () -> Should.satisfy(null, value -> true),
            () -> Should.satisfy("any", null),
            () -> Should.complete(BRIEF).matches("text"),
            () -> Should.receive("a", BRIEF).matches(new ArrayList<>()),
            () -> Should.beChronological().matches(List.of("noon")),
            () -> Should.beChronological().matches(List.of(NOON, LocalDate.MAX)));
    assertThat(misuses)
        .allSatisfy(
            misuse ->
                assertThatIllegalArgumentException().isThrownBy(misuse).withMessageEndingWith("."));
  }

  private static <T> void holds(T value, Condition<? super T> condition) {
    assertThat(condition.matches(value)).as("%s", condition).isTrue();
  }

  private static <T> String why(T value, Condition<? super T> condition) {
    assertThat(condition.matches(value)).as("%s", condition).isFalse();
    return condition.toString();
  }
}
