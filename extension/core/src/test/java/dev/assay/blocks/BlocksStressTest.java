package dev.assay.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.actors.ActorSystem;
import dev.assay.actors.Mailbox;
import dev.assay.actors.Service;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Races inside one call, which only real threads can show: a lost wake-up hangs these. */
@Timeout(120)
class BlocksStressTest {

  private static final int MESSAGES = 10_000;

  @Test
  void aPipelineOfTinyMailboxesLosesNothingWhileItIsRestarted() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (ActorSystem system = ActorSystem.create()) {
      Mailbox<Integer> source = Mailbox.create(system, "source", 1);
      List<Mailbox<Integer>> targets =
          List.of(Mailbox.create(system, "left", 1), Mailbox.create(system, "right", 2));
      Service fanOut = source.fanOut(targets);
      fanOut.start();
      List<Future<List<Integer>>> received =
          targets.stream().map(target -> threads.submit(() -> MailboxTest.drain(target))).toList();
      Future<?> restarts =
          threads.submit(
              () -> {
                for (int i = 0; i < 500; i++) {
                  fanOut.stop();
                  fanOut.start();
                }
              });
      List<Integer> sent = IntStream.range(0, MESSAGES).boxed().toList();
      sent.forEach(source::send);
      source.close();

      restarts.get();
      for (Future<List<Integer>> messages : received) {
        assertThat(messages.get()).isEqualTo(sent);
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
