package dev.assay.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.Condition;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.api.recursive.assertion.RecursiveAssertionConfiguration;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.assertj.core.data.Offset;
import org.assertj.core.description.TextDescription;
import org.assertj.core.presentation.StandardRepresentation;

/** Values for any parameter of AssertJ. Each is made afresh, because some can be read only once. */
final class Samples {

  /** A sample, named for the report of a mismatch. */
  record Sample(String name, Callable<Object> maker) {
    static final Sample NULL = new Sample("null", () -> null);

    Object make() {
      try {
        return maker.call();
      } catch (Exception e) {
        throw new IllegalStateException(name, e);
      }
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Has a field of each kind that an atomic updater takes, and one named like the sample text. */
  public static final class Holder {
    public volatile int a = 1;
    public volatile long wide = 1;
    public volatile String text = "a";
  }

  private record Typed(Class<?> type, Sample sample) {}

  private final List<Typed> pool = new ArrayList<>();
  private final Map<Class<?>, List<Sample>> byType = new HashMap<>();

  Samples(Path folder) throws IOException {
    addValues();
    addTimes();
    addContainers();
    addAtomics();
    addFiles(folder);
    addAssertJ();
  }

  @SuppressWarnings({
    "UnnecessaryStringBuilder",
    "JdkObsolete"
  }) // AssertJ has an overload for each.
  private void addValues() {
    add(() -> "a");
    add(() -> 1);
    add(Holder::new);
    each(
        "b",
        "",
        "1",
        "2020-01-01",
        "2020-01-01T00:00:00",
        "2020-01-01T00:00:00Z",
        "00:00",
        "00:00Z",
        "2020-01",
        "MD5",
        "UTF-8",
        "glob:**",
        "<a/>",
        "YQ==");
    each(
        0, 2, 1L, 0L, 1.0, 0.0, 1f, 0f, (short) 1, (short) 0, (byte) 1, (byte) 0, 'a', 'B', true,
        false);
    each(
        BigDecimal.ONE,
        BigDecimal.ZERO,
        BigInteger.ONE,
        BigInteger.ZERO,
        UTF_8,
        Pattern.compile("a"),
        Pattern.compile("(b)"));
    each(
        String.class,
        Integer.class,
        IOException.class,
        Deprecated.class,
        String.class.getPackage());
    add(() -> new StringBuilder("a"));
    add(() -> new StringBuffer("a"));
    add(() -> Pattern.compile("a").matcher("a"));
    add(() -> Pattern.compile("a").matcher("b"));
    add(() -> new IOException("a", new IllegalStateException("b")));
    add(() -> new IllegalStateException("b"));
    add(() -> MessageDigest.getInstance("MD5"));
  }

  @SuppressWarnings("JavaUtilDate") // AssertJ has an assert for it.
  private void addTimes() {
    for (int year : new int[] {2020, 2999}) {
      LocalDateTime time = LocalDate.of(year, 1, 1).atTime(LocalTime.of(year % 20, 0));
      Instant instant = time.toInstant(ZoneOffset.UTC);
      each(
          time,
          instant,
          time.toLocalDate(),
          time.toLocalTime(),
          YearMonth.from(time),
          time.atZone(ZoneOffset.UTC),
          time.atOffset(ZoneOffset.UTC),
          time.atOffset(ZoneOffset.UTC).toOffsetTime());
      add(() -> Date.from(instant));
    }
    each(Duration.ZERO, Duration.ofMillis(1), Period.ZERO, Period.ofDays(1), TimeUnit.NANOSECONDS);
    add(() -> new SimpleDateFormat("yyyy"));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The futures are the samples.
  private void addContainers() {
    add(() -> new ArrayList<>(List.of("a")));
    add(() -> new ArrayList<>(List.of("b", "a", "a")));
    add(ArrayList::new);
    add(() -> new ArrayList<>(List.of(new Holder())));
    add(() -> new HashSet<>(List.of("a")));
    add(() -> new HashMap<>(Map.of("a", "a")));
    add(HashMap::new);
    each(
        Map.entry("a", "a"),
        Map.entry("b", "b"),
        Optional.of("a"),
        Optional.empty(),
        OptionalInt.of(1),
        OptionalInt.empty(),
        OptionalLong.of(1),
        OptionalLong.empty(),
        OptionalDouble.of(1),
        OptionalDouble.empty());
    add(() -> List.of("a").iterator());
    add(() -> List.of().iterator());
    add(() -> List.of("a").spliterator());
    add(() -> Stream.of("a"));
    add(() -> IntStream.of(1));
    add(() -> LongStream.of(1));
    add(() -> DoubleStream.of(1));
    add(() -> CompletableFuture.completedFuture("a"));
    add(() -> CompletableFuture.failedFuture(new IOException("a")));
  }

  private void addAtomics() {
    add(() -> new AtomicBoolean(true));
    add(() -> new AtomicInteger(1));
    add(() -> new AtomicLong(1));
    add(LongAdder::new);
    add(() -> new AtomicIntegerArray(new int[] {1}));
    add(() -> new AtomicLongArray(new long[] {1}));
    add(() -> new AtomicReference<>("a"));
    add(() -> new AtomicReferenceArray<>(new String[] {"a"}));
    add(() -> new AtomicReferenceArray<>(new Holder[] {new Holder()}));
    add(() -> new AtomicMarkableReference<>("a", true));
    add(() -> new AtomicStampedReference<>("a", 1));
    each(
        AtomicIntegerFieldUpdater.newUpdater(Holder.class, "a"),
        AtomicLongFieldUpdater.newUpdater(Holder.class, "wide"),
        AtomicReferenceFieldUpdater.newUpdater(Holder.class, String.class, "text"));
  }

  private void addFiles(Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "a");
    Path missing = folder.resolve("b");
    each(
        file,
        folder,
        missing,
        file.toFile(),
        folder.toFile(),
        missing.toFile(),
        folder.getFileSystem());
    // Without a host, so that comparing URLs looks up no name.
    for (String uri : List.of("file:/a?a=a#a", "file:/b")) {
      each(URI.create(uri), URI.create(uri).toURL());
    }
    add(() -> new ByteArrayInputStream("a".getBytes(UTF_8)));
    add(() -> new ByteArrayInputStream(new byte[0]));
  }

  private void addAssertJ() {
    each(new Condition<>(value -> true, "anything"), new Condition<>(value -> false, "nothing"));
    each(
        Offset.offset(1),
        Offset.offset(1.0),
        Offset.offset(1f),
        Offset.offset(1L),
        Offset.offset((short) 1),
        Offset.offset((byte) 1),
        Offset.offset(BigDecimal.ONE),
        Offset.offset(BigInteger.ONE));
    each(
        Assertions.withinPercentage(1),
        Assertions.atIndex(0),
        Assertions.within(1, ChronoUnit.DAYS),
        Assertions.within(1, ChronoUnit.HOURS),
        Assertions.in("a"));
    each(
        InstanceOfAssertFactories.STRING,
        InstanceOfAssertFactories.INTEGER,
        new TextDescription("a"),
        new StandardRepresentation());
    add(RecursiveComparisonConfiguration::new);
    add(() -> RecursiveAssertionConfiguration.builder().build());
  }

  private void each(Object... values) {
    for (Object value : values) {
      add(() -> value);
    }
  }

  private void add(Callable<Object> maker) {
    Object first = new Sample("", maker).make();
    pool.add(
        new Typed(
            first.getClass(), new Sample(first.getClass().getSimpleName() + " " + first, maker)));
  }

  List<Sample> of(Class<?> type) {
    List<Sample> samples = byType.get(type);
    if (samples == null) {
      samples = find(type);
      byType.put(type, samples);
    }
    return samples;
  }

  private List<Sample> find(Class<?> type) {
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    List<Sample> found =
        pool.stream()
            .filter(typed -> boxed.isAssignableFrom(typed.type))
            .map(Typed::sample)
            .toList();
    if (type.isArray()) {
      return arraysOf(type.getComponentType());
    }
    if (found.isEmpty() && type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .limit(2)
          .map(c -> new Sample("" + c, () -> c))
          .toList();
    }
    if (found.isEmpty() && type.isInterface()) {
      return List.of(lambda(type, true), lambda(type, false));
    }
    // The first three are text, a number and a bean, which is enough for a parameter of any type.
    return type == Object.class || type == Comparable.class ? found.subList(0, 3) : found;
  }

  private List<Sample> arraysOf(Class<?> component) {
    List<Sample> elements = of(component);
    List<Sample> arrays = new ArrayList<>();
    elements.stream().limit(3).forEach(element -> arrays.add(array(component, List.of(element))));
    arrays.add(array(component, List.of()));
    if (elements.size() > 1) {
      arrays.add(array(component, List.of(elements.get(0), elements.get(1), elements.get(1))));
    }
    return arrays;
  }

  private static Sample array(Class<?> component, List<Sample> elements) {
    return new Sample(
        elements.toString(),
        () -> {
          Object array = Array.newInstance(component, elements.size());
          for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i).make());
          }
          return array;
        });
  }

  /** A predicate, consumer, comparator or function that agrees with everything, or with nothing. */
  private static Sample lambda(Class<?> type, boolean agrees) {
    Object lambda =
        Proxy.newProxyInstance(
            Samples.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              if (method.isDefault()) {
                return InvocationHandler.invokeDefault(self, method, arguments);
              }
              Class<?> returned = method.getReturnType();
              if (returned == void.class) {
                assertThat(agrees).isTrue();
                return null;
              }
              if (returned == boolean.class || returned == int.class) {
                return returned == int.class ? (Object) (agrees ? 0 : 1) : (Object) agrees;
              }
              return returned == String.class || type == Supplier.class || agrees
                  ? "a"
                  : List.of("a");
            });
    return new Sample(
        type.getSimpleName() + (agrees ? " that agrees" : " that disagrees"), () -> lambda);
  }
}
