package dev.assay.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.actors.ActorRef;
import dev.assay.actors.StateMachine;
import dev.assay.actors.StateMachine.State;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StateMachineTest extends BlockContract {

  /** Goes to the state that a message names; {@code !name} does so through become. */
  private record Named(String name, List<String> log) implements State<String> {
    @Override
    public void enter(StateMachine<String> machine) throws Exception {
      if (name.equals("passing")) {
        machine.become(new Named("beyond", log));
      } else if (name.equals("broken")) {
        throw new IOException("cannot enter");
      }
      log.add("enter " + name);
    }

    @Override
    public State<String> onMessage(StateMachine<String> machine, String message) throws Exception {
      if (message.startsWith("!")) {
        machine.become(new Named(message.substring(1), log));
        log.add("after become");
        return this;
      }
      return message.equals("nothing") ? null : new Named(message, log);
    }

    @Override
    public void onStop(Throwable cause) {
      log.add("stop in " + name + (cause == null ? "" : ": " + cause.getMessage()));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private void expect(List<String> messages, String... events) throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> log = log();
          ActorRef<String> actor =
              system.spawn(
                  "machine", StateMachine.startingIn(new Named("a", log)), stopOnFailure());
          assertThat(log).containsExactly("enter a");
          log.clear();
          messages.forEach(actor::tell);
          actor.stop();
          assertThat(log).containsExactly(events);
        });
  }

  @Test
  void enterRunsOnlyOnAChange() throws Exception {
    expect(List.of("a", "b", "b", "a"), "enter b", "enter a", "stop in a");
  }

  @Test
  void becomeChangesStateAtOnceAndReturningThisDoesNotUndoIt() throws Exception {
    expect(List.of("!b", "!b"), "enter b", "after become", "after become", "stop in b");
  }

  @Test
  void becomeInsideEnterWaitsUntilThatReturns() throws Exception {
    expect(List.of("passing"), "enter passing", "enter beyond", "stop in beyond");
  }

  @Test
  void aFailureOfEnterStopsTheActor() throws Exception {
    expect(List.of("broken", "b"), "stop in broken: cannot enter");
  }

  @Test
  void aMissingNextStateIsNamed() throws Exception {
    expect(List.of("nothing"), "stop in a: a returned no next state for nothing");
  }

  private record Countdown(int left) implements State<String> {
    @Override
    public void enter(StateMachine<String> machine) throws Exception {
      machine.become(new Countdown(Math.max(0, left - 1)));
    }

    @Override
    public State<String> onMessage(StateMachine<String> machine, String message) {
      return this;
    }
  }

  @Test
  void aLongRunOfPassingStatesNeedsNoStack() throws Exception {
    inEachWorld(
        (world, system) -> {
          StateMachine<String> machine = StateMachine.startingIn(new Countdown(30_000));
          system.spawn("machine", machine);
          assertThat(machine.state()).isEqualTo(new Countdown(0));
        });
  }

  @Test
  void misuseIsRefused() throws Exception {
    inEachWorld(
        (world, system) -> {
          StateMachine<String> machine = StateMachine.startingIn(new Countdown(0));
          assertThatThrownBy(machine::context).hasMessageContaining("has not been spawned");
          ActorRef<String> actor = system.spawn("machine", machine);

          assertThat(machine.context().self()).isSameAs(actor);
          assertThatThrownBy(() -> machine.become(new Countdown(1)))
              .hasMessageContaining("Only a state can call become");
          assertThatThrownBy(() -> system.spawn("again", machine))
              .hasMessageContaining("serves one actor");
        });
  }
}
