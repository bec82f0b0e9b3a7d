package dev.assay.processor.internal.read;

import static dev.assay.processor.internal.model.Navigation.Kind.ASSERTJ_CONSTRUCTOR;
import static dev.assay.processor.internal.model.Navigation.Kind.ASSERTJ_ENTRY_POINT;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.internal.model.Navigation;
import java.util.List;

/** The types that AssertJ has its own asserts for, each before any of its supertypes. */
final class AssertJTypes {
  /**
   * One type and its assert.
   *
   * @param covariant whether the assert takes {@code T<? extends E>} for its type argument E
   */
  record Entry(String type, ClassName assertClass, Navigation.Kind kind, boolean covariant) {}

  static final List<Entry> ALL =
      List.of(
          plain("java.lang.String"),
          plain("java.lang.Boolean"),
          plain("java.lang.Integer"),
          plain("java.lang.Long"),
          plain("java.lang.Double"),
          plain("java.lang.Float"),
          plain("java.lang.Short"),
          plain("java.lang.Byte"),
          plain("java.lang.Character"),
          plain("java.lang.Class"),
          plain("java.math.BigDecimal"),
          plain("java.math.BigInteger"),
          plain("java.io.File"),
          plain("java.io.InputStream"),
          plain("java.nio.file.Path"),
          renamed("java.net.URI", "UriAssert"),
          renamed("java.net.URL", "UrlAssert"),
          plain("java.util.Date"),
          plain("java.time.Instant"),
          plain("java.time.Duration"),
          plain("java.time.Period"),
          viaAbstract("java.time.LocalDate"),
          viaAbstract("java.time.LocalDateTime"),
          viaAbstract("java.time.LocalTime"),
          viaAbstract("java.time.OffsetDateTime"),
          viaAbstract("java.time.OffsetTime"),
          viaAbstract("java.time.ZonedDateTime"),
          viaAbstract("java.time.YearMonth"),
          viaEntryPoint("java.util.Optional"),
          viaEntryPoint("java.util.OptionalInt"),
          viaEntryPoint("java.util.OptionalLong"),
          viaEntryPoint("java.util.OptionalDouble"),
          viaEntryPoint("java.util.regex.Matcher"),
          viaEntryPoint("java.util.concurrent.CompletableFuture"),
          new Entry(
              "java.util.concurrent.CompletionStage",
              api("CompletableFutureAssert"),
              ASSERTJ_ENTRY_POINT,
              false),
          viaEntryPoint("java.util.concurrent.Future"),
          plain("java.util.concurrent.atomic.AtomicBoolean"),
          plain("java.util.concurrent.atomic.AtomicInteger"),
          plain("java.util.concurrent.atomic.AtomicLong"),
          plain("java.util.concurrent.atomic.AtomicReference"),
          plain("java.util.concurrent.atomic.LongAdder"),
          plain("java.util.Map"),
          covariant("java.util.List", "ListAssert"),
          covariant("java.util.Collection", "CollectionAssert"),
          covariant("java.lang.Iterable", "IterableAssert"),
          covariant("java.util.Iterator", "IteratorAssert"),
          covariant("java.util.stream.Stream", "ListAssert"),
          plain("java.lang.CharSequence"),
          viaEntryPoint("java.util.function.Predicate"));

  private AssertJTypes() {}

  static ClassName api(String simpleName) {
    return ClassName.get("org.assertj.core.api", simpleName);
  }

  private static Entry plain(String type) {
    return renamed(type, assertName(type));
  }

  private static Entry renamed(String type, String assertClass) {
    return new Entry(type, api(assertClass), ASSERTJ_CONSTRUCTOR, false);
  }

  private static Entry covariant(String type, String assertClass) {
    return new Entry(type, api(assertClass), ASSERTJ_CONSTRUCTOR, true);
  }

  private static Entry viaEntryPoint(String type) {
    return new Entry(type, api(assertName(type)), ASSERTJ_ENTRY_POINT, false);
  }

  private static Entry viaAbstract(String type) {
    return new Entry(type, api("Abstract" + assertName(type)), ASSERTJ_ENTRY_POINT, false);
  }

  private static String assertName(String type) {
    return type.substring(type.lastIndexOf('.') + 1) + "Assert";
  }
}
