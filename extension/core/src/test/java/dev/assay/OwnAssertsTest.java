package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Assert classes that users and other libraries wrote, through {@code on} and {@code proxy}. */
class OwnAssertsTest {

  record Node(String name, Node next) {}

  interface Named<SELF> {
    Node node();

    SELF self();

    default SELF isNamed(String name) {
      assertThat(node().name()).isEqualTo(name);
      return self();
    }
  }

  static class NodeAssert extends AbstractAssert<NodeAssert, Node> implements Named<NodeAssert> {
    private final String prefix;

    private NodeAssert(Node actual) {
      this(actual, "");
    }

    NodeAssert(Node actual, String prefix) {
      super(actual, NodeAssert.class);
      this.prefix = prefix;
    }

    @Override
    public Node node() {
      return actual;
    }

    @Override
    public NodeAssert self() {
      return this;
    }

    public NodeAssert hasName(String name) {
      isNotNull();
      if (!actual.name().equals(prefix + name)) {
        failWithMessage("wrong name");
      }
      return myself;
    }

    NodeAssert hasNoSuccessor() {
      assertThat(actual.next()).isNull();
      return this;
    }

    public NodeAssert weighs(long grams, double tolerance, boolean exactly) {
      throw failure("%d %s %s", grams, tolerance, exactly);
    }

    public NodeAssert next() {
      isNotNull();
      return new NodeAssert(actual.next());
    }

    public NodeAssert withPrefix(String other) {
      return new NodeAssert(actual, other);
    }

    public AbstractStringAssert<?> name() {
      isNotNull();
      return assertThat(actual.name());
    }

    public long length() {
      isNotNull();
      return actual.name().length();
    }

    public SealedOff sealedOff() {
      return new SealedOff(actual);
    }

    @SuppressWarnings("DoNotCallSuggester") // It is called to see it throw.
    public final NodeAssert isNeverRight() {
      throw failure("from a final method");
    }
  }

  static final class SealedOff extends AbstractAssert<SealedOff, Node> {
    SealedOff(Node actual) {
      super(actual, SealedOff.class);
    }
  }

  private static final Node TEA = new Node("tea", new Node("cup", null));

  private final Check check = Check.standalone();

  @Test
  void anAssertWithAPrivateConstructorIsSoft() {
    check.on(new NodeAssert(TEA)).hasName("tea").hasName("cup").isNull();
    check.proxy(NodeAssert.class, Node.class, TEA).hasName("cup");

    assertThat(check.stats()).isEqualTo(new Stats(1, 3, 0, 0));
  }

  @Test
  void packagePrivateAndDefaultMethodsAreSoft() {
    check.on(new NodeAssert(TEA)).hasNoSuccessor().isNamed("cup").isNamed("tea");

    assertThat(check.stats()).isEqualTo(new Stats(1, 2, 0, 0));
  }

  @Test
  void itsStateAndDescriptionAreKept() {
    check.on(new NodeAssert(TEA, "t").as("drink")).hasName("ea").weighs(1L << 40, 0.5, true);

    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 0, 0));
    assertThat(check.failures().get(0).error())
        .hasMessageEndingWith("[drink] 1099511627776 0.5 true");
  }

  @Test
  void navigationToItsOwnTypeCountsNothingAndBreaksTheChainWhenItFails() {
    check.on(new NodeAssert(TEA)).next().hasName("cup").next().next().hasName("a").name().isEmpty();

    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 0, 0));
    assertThat(check.failures().get(0).name()).isEqualTo("next");
  }

  @Test
  void aCallThatLeadsToAnotherAssertCountsNothingWhateverItsName() {
    check.on(new NodeAssert(TEA)).withPrefix("t").hasName("ea").hasName("tea");

    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 0, 0));
  }

  @Test
  void aMethodThatReturnsAValueStopsTheTestWhenItFails() {
    assertThat(check.on(new NodeAssert(TEA)).length()).isEqualTo(3);
    assertThatThrownBy(() -> check.on(new NodeAssert(null)).length())
        .isSameAs(check.failures().get(0).error());
  }

  @Test
  void whatCannotBeInterceptedFailsHard() {
    assertThatThrownBy(() -> check.on(new NodeAssert(TEA)).isNeverRight())
        .hasMessage("from a final method");
    assertThatThrownBy(() -> check.on(new NodeAssert(TEA)).sealedOff().isNull())
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void aFinalClassIsRefusedWithAPointerToVerify() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check.on(new SealedOff(TEA)))
        .withMessageContaining("SealedOff cannot be extended")
        .withMessageContaining("check.verify(");
  }

  @Test
  void proxyNamesAMissingConstructor() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check.<NodeAssert, Object>proxy(NodeAssert.class, Object.class, TEA))
        .withMessageContaining("cannot be made from a java.lang.Object alone");
  }

  @Test
  void anAssertOfOneViewCanBeMovedToAnother() {
    var plain = check.assertThat(List.of(1));

    check.todo().on(plain).isEmpty();
    plain.hasSize(2);
    check.on(Assertions.assertThat("tea")).isEmpty();

    assertThat(check.stats()).isEqualTo(new Stats(0, 2, 1, 0));
  }

  @Test
  void anAssertThatSoftAssertionsAlreadyCollectsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> check.on(new SoftAssertions().assertThat(1)))
        .withMessageContaining("already reports to");
  }

  static class CursorAssert extends AbstractAssert<CursorAssert, List<String>> {
    private CursorAssert cached;
    private int next;

    CursorAssert(List<String> actual) {
      super(actual, CursorAssert.class);
    }

    CursorAssert row() {
      cached = cached == null ? new CursorAssert(actual) : cached;
      return cached;
    }

    CursorAssert firstUnreadIs(String value) {
      assertThat(actual.get(next++)).isEqualTo(value);
      return this;
    }

    CursorAssert finished() {
      assertThat(next).isEqualTo(actual.size());
      return this;
    }
  }

  @Test
  void aCachedChildKeepsItsStateFromCallToCall() {
    CursorAssert table = check.on(new CursorAssert(List.of("a", "b")));

    table.row().firstUnreadIs("a");
    table.row().firstUnreadIs("a");

    assertThat(check.stats()).isEqualTo(new Stats(1, 1, 0, 0));
  }

  @Test
  void assertionsWhoseNamesSoundLikeNavigationAllRun() {
    check.on(new CursorAssert(List.of("a"))).finished().finished().firstUnreadIs("b").isNull();

    assertThat(check.stats()).isEqualTo(new Stats(0, 4, 0, 0));
  }

  @Test
  void aSkippedChainGivesItsOwnValueButNoneAfterANavigation() {
    Check skip = check.skip("later");

    assertThat(skip.assertThat("tea").actual()).isEqualTo("tea");
    assertThatThrownBy(() -> skip.on(new NodeAssert(TEA)).name().actual())
        .hasMessage("The test stops here, because actual has nothing to return in a skipped chain");
  }
}
