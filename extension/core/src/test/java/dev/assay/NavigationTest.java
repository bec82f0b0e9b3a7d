package dev.assay;

import static dev.assay.testing.Body.inEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.INTEGER;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.assertj.core.api.InstanceOfAssertFactories.list;
import static org.junit.jupiter.api.Named.named;
import static org.junit.platform.engine.TestExecutionResult.Status.SUCCESSFUL;

import dev.assay.testing.Body;
import dev.assay.testing.Run;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.assertj.core.api.FactoryBasedNavigableListAssert;
import org.assertj.core.api.StringAssert;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.MultipleFailuresError;

/** A failed navigation is one failure; the rest of its chain is passed over. */
class NavigationTest {

  private static final List<String> EMPTY = List.of();
  private static final List<String> NO_LIST = null;
  private static final String[] NO_ARRAY = null;
  private static final Map<String, String> NO_MAP = null;
  private static final Object NOTHING = null;

  private static Named<Body> chain(String name, Body body) {
    return named(name, body);
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // AssertJ's self type cannot be inferred.
  private static FactoryBasedNavigableListAssert<?, List<String>, String, StringAssert> strings(
      List<String> list) {
    return new FactoryBasedNavigableListAssert(
        list, FactoryBasedNavigableListAssert.class, element -> new StringAssert((String) element));
  }

  static Stream<Named<Body>> brokenChains() {
    CompletableFuture<String> failed = CompletableFuture.failedFuture(new IOException("down"));
    CompletableFuture<String> done = CompletableFuture.completedFuture("a");
    return Stream.of(
        chain("first", c -> c.assertThat(EMPTY).first().isEqualTo("a").isNotNull()),
        chain("last", c -> c.assertThat(EMPTY).last().isEqualTo("a")),
        chain("element", c -> c.assertThat(List.of("a")).element(3).isEqualTo("a")),
        chain("elements", c -> c.assertThat(List.of("a")).elements(3).first().isEqualTo("b")),
        chain("singleElement", c -> c.assertThat(EMPTY).singleElement().isEqualTo("a")),
        chain("first of a set", c -> c.assertThat(Set.of()).first().extracting("x").isNotNull()),
        chain(
            "first as a string", c -> c.assertThat(EMPTY).first(STRING).startsWith("a").hasSize(1)),
        chain("typed elements", c -> c.on(strings(EMPTY)).first().startsWith("a")),
        chain(
            "typed, back from size",
            c -> c.on(strings(NO_LIST)).size().returnToIterable().first().startsWith("a")),
        chain(
            "typed, filtered",
            c -> c.on(strings(NO_LIST)).filteredOn(s -> true).last().startsWith("a")),
        chain(
            "array singleElement", c -> c.assertThat(new String[0]).singleElement().isEqualTo("a")),
        chain("Optional get", c -> c.assertThat(Optional.empty()).get().isEqualTo("a")),
        chain("Optional get as", c -> c.assertThat(Optional.empty()).get(INTEGER).isPositive()),
        chain(
            "cause",
            c ->
                c.assertThat(new IOException("a"))
                    .cause()
                    .hasMessage("b")
                    .rootCause()
                    .hasMessage("c")),
        chain(
            "rootCause",
            c -> c.assertThat(new IOException("a")).rootCause().message().startsWith("b")),
        chain(
            "succeedsWithin",
            c -> c.assertThat(failed).succeedsWithin(Duration.ZERO).isEqualTo("a")),
        chain(
            "succeedsWithin as",
            c -> c.assertThat(failed).succeedsWithin(Duration.ZERO, STRING).isEmpty()),
        chain(
            "failsWithin",
            c ->
                c.assertThat(done)
                    .failsWithin(Duration.ZERO)
                    .withThrowableOfType(ExecutionException.class)
                    .withMessage("a")),
        chain(
            "withThrowableOfType",
            c ->
                c.assertThat(failed)
                    .failsWithin(Duration.ZERO)
                    .withThrowableOfType(IOException.class)
                    .havingCause()
                    .withMessage("a")),
        chain(
            "asInstanceOf",
            c -> c.assertThat((Object) 1).asInstanceOf(STRING).as("text").startsWith("a")),
        chain(
            "asInstanceOf, first",
            c -> c.assertThat((Object) 1).asInstanceOf(list(String.class)).first().isEqualTo("a")),
        chain("asString", c -> c.assertThat(NOTHING).asString().startsWith("a").asInt().isZero()),
        chain(
            "extracting a function",
            c -> c.assertThat(NOTHING).extracting(Object::toString).isEqualTo("a")),
        chain(
            "extracting a name",
            c -> c.assertThat(NOTHING).extracting("a", "b").first().isEqualTo("a")),
        chain(
            "extracting from a list",
            c -> c.assertThat(NO_LIST).extracting(String::length).contains(1).first().isEqualTo(1)),
        chain(
            "extracting tuples",
            c -> c.assertThat(NO_LIST).extracting(String::length, String::trim).isEmpty()),
        chain(
            "extracting from an array",
            c -> c.assertThat(NO_ARRAY).extracting(String::length).contains(1)),
        chain(
            "flatExtracting",
            c -> c.assertThat(NO_LIST).flatExtracting(List::of, List::of).isEmpty()),
        chain(
            "filteredOn",
            c ->
                c.assertThat(NO_LIST)
                    .filteredOn(String::isEmpty)
                    .hasSize(1)
                    .first()
                    .isEqualTo("a")),
        chain(
            "size", c -> c.assertThat(NO_LIST).size().isPositive().returnToIterable().isNotEmpty()),
        chain("extractingByKey", c -> c.assertThat(NO_MAP).extractingByKey("a").isEqualTo("b")),
        chain("values", c -> c.assertThat(NO_MAP).values().contains("b")),
        chain(
            "scale",
            c -> c.assertThat((BigDecimal) null).scale().isZero().returnToBigDecimal().isZero()),
        chain("content", c -> c.assertThat(new File("no such file")).content().isEmpty()),
        chain(
            "recursive comparison after",
            c ->
                c.assertThat(EMPTY)
                    .first()
                    .usingRecursiveComparison()
                    .ignoringFields("a")
                    .isEqualTo(1)),
        chain("satisfies after", c -> c.assertThat(EMPTY).first().satisfies(c::isNull, c::notNull)),
        chain(
            "assertThatThrownBy",
            c -> c.assertThatThrownBy(() -> {}).isInstanceOf(IOException.class).hasMessage("a")),
        chain(
            "isThrownBy",
            c ->
                c.assertThatIOException()
                    .isThrownBy(() -> {})
                    .withMessage("a")
                    .havingCause()
                    .withMessage("b")));
  }

  @ParameterizedTest
  @MethodSource("brokenChains")
  void isOneFailureAndTheTestGoesOn(Body chain) {
    Run run =
        inEngine(
            check -> {
              chain.run(check);
              check.fail("the next check");
            });

    assertThat(((MultipleFailuresError) run.error()).getFailures())
        .hasSize(2)
        .allMatch(AssertionError.class::isInstance)
        .last()
        .asString()
        .endsWith("the next check");
    assertThat(run.stats()).isEqualTo(new Stats(0, 2, 0, 0));
  }

  @ParameterizedTest
  @MethodSource("brokenChains")
  void isOneTodo(Body chain) {
    Run run = inEngine(check -> chain.run(check.todo()));

    assertThat(run.status()).isEqualTo(SUCCESSFUL);
    assertThat(run.stats()).isEqualTo(new Stats(0, 0, 1, 0));
  }

  @ParameterizedTest
  @MethodSource("brokenChains")
  void isNotEvaluatedWhenSkipped(Body chain) {
    Run run = inEngine(check -> chain.run(check.skip("later")));

    assertThat(run.status()).isEqualTo(SUCCESSFUL);
    assertThat(run.stats().skipped()).isPositive();
    assertThat(run.stats().passed()).isZero();
  }

  @Test
  void theAssertThatWasNavigatedFromStaysLive() {
    Check check = Check.standalone();
    var list = check.assertThat(EMPTY);

    list.first().isEqualTo("a");
    list.hasSize(3);

    assertThat(check.failures()).extracting(Failure::name).containsExactly("first", "hasSize");
  }

  @Test
  void checksAfterASuccessfulNavigationAreSoft() {
    Check check = Check.standalone();

    check.assertThat(List.of("a")).first(STRING).isEqualTo("b").hasSize(2);
    check.assertThat(List.of("a")).size().isZero().returnToIterable().isEmpty();
    check.assertThat(new BigDecimal("1.0")).usingRecursiveComparison().isEqualTo(BigDecimal.TEN);
    check.assertThat(new Box(null)).usingRecursiveAssertion().hasNoNullFields().isNull();

    assertThat(check.failures())
        .extracting(Failure::name)
        .containsExactly(
            "isEqualTo", "hasSize", "isZero", "isEmpty", "isEqualTo", "hasNoNullFields", "isNull");
  }

  private record Box(String content) {}

  @Test
  void askingABrokenChainForItsValueStopsTheTestAndSaysSo() {
    Run run = inEngine(check -> check.equal(check.assertThat(EMPTY).first().actual().length(), 1));

    assertThat(run.error())
        .hasMessageContainingAll(
            "not to be empty", "actual has nothing to return after a failed navigation");
  }

  @Test
  void anExtractorsOwnExceptionIsNotTakenForAFailure() {
    Run run =
        inEngine(
            check ->
                check
                    .todo()
                    .assertThat(new Box(null))
                    .extracting(box -> box.content().length())
                    .isNull());

    assertThat(run.error()).isInstanceOf(NullPointerException.class).hasNoSuppressedExceptions();
  }
}
