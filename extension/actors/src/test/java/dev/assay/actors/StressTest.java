package dev.assay.actors;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Races on real threads. The rules themselves are in the contract suite beside the harness. */
@Timeout(120)
class StressTest {

  private record Get(ActorRef<Integer> replyTo) {}

  @Test
  void aHundredThousandActorsEachHandleTheirMessagesAndStopOnce() {
    int count = 100_000;
    AtomicIntegerArray handled = new AtomicIntegerArray(count);
    AtomicIntegerArray callbacks = new AtomicIntegerArray(count);
    List<CompletableFuture<Integer>> replies = new ArrayList<>();
    CountDownLatch calledBack = new CountDownLatch(count);
    int threadsBefore = Thread.activeCount();
    try (ActorSystem system = ActorSystem.create()) {
      for (int i = 0; i < count; i++) {
        int index = i;
        ActorRef<Object> actor =
            system.spawn(
                "worker",
                (context, message) -> {
                  int soFar = handled.incrementAndGet(index);
                  if (message instanceof Get get) {
                    get.replyTo().tell(soFar);
                  }
                });
        actor.onTermination(
            cause -> {
              callbacks.incrementAndGet(index);
              calledBack.countDown();
            });
        actor.tell("work");
        replies.add(actor.ask(Get::new, Duration.ofMinutes(5)));
      }
      assertThat(Thread.activeCount() - threadsBefore)
          .isLessThan(Runtime.getRuntime().availableProcessors() + 8);
    }
    await(calledBack);

    assertThat(replies.stream().filter(reply -> reply.getNow(0) != 2)).isEmpty();
    assertThat(IntStream.range(0, count).filter(i -> handled.get(i) != 2)).isEmpty();
    assertThat(IntStream.range(0, count).filter(i -> callbacks.get(i) != 1)).isEmpty();
  }

  @Test
  void stopRacingTellAskAndSubscribeLosesNothing() throws Exception {
    ExecutorService racers = Executors.newFixedThreadPool(4);
    AtomicInteger accepted = new AtomicInteger();
    AtomicInteger accounted = new AtomicInteger();
    Queue<AtomicInteger> outcomes = new ConcurrentLinkedQueue<>();
    int rounds = 1_000;
    CountDownLatch settled = new CountDownLatch(rounds * 10);
    ActorOptions options =
        ActorOptions.defaults()
            .quota(8)
            .recoverer(failure -> Recovery.STOP)
            .afterSend(message -> accepted.incrementAndGet())
            .beforeReceive(message -> accounted.incrementAndGet())
            .onDeadLetter(message -> accounted.incrementAndGet());
    try (ActorSystem system = ActorSystem.create()) {
      for (int round = 0; round < rounds; round++) {
        ActorRef<Object> actor = system.spawn("target", StressTest::obey, options);
        List<CompletableFuture<Integer>> replies = new ArrayList<>();
        int way = round % 3;
        List<Runnable> jobs =
            List.of(
                () -> IntStream.range(0, 20).forEach(actor::tell),
                () -> IntStream.range(0, 10).forEach(i -> replies.add(actor.ask(Get::new))),
                () -> IntStream.range(0, 10).forEach(i -> outcomes.add(watch(actor, i, settled))),
                () -> {
                  actor.tell(List.of("nothing", "stop", "fail").get(way));
                  actor.stop();
                });
        CyclicBarrier together = new CyclicBarrier(jobs.size());
        List<Future<?>> running = new ArrayList<>();
        for (Runnable job : jobs) {
          running.add(
              racers.submit(
                  () -> {
                    together.await();
                    job.run();
                    return null;
                  }));
        }
        for (Future<?> job : running) {
          job.get();
        }
        assertThat(replies).allMatch(CompletableFuture::isDone);
        assertThat(accounted).hasValue(accepted.get());
      }
    } finally {
      racers.shutdown();
    }
    await(settled);
    assertThat(outcomes).hasSize(rounds * 10).allMatch(outcome -> outcome.get() == 1);
  }

  @Test
  void manySendersKeepTheirOrderThroughASmallMailbox() throws Exception {
    int[] next = new int[4];
    AtomicInteger outOfOrder = new AtomicInteger();
    try (ActorSystem system = ActorSystem.create()) {
      ActorRef<int[]> sink =
          system.spawn(
              "sink",
              (context, message) -> outOfOrder.addAndGet(next[message[0]]++ == message[1] ? 0 : 1),
              ActorOptions.defaults().capacity(16));
      List<Thread> senders = new ArrayList<>();
      for (int s = 0; s < next.length; s++) {
        int sender = s;
        senders.add(
            new Thread(
                () -> IntStream.range(0, 5_000).forEach(i -> sink.tell(new int[] {sender, i}))));
      }
      senders.forEach(Thread::start);
      for (Thread sender : senders) {
        sender.join();
      }
    }
    assertThat(next).containsOnly(5_000);
    assertThat(outOfOrder).hasValue(0);
  }

  @Test
  void actorsThatNeverRestDoNotStarveTheOthers() throws Exception {
    try (ActorSystem system = ActorSystem.create()) {
      for (int i = 0; i < 2 * Runtime.getRuntime().availableProcessors() + 2; i++) {
        system.<String>spawn("busy", (context, message) -> context.self().tell(message)).tell("go");
      }
      ActorRef<Object> quiet = system.spawn("quiet", StressTest::obey);
      for (int i = 0; i < 20; i++) {
        assertThat(quiet.ask(Get::new).get()).isEqualTo(1);
      }
    }
  }

  /** Counts the callback's runs plus a successful cancel, which together must make one. */
  private static AtomicInteger watch(ActorRef<?> actor, int index, CountDownLatch settled) {
    AtomicInteger outcome = new AtomicInteger();
    Subscription subscription =
        actor.onTermination(
            cause -> {
              outcome.incrementAndGet();
              settled.countDown();
            });
    if (index % 2 == 0 && subscription.cancel()) {
      outcome.incrementAndGet();
      settled.countDown();
    }
    return outcome;
  }

  private static void obey(ActorContext<Object> context, Object message) {
    if (message instanceof Get get) {
      get.replyTo().tell(1);
    } else if (message.equals("stop")) {
      context.stop();
    } else if (message.equals("fail")) {
      throw new IllegalStateException("told to");
    }
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError("A callback never ran", e);
    }
  }
}
