package dev.assay.harness;

import static dev.assay.harness.Harnessed.failureOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.AssayExtension;
import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorRef;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(AssayExtension.class)
class FaultTest {

  private final ActorHarness actors;

  FaultTest(ActorHarness actors) {
    this.actors = actors;
  }

  /** Everything that can arrive when "a", "b" and "c" are sent under the faults. */
  private Set<String> outcomes(Fault... faults) {
    Set<String> outcomes = new TreeSet<>();
    actors.explore(
        Exploration.exhaustive().faults(faults),
        run -> {
          Probe<String> probe = run.probe("probe");
          List.of("a", "b", "c").forEach(probe.ref()::tell);
          run.runUntilIdle();
          outcomes.add(String.join("", probe.receiveAll()));
        });
    return outcomes;
  }

  @Test
  void eachFaultStrikesTheChosenMessagesAsOftenAsAllowed() {
    assertThat(outcomes(Fault.drop(String.class))).containsOnly("abc", "ab", "ac", "bc");
    assertThat(
            outcomes(
                Fault.drop(String.class)
                    .from("test")
                    .to("pro*")
                    .when(m -> !m.equals("a"))
                    .atMost(2)))
        .containsOnly("abc", "ab", "ac", "a");
    assertThat(outcomes(Fault.duplicate(String.class).when("b"::equals)))
        .containsOnly("abc", "abbc", "abcb");
    assertThat(outcomes(Fault.delay(String.class, Duration.ofSeconds(1))))
        .containsOnly("abc", "acb", "bca");
    assertThat(outcomes(Fault.crash("probe"))).containsOnly("abc", "ab", "a", "");
  }

  static Stream<Fault> faults() {
    return Stream.of(
        Fault.drop(Bank.Add.class),
        Fault.drop(Integer.class),
        Fault.duplicate(Bank.Add.class),
        Fault.delay(Bank.Add.class, Duration.ofMinutes(1)),
        Fault.delay(Integer.class, Duration.ofMinutes(1)),
        Fault.crash("account"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsShrunkMarkedAndReplayedFromTheTokenAlone(Fault fault) {
    Scenario counts =
        run -> {
          ActorRef<Bank.Command> account = run.spawn("account", new Bank.Account());
          IntStream.range(0, 5).forEach(i -> account.tell(new Bank.Add(1)));
          run.runReady();
          assertThat(run.await(account.ask(Bank.Read::new))).isEqualTo(5);
        };
    ExplorationFailure failure =
        failureOf(actors, Exploration.schedules(200).faults(fault.atMost(3)), counts);

    assertThat(failure.departures()).as(failure.getMessage()).isOne();
    assertThat(failure.getMessage())
        .containsPattern("\\* +\\d+ .*<- (dropped|duplicated|delayed by 1min|injected)");
    assertThatThrownBy(() -> actors.replay(failure.token(), counts))
        .isInstanceOfSatisfying(
            ExplorationFailure.class,
            again -> assertThat(again.trace()).isEqualTo(failure.trace()));
  }

  @Test
  void aParentSeesAnInjectedCrashAsAnyFailure() {
    Set<String> causes = new TreeSet<>();
    actors.explore(
        Exploration.exhaustive().faults(Fault.crash("parent/*")),
        run -> {
          ActorOptions noting =
              ActorOptions.defaults()
                  .finalizer(
                      cause -> causes.add(String.valueOf(cause == null ? null : cause.getCause())));
          run.spawn("parent", (context, m) -> context.spawn("child", new Bank.Account()), noting)
              .tell("go");
        });
    assertThat(causes)
        .containsOnly("null", "dev.assay.harness.InjectedCrash: The harness crashed parent/child");
  }

  @Test
  void aDelayedReplyReachesATaskThatWaitsForIt() {
    actors.explore(
        Exploration.exhaustive().faults(Fault.delay(Integer.class, Duration.ofSeconds(1))),
        run -> {
          ActorRef<Bank.Command> account = run.spawn("account", new Bank.Account());
          assertThat(run.executor("serial").submit(() -> account.ask(Bank.Read::new).get()).get())
              .isZero();
        });
  }

  @Test
  void aFilterThatThrowsIsNamed() {
    Fault careless = Fault.drop(Object.class).when(message -> ((String) message).isEmpty());
    Harnessed explores =
        (check, actors) ->
            actors.explore(
                Exploration.schedules(5).faults(careless), run -> run.probe("p").ref().tell(7));
    assertThat(Harnessed.errorOf(explores))
        .hasMessageStartingWith("The when(..) of the fault \"drop Object\" threw")
        .hasMessageEndingWith("for test → p: 7");
  }

  @Test
  void aFaultThatMatchesNothingFails() {
    assertThatThrownBy(() -> outcomes(Fault.drop(String.class).to("prob"), Fault.crash("nobody")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("they tested nothing: [drop String to prob, crash nobody]");
  }

  @Test
  void misuseIsRefusedAtOnce() {
    assertThatIllegalArgumentException().isThrownBy(() -> Fault.drop(String.class).atMost(0));
    assertThatIllegalArgumentException().isThrownBy(() -> Fault.delay(String.class, Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> Fault.crash("a").from("b"));
  }
}
