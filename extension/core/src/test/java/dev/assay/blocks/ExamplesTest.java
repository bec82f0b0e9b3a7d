package dev.assay.blocks;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Mailbox;
import dev.assay.actors.SerialActor;
import dev.assay.actors.Service;
import dev.assay.actors.StateMachine;
import dev.assay.actors.StateMachine.State;
import dev.assay.actors.Worker;
import dev.assay.actors.Worker.Status;
import dev.assay.actors.WorkerContext;
import dev.assay.harness.ActorHarness;
import dev.assay.harness.Contracts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The examples of {@code docs/building-blocks.md}. */
@ExtendWith(AssayExtension.class)
class ExamplesTest {

  enum Door implements State<String> {
    CLOSED {
      @Override
      public Door onMessage(StateMachine<String> door, String event) {
        return event.equals("push") ? OPEN : this;
      }
    },
    OPEN {
      @Override
      public void enter(StateMachine<String> door) {
        door.context().schedule(Duration.ofSeconds(5), "swing shut");
      }

      @Override
      public Door onMessage(StateMachine<String> door, String event) {
        return event.equals("swing shut") ? CLOSED : this;
      }
    }
  }

  @Test
  void theDoorSwingsShut(Check check, ActorHarness actors) {
    StateMachine<String> door = StateMachine.startingIn(Door.CLOSED);
    actors.spawn("door", door).tell("push");

    actors.advance(Duration.ofSeconds(4));
    check.equal(door.state(), Door.OPEN);
    actors.advance(Duration.ofSeconds(1));
    check.equal(door.state(), Door.CLOSED);
  }

  @Test
  void aPlainListNeedsNoLock(Check check, ActorHarness actors) {
    ActorSystem system = actors.system();
    List<String> names = new ArrayList<>();
    try (SerialActor guard = SerialActor.spawn(system, "names")) {
      guard.doAsync(() -> names.add("Ann"));
      guard.doSync(() -> names.add("Bob"), Duration.ofSeconds(1));
      check.equal(guard.call(names::size), 2);
    }
  }

  record Shouter(Mailbox<String> in, Mailbox<String> out) implements Worker {
    @Override
    public Status doWork(WorkerContext context) {
      if (context.isStopping() || in.isDrained()) {
        return Status.END;
      }
      in.poll().ifPresent(line -> out.send(line + "!"));
      context.resumeOnMessage(in);
      return Status.CONTINUE;
    }
  }

  @Test
  void aPipeline(Check check, ActorHarness actors) throws Exception {
    ActorSystem system = actors.system();
    Mailbox<String> lines = Mailbox.create(system, "lines");
    Mailbox<String> archive = Mailbox.create(system, "archive");
    Mailbox<String> quiet = Mailbox.create(system, "quiet", 100);
    Mailbox<String> loud = Mailbox.create(system, "loud");

    try (Service pipeline =
        Service.combine(
            Service.of(system, "shouter", new Shouter(quiet, loud)),
            lines.fanOut(List.of(archive, quiet)))) {
      pipeline.start();
      lines.send("hello");
      check.assertThat(loud.receive()).contains("hello!");
      check.assertThat(archive.receive()).contains("hello");
    }
  }

  @Test
  void theShouterKeepsTheContract(ActorHarness actors) {
    Contracts.checkWorker(
        actors,
        run ->
            new Shouter(Mailbox.create(run.system(), "in"), Mailbox.create(run.system(), "out")));
  }
}
