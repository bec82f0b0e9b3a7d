package dev.assay.web.internal.json;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.logging.QuietLogging;
import dev.assay.web.internal.json.JsonPaths.Located;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import net.javacrumbs.jsonunit.core.NumberComparator;
import net.javacrumbs.jsonunit.core.listener.Difference;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Asks JsonUnit where two documents differ. */
public final class JsonDiff {
  // JsonUnit's own comparator tells 1 from 1.0, which is a matter of format.
  private static final NumberComparator BY_VALUE =
      (BigDecimal expected, BigDecimal actual, @Nullable BigDecimal tolerance) ->
          expected.compareTo(actual) == 0;

  private JsonDiff() {}

  /**
   * Returns one line for each difference.
   *
   * @param show prints the value that is at a path
   */
  public static List<String> between(
      Located actual, JsonNode expected, BiFunction<String, JsonNode, String> show) {
    QuietLogging.start(LoggerFactory.class, LoggerFactory::getILoggerFactory);
    List<Difference> differences = new ArrayList<>();
    try {
      assertThatJson(actual.node())
          .withConfiguration(settings -> settings.withNumberComparator(BY_VALUE))
          .withDifferenceListener((difference, context) -> differences.add(difference))
          .isEqualTo(expected);
      return List.of();
    } catch (AssertionError unequal) {
      return differences.isEmpty()
          ? List.of(String.valueOf(unequal.getMessage()))
          : differences.stream().map(each -> line(actual.path(), each, show)).toList();
    }
  }

  private static String line(
      String root, Difference difference, BiFunction<String, JsonNode, String> show) {
    String below =
        String.valueOf(
            difference.getType() == Difference.Type.MISSING
                ? difference.getExpectedPath()
                : difference.getActualPath());
    String path = root + (below.isEmpty() || below.startsWith("[") ? "" : ".") + below;
    return path
        + switch (difference.getType()) {
          case MISSING ->
              ": missing, expected " + show.apply(path, Json.value(difference.getExpected()));
          case EXTRA -> ": unexpected " + show.apply(path, Json.value(difference.getActual()));
          case DIFFERENT ->
              ": expected "
                  + show.apply(path, Json.value(difference.getExpected()))
                  + " but was "
                  + show.apply(path, Json.value(difference.getActual()));
        };
  }
}
