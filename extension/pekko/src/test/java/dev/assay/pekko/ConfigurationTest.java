package dev.assay.pekko;

import static dev.assay.harness.Exploration.schedules;
import static dev.assay.pekko.Actors.on;
import static dev.assay.pekko.Actors.relay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.assay.AssayExtension;
import java.util.Comparator;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.MailboxSelector;
import org.apache.pekko.dispatch.UnboundedStablePriorityMailbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AssayExtension.class)
class ConfigurationTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pinned",
        "nested.pool",
        "untyped",
        "alias",
        "pekko.actor.default-blocking-io-dispatcher"
      })
  void theUsersDispatchersRunOnTheTestsThread(String id, PekkoHarness pekko) {
    DispatcherSelector dispatcher = DispatcherSelector.fromConfig(id);
    PekkoProbe<Thread> threads = pekko.probe("threads");
    Runnable report = () -> threads.ref().tell(Thread.currentThread());
    pekko.spawn("actor", on((context, message) -> report.run()), dispatcher).tell("go");
    pekko.system().dispatchers().lookup(dispatcher).execute(report);
    assertThat(threads.receive(2)).containsOnly(Thread.currentThread());
  }

  @Test
  void settingsComeFromTheTestThenTheTestFileThenTheApplication(PekkoHarness pekko) {
    pekko.configure(ConfigFactory.parseString("question = ${greeting}, farewell = bye"));
    pekko.configure(ConfigFactory.parseString("farewell = later"));
    pekko.explore(
        schedules(2),
        run -> {
          Config config = run.system().settings().config();
          assertThat(config.getString("question")).isEqualTo("from application.conf");
          assertThat(config.getString("farewell")).isEqualTo("later");
        });
  }

  @Test
  void settingsCannotChangeOnceTheSystemRuns(PekkoHarness pekko) {
    assertThat(pekko.system().settings().config().getString("farewell"))
        .isEqualTo("from application-test.conf");
    assertThatThrownBy(() -> pekko.configure(ConfigFactory.empty()))
        .hasMessageStartingWith("The actor system has already started.");
  }

  @Test
  void aClusterConfigurationRunsLocally(PekkoHarness pekko) {
    pekko.configure(ConfigFactory.parseString("pekko.actor.provider = cluster"));
    assertThat(Feature.RECEPTIONIST.play(pekko)).isEqualTo(Feature.RECEPTIONIST.reports);
    assertThat(pekko.system().address().hasLocalScope()).isTrue();
  }

  @Test
  void aPriorityMailboxKeepsItsOrder(PekkoHarness pekko) {
    PekkoProbe<String> out = pekko.probe("out");
    MailboxSelector mailbox = MailboxSelector.fromConfig("shortest-first");
    Feature.tell(pekko.spawn("actor", relay(out.ref(), context -> {}), mailbox), "ccc", "a", "bb");
    assertThat(out.receive(3)).containsExactly("a", "bb", "ccc");
  }

  public static final class ShortestFirst extends UnboundedStablePriorityMailbox {
    public ShortestFirst(ActorSystem.Settings settings, Config config) {
      super(Comparator.comparingInt(envelope -> envelope.message().toString().length()));
    }
  }
}
