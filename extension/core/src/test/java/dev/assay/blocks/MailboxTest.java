package dev.assay.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.actors.Mailbox;
import dev.assay.actors.QueueStatus;
import dev.assay.actors.SerialActor;
import dev.assay.actors.Service;
import dev.assay.actors.Worker;
import dev.assay.actors.Worker.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MailboxTest extends BlockContract {

  @Test
  void messagesComeOutInOrderAndOutliveClosing() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> mailbox = Mailbox.create(system, "box");
          assertThat(mailbox.poll()).isEmpty();
          assertThat(List.of(mailbox.send("a"), mailbox.offer("b"))).containsOnly(true);
          mailbox.close();

          assertThat(mailbox.send("c")).isFalse();
          assertThat(mailbox.isDrained()).isFalse();
          assertThat(drain(mailbox)).containsExactly("a", "b");
          assertThat(mailbox.isDrained()).isTrue();
          assertThat(mailbox.receive(NEVER)).isEmpty();
        });
  }

  @Test
  void aReceiverWaitsForAMessageOrItsTimeout() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> mailbox = Mailbox.create(system, "box");
          assertThatThrownBy(() -> mailbox.receive(BRIEF))
              .isInstanceOf(TimeoutException.class)
              .hasMessage("No message reached box within 20ms");

          Future<Boolean> sent = world.elsewhere(() -> mailbox.send("late"));
          assertThat(mailbox.receive()).contains("late");
          assertThat(sent.get()).isTrue();
        });
  }

  @Test
  void closingEndsTheWaitsOfBothSides() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> empty = Mailbox.create(system, "empty");
          Mailbox<String> full = Mailbox.create(system, "full", 1);
          full.send("only");
          Future<Optional<String>> received = world.elsewhere(empty::receive);
          Future<Boolean> sent = world.elsewhere(() -> full.send("more"));
          SerialActor.spawn(system, "closer")
              .doAsync(() -> List.of(empty, full).forEach(Mailbox::close));

          assertThat(received.get()).isEmpty();
          assertThat(sent.get()).isFalse();
        });
  }

  @Test
  void anActorNeverWaits() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> mailbox = Mailbox.create(system, "box", 1);
          mailbox.send("only");

          assertThat(mailbox.queueStatus()).isEqualTo(new QueueStatus(1, 1));
          assertThat(world.insideAnActor(() -> mailbox.send("more"))).isEqualTo(false);
          assertThat(world.insideAnActor(mailbox::receive))
              .asString()
              .contains("must not wait for box");
        });
  }

  @Test
  void anInterruptEndsAWaitAndLosesNothing() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> mailbox = Mailbox.create(system, "box", 1);
          Thread.currentThread().interrupt();
          assertThatThrownBy(mailbox::receive).isInstanceOf(InterruptedException.class);

          mailbox.send("only");
          Thread.currentThread().interrupt();
          assertThat(List.of(mailbox.send("more"), Thread.interrupted()))
              .containsExactly(false, true);
          assertThat(mailbox.receive()).contains("only");
        });
  }

  @Test
  void competingWorkersGetEachMessageOnceThroughASmallMailbox() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<Integer> jobs = Mailbox.create(system, "jobs", 2);
          List<Integer> done = log();
          Service pair =
              Service.combine(
                  Service.of(system, "one", collecting(jobs, done)),
                  Service.of(system, "two", collecting(jobs, done)));
          pair.start();
          assertThat(numbers(50)).allMatch(jobs::send);
          jobs.close();
          pair.stop();

          assertThat(done).containsExactlyInAnyOrderElementsOf(numbers(50));
        });
  }

  @Test
  void fanOutGivesEveryTargetEverythingAndPassesOnTheEnd() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<Integer> source = Mailbox.create(system, "source");
          Mailbox<Integer> narrow = Mailbox.create(system, "narrow", 1);
          Mailbox<Object> wide = Mailbox.create(system, "wide");
          Mailbox<Integer> closed = Mailbox.create(system, "closed");
          closed.close();
          source.fanOut(List.of(narrow, closed, wide)).start();
          numbers(20).forEach(source::send);
          source.close();

          assertThat(drain(narrow)).isEqualTo(numbers(20));
          assertThat(drain(wide)).isEqualTo(numbers(20));
        });
  }

  @Test
  void fanOutLosesAndRepeatsNothingOverRestarts() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<Integer> source = Mailbox.create(system, "source");
          Mailbox<Integer> narrow = Mailbox.create(system, "narrow", 1);
          Mailbox<Integer> wide = Mailbox.create(system, "wide");
          numbers(10).forEach(source::send);
          Service fanOut = source.fanOut(List.of(narrow, wide));
          fanOut.start();
          assertThat(wide.receive()).contains(0);
          for (int i = 1; i < 10; i++) {
            assertThat(wide.receive()).contains(i); // So the copy for the full one is in hand.
            fanOut.stop();
            assertThat(narrow.poll()).contains(i - 1);
            fanOut.start();
          }
          source.close();

          assertThat(drain(narrow)).containsExactly(9);
          assertThat(drain(wide)).isEmpty();
        });
  }

  @Test
  void badArgumentsAreNamed() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> box = Mailbox.create(system, "box");
          assertThatThrownBy(() -> Mailbox.create(system, "box", 0))
              .hasMessageContaining("least 1");
          assertThatThrownBy(() -> Mailbox.create(system, " ")).hasMessageContaining("blank");
          assertThatThrownBy(() -> box.send(null)).hasMessage("message");
          assertThatThrownBy(() -> box.receive(Duration.ZERO)).hasMessageContaining("positive");
          assertThatThrownBy(() -> box.fanOut(List.of())).hasMessageContaining("has no target");
          assertThatThrownBy(() -> box.fanOut(List.of(box))).hasMessageContaining("to itself");
        });
  }

  /** Works until the mailbox is drained, even when told to stop. */
  private static <M> Worker collecting(Mailbox<M> mailbox, List<M> into) {
    return context -> {
      mailbox.poll().ifPresent(into::add);
      context.resumeOnMessage(mailbox);
      return mailbox.isDrained() ? Status.END : Status.CONTINUE;
    };
  }

  static <M> List<M> drain(Mailbox<M> mailbox) throws InterruptedException {
    List<M> all = new ArrayList<>();
    for (Optional<M> next = mailbox.receive(); next.isPresent(); next = mailbox.receive()) {
      all.add(next.get());
    }
    return all;
  }

  private static List<Integer> numbers(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
