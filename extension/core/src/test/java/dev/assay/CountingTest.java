package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.assertj.core.api.Condition;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** What is one check, and what {@code stats()} and {@code failures()} say about it. */
class CountingTest {

  private final Check check = Check.standalone();

  @Test
  void eachOutermostAssertionCallIsOneCheck() {
    check
        .assertThat(List.of("a", "b"))
        .hasSize(2)
        .contains("a")
        .containsExactlyElementsOf(List.of("b"));

    assertThat(check.stats()).isEqualTo(new Stats(2, 1, 0, 0));
  }

  @Test
  void descriptionsComparatorsAndNavigationCountNothing() {
    check
        .assertThat(List.of("a"))
        .as("skus")
        .withFailMessage("no")
        .usingElementComparator(Comparator.naturalOrder())
        .filteredOn(sku -> true)
        .extracting(String::trim)
        .first(STRING)
        .inHexadecimal()
        .isEqualTo("a");
    check
        .assertThat(Optional.of(1))
        .get()
        .usingRecursiveComparison()
        .ignoringFields("x")
        .isEqualTo(1);
    check.assertThat(Map.of()).size().returnToMap();

    assertThat(check.stats()).isEqualTo(new Stats(2, 0, 0, 0));
  }

  @Test
  void expectingAnExceptionIsACheckAndSoIsEachCallAfterIt() {
    check.assertThatThrownBy(CountingTest::throwsDiskFull).hasMessage("disk full");
    check
        .assertThatIOException()
        .as("save")
        .isThrownBy(CountingTest::throwsDiskFull)
        .withMessage("no");
    check.assertThatCode(CountingTest::throwsDiskFull).doesNotThrowAnyException();
    check.assertThatCode(CountingTest::throwsDiskFull).doesNotThrowAnyExceptionExcept(Error.class);

    assertThat(check.stats()).isEqualTo(new Stats(3, 3, 0, 0));
    assertThat(check.failures())
        .extracting(Failure::name)
        .containsExactly(
            "withMessage", "doesNotThrowAnyException", "doesNotThrowAnyExceptionExcept");
    assertThat(check.failures().get(0).error()).hasMessageContaining("[save]");
  }

  private static void throwsDiskFull() throws IOException {
    throw new IOException("disk full");
  }

  @Test
  void shortFormsReturnWhetherTheyHeld() {
    Condition<String> blank = new Condition<>(String::isBlank, "blank");

    List<Boolean> held =
        List.of(
            check.equal(new int[][] {{1}}, new int[][] {{1}}),
            check.equal(null, null, "m"),
            check.notEqual(1, 2),
            check.notEqual(1, 2, "m"),
            check.deepEqual(List.of(1), new ArrayList<>(List.of(1))),
            check.deepEqual(1, 1, "m"),
            check.notDeepEqual(1, 2),
            check.notDeepEqual(1, 2, "m"),
            check.isTrue(true),
            check.isTrue(true, "m"),
            check.isFalse(false),
            check.isFalse(false, "m"),
            check.isNull(null),
            check.isNull(null, "m"),
            check.notNull(1),
            check.notNull(1, "m"),
            check.so(" ", blank),
            check.so(" ", blank, "m"),
            check.verify(() -> {}),
            check.verify(() -> {}, "m"));
    List<Boolean> notHeld =
        List.of(
            check.equal(new int[] {1}, new int[] {2}),
            check.equal(1, 1L, "own words"),
            check.notEqual(new int[] {1}, new int[] {1}),
            check.notEqual(null, null, "own words"),
            check.deepEqual(1, 2),
            check.deepEqual(1, 2, "own words"),
            check.notDeepEqual(1, 1),
            check.notDeepEqual(1, 1, "own words"),
            check.isTrue(false),
            check.isTrue(false, "own words"),
            check.isFalse(true),
            check.isFalse(true, "own words"),
            check.isNull(1),
            check.isNull(1, "own words"),
            check.notNull(null),
            check.notNull(null, "own words"),
            check.so("a", blank),
            check.so("a", blank, "own words"),
            check.verify(() -> assertThat(1).isZero()),
            check.verify(() -> assertThat(1).isZero(), "own words"));

    assertThat(held).containsOnly(true);
    assertThat(notHeld).containsOnly(false);
    assertThat(check.stats()).isEqualTo(new Stats(20, 20, 0, 0));
    assertThat(check.failures())
        .filteredOn(failure -> failure.error().getMessage().contains("\nown words\n"))
        .extracting(Failure::name)
        .containsExactly(
            "equal",
            "notEqual",
            "deepEqual",
            "notDeepEqual",
            "isTrue",
            "isFalse",
            "isNull",
            "notNull",
            "so",
            "verify");
  }

  @Test
  void theFailMethodsOfSoftAssertionsEachRecordOneFailure() {
    check.fail();
    check.fail("%d of %s", 1, "tea");
    check.shouldHaveThrown(IOException.class);
    check.failBecauseExceptionWasNotThrown(Error.class);

    assertThat(check.failures())
        .extracting(failure -> failure.error().getMessage().replaceAll("^.*\n?", ""))
        .containsExactly(
            "", "1 of tea", "IOException should have been thrown", "Error should have been thrown");
  }

  @Test
  void aCheckIsAnAssertJErrorCollector() {
    SoftAssertions softly = new SoftAssertions();
    softly.fail("from SoftAssertions");

    check.assertAlso(softly);
    boolean afterAFailure = check.wasSuccess();
    check.check(() -> assertThat(1).isZero());
    check.todo().collectAssertionError(new AssertionError("known"));
    check.succeeded();

    assertThat(afterAFailure).isFalse();
    assertThat(check.wasSuccess()).isTrue();
    assertThat(check.stats()).isEqualTo(new Stats(1, 2, 1, 0));
    assertThat(check.assertionErrorsCollected()).hasSize(2);
    assertThatThrownBy(check::assertAll).hasMessageContaining("from SoftAssertions");
  }

  @Test
  void aFailureTellsWhenWhereAndWhat() {
    Instant before = Instant.now();
    int line = new Throwable().getStackTrace()[0].getLineNumber() + 1;
    check.section("basket", () -> check.section("tea", () -> check.assertThat("a").hasSize(2)));
    check.equal(1, 2);

    assertThat(check.failures())
        .extracting(f -> f.location().getLineNumber(), Failure::name, Failure::section)
        .containsExactly(
            tuple(line, "hasSize", List.of("basket", "tea")), tuple(line + 1, "equal", List.of()));
    assertThat(check.failures().get(0).time()).isBetween(before, Instant.now());
  }

  @Test
  void aSectionLetsExceptionsThroughAndEnds() {
    assertThatThrownBy(() -> check.section("save", CountingTest::throwsDiskFull))
        .isInstanceOf(IOException.class);
    check.fail();

    assertThat(check.failures().get(0).section()).isEmpty();
  }

  @Test
  void countsStayExactBeyondTheSectionsThatAreKept() {
    for (int i = 0; i < 1_500; i++) {
      int row = i;
      check.section("row " + row, () -> check.isTrue(row < 1_499));
    }

    assertThat(check.stats()).isEqualTo(new Stats(1_499, 1, 0, 0));
    assertThat(check.failures().get(0).section()).containsExactly("row 1499");
  }

  @Test
  void aListenerHearsEachLaterFailureOfEveryView() {
    List<String> heard = new ArrayList<>();
    check.fail("before");
    check.onFailure(failure -> heard.add(failure.name()));

    check.equal(1, 1);
    check.equal(1, 2);
    check.todo().equal(1, 2);
    assertThatThrownBy(() -> check.mustAll().isNull(1)).isInstanceOf(AssertionError.class);

    assertThat(heard).containsExactly("equal", "isNull");
  }

  @Test
  void aListenerThatThrowsOrFailsLosesNothing() {
    check.onFailure(
        failure -> {
          check.fail("in the listener");
          throw new IllegalStateException("no screenshot");
        });

    assertThatThrownBy(() -> check.equal(1, 2)).hasMessage("no screenshot");
    assertThat(check.failures()).extracting(Failure::name).containsExactly("equal", "fail");
  }

  enum Step {
    PASS,
    FAIL,
    CHAIN_OF_BOTH,
    OPEN_TODO,
    PASSING_TODO,
    SKIP
  }

  @Property(seed = "20261220", tries = 200)
  void countsAreExactForAnySequence(@ForAll @Size(max = 30) List<Step> steps) {
    Check fresh = Check.standalone();
    long[] expected = new long[4];
    for (Step step : steps) {
      switch (step) {
        case PASS -> fresh.assertThat(1).isOne();
        case FAIL -> fresh.equal(1, 2);
        case CHAIN_OF_BOTH -> fresh.assertThat(1).isZero().isOne();
        case OPEN_TODO -> fresh.todo().assertThat(1).isOne().isZero().isNegative();
        case PASSING_TODO -> fresh.todo().assertThat(1).isOne().isPositive();
        case SKIP -> fresh.skip("later").assertThat(1).isZero();
      }
      expected[0] += step == Step.PASS || step == Step.CHAIN_OF_BOTH ? 1 : 0;
      expected[1] +=
          step == Step.FAIL || step == Step.CHAIN_OF_BOTH || step == Step.PASSING_TODO ? 1 : 0;
      expected[2] += step == Step.OPEN_TODO ? 1 : 0;
      expected[3] += step == Step.SKIP ? 1 : 0;
    }

    assertThat(fresh.stats())
        .isEqualTo(new Stats(expected[0], expected[1], expected[2], expected[3]));
    assertThat(fresh.failures()).hasSize((int) expected[1]);
  }

  @Test
  void aListenerAlsoHearsTheFailuresThatAreNotKept() {
    List<Failure> heard = new ArrayList<>();
    check.onFailure(heard::add);

    for (int i = 0; i < 1_001; i++) {
      check.fail();
    }

    assertThat(heard).hasSize(1_001);
    assertThat(check.failures()).hasSize(1_000);
  }

  @Test
  void aValueWhoseToStringThrowsIsAnOrdinaryFailure() {
    Object unprintable =
        new Object() {
          @Override
          public String toString() {
            throw new UnsupportedOperationException();
          }
        };

    check.assertThat(unprintable).isNull();

    assertThat(check.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }
}
