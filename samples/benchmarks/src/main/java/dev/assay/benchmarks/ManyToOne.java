package dev.assay.benchmarks;

import dev.assay.actors.ActorRef;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Eight actors on real threads each send 25,000 messages to a ninth. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ManyToOne {

  private static final int SENDERS = 8;
  private static final int EACH = 25_000;

  private static final class Counter {
    final CountDownLatch done = new CountDownLatch(1);
    private int received;

    void count() {
      if (++received == SENDERS * EACH) {
        done.countDown();
      }
    }
  }

  private static void flood(Consumer<String> receiver) {
    for (int i = 0; i < EACH; i++) {
      receiver.accept("tea");
    }
  }

  @Benchmark
  public void assay(Systems.Assay systems) throws InterruptedException {
    Counter counter = new Counter();
    ActorRef<String> sink = systems.system.spawn("sink", (context, message) -> counter.count());
    List<ActorRef<String>> senders = new ArrayList<>();
    for (int i = 0; i < SENDERS; i++) {
      senders.add(systems.system.spawn("sender-" + i, (context, go) -> flood(sink::tell)));
    }
    senders.forEach(sender -> sender.tell("go"));
    counter.done.await();
    senders.forEach(ActorRef::stop);
    sink.stop();
  }

  @Benchmark
  public void pekko(Systems.Pekko systems) throws InterruptedException {
    Counter counter = new Counter();
    var sink = spawn(systems, counter::count);
    List<org.apache.pekko.actor.typed.ActorRef<String>> senders = new ArrayList<>();
    for (int i = 0; i < SENDERS; i++) {
      senders.add(spawn(systems, () -> flood(sink::tell)));
    }
    senders.forEach(sender -> sender.tell("go"));
    counter.done.await();
    senders.forEach(systems.kit::stop);
    systems.kit.stop(sink);
  }

  private static org.apache.pekko.actor.typed.ActorRef<String> spawn(
      Systems.Pekko systems, Runnable onMessage) {
    return systems.kit.spawn(
        Behaviors.receiveMessage(
            message -> {
              onMessage.run();
              return Behaviors.same();
            }));
  }
}
