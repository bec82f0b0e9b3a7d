package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.assay.fixture.Fixture;
import dev.assay.fixture.FixtureContext;
import dev.assay.testing.Run;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A user's own fixture, found through the service file of the tests. */
class FixtureTest {

  record Link(FixtureContext context) {}

  public static final class LinkFixture implements Fixture<Link> {
    @Override
    public Class<Link> type() {
      return Link.class;
    }

    @Override
    public Link create(FixtureContext context) {
      return new Link(context);
    }
  }

  private static final List<Object> EVENTS = new ArrayList<>();
  private static final Map<String, String> SEED = Map.of("assay.seed", "42");

  @BeforeEach
  void forgetEvents() {
    EVENTS.clear();
  }

  @ExtendWith(AssayExtension.class)
  static class Cases {
    private final Link fromConstructor;

    Cases(Link link) {
      fromConstructor = link;
    }

    @AfterEach
    void after() {
      EVENTS.add("after");
    }

    @Test
    void cleansUp(Link link, Check check) {
      check.assertThat(link).isSameAs(fromConstructor).isSameAs(link.context().fixture(Link.class));
      link.context().onClose(() -> EVENTS.add("first"));
      link.context().onClose(() -> check.fail("in a clean-up"));
      link.context().onClose(() -> raise("cannot close"));
    }

    @Test
    void failsFromAServer(Link link) {
      link.context().fail(new IllegalStateException("handler crashed"));
      EVENTS.add(link);
    }

    @Test
    void seededCheck(Link link, Check check) {
      check.equal(link.context().seed(), 0L);
    }

    @Test
    void seededStop(Link link, Check check) {
      check.mustAll().equal(link.context().seed(), 0L);
    }

    @Test
    void seededException(Link link) throws IOException {
      raise("seed " + link.context().seed());
    }

    @Test
    void unseeded(Link link, Check check) {
      check.fail("no tea");
    }

    private static void raise(String message) throws IOException {
      throw new IOException(message);
    }
  }

  @Test
  void cleanUpsRunLastFirstAfterTheTestAndAllOfThemCount() {
    Run run = Run.of(Cases.class, "cleansUp");

    assertThat(EVENTS).containsExactly("after", "first");
    assertThat(run.error())
        .hasMessageStartingWith("1 of 3 checks failed, and an exception was thrown")
        .hasMessageContainingAll("\n   in a clean-up", "java.io.IOException: cannot close");
  }

  @Test
  void aFixtureCanFailItsTestUntilItEnds() {
    Run run = Run.of(Cases.class, "failsFromAServer");

    assertThat(run.error())
        .hasMessageEndingWith("java.lang.IllegalStateException: handler crashed")
        .hasCauseInstanceOf(IllegalStateException.class);
    assertThatIllegalStateException()
        .isThrownBy(() -> ((Link) EVENTS.get(0)).context().fail(new IOException()));
  }

  @Test
  void theSeedIsShownWithAnyFailureOfATestThatUsedIt() {
    String note = "seed: repeat with -Dassay.seed=42";

    assertThat(Run.of(Cases.class, "seededCheck", SEED).error()).hasMessageEndingWith(note);
    assertThat(Run.of(Cases.class, "seededStop", SEED).error())
        .hasMessageEndingWith(note)
        .hasNoSuppressedExceptions();
    assertThat(Run.of(Cases.class, "seededException", SEED).error())
        .isInstanceOf(IOException.class)
        .hasStackTraceContaining(note);
    assertThat(Run.of(Cases.class, "unseeded", SEED).error()).hasMessageEndingWith("\nno tea");
  }
}
