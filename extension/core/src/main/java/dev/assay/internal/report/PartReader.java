package dev.assay.internal.report;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.ledger.Traced;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads what {@link PartWriter} wrote. Unknown members are ignored, so that later releases can add
 * some. Each exception's message completes the sentence "The file was ignored because".
 */
final class PartReader {

  /** Far beyond any real part, and small enough that a stray data dump cannot exhaust the heap. */
  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 16;

  private PartReader() {}

  static Part read(Path path) throws IOException {
    File file = path.toFile();
    if (file.length() > MAX_BYTES) {
      throw new IOException("it is too large for this JVM's heap");
    }
    try (InputStream in = new FileInputStream(file)) {
      return read(in.readAllBytes());
    }
  }

  static Part read(byte[] bytes) throws IOException {
    if (!(JsonReader.read(bytes) instanceof Map<?, ?> part)
        || !PartWriter.FORMAT.equals(part.get("format"))) {
      throw new IOException("it is not an Assay report");
    }
    require(part, "version");
    long version = number(part, "version");
    if (version != PartWriter.VERSION) {
      throw new IOException(
          "it has format version " + version + " and this Assay reads " + PartWriter.VERSION);
    }
    require(part, "run", "jvm", "tests");
    List<TestResult> results = new ArrayList<>();
    for (Map<?, ?> test : objects(part, "tests")) {
      results.add(result(test));
    }
    List<Part.LateCheck> lateChecks = new ArrayList<>();
    for (Map<?, ?> late : objects(part, "lateChecks")) {
      lateChecks.add(new Part.LateCheck(text(late, "test"), text(late, "place")));
    }
    return new Part(
        text(part, "run"),
        text(part, "jvm"),
        text(part, "directory"),
        text(part, "shard"),
        number(part, "started"),
        number(part, "finished"),
        results,
        lateChecks,
        texts(part, "warnings"));
  }

  private static TestResult result(Map<?, ?> test) throws IOException {
    require(test, "id");
    return new TestResult(
        text(test, "id"),
        text(test, "class"),
        texts(test, "path"),
        text(test, "name"),
        member(test, "container", Boolean.class, false),
        status(text(test, "status")),
        number(test, "millis"),
        text(test, "detail"),
        outcome(test));
  }

  private static TestResult.Status status(String word) throws IOException {
    for (TestResult.Status status : TestResult.Status.values()) {
      if (status.word.equals(word)) {
        return status;
      }
    }
    throw wrong("status");
  }

  private static Outcome outcome(Map<?, ?> test) throws IOException {
    List<Outcome.Section> sections = new ArrayList<>();
    for (Map<?, ?> section : objects(test, "sections")) {
      sections.add(new Outcome.Section(texts(section, "path"), checks(section)));
    }
    List<Outcome.Failed> failures = new ArrayList<>();
    for (Map<?, ?> failure : objects(test, "failures")) {
      failures.add(
          new Outcome.Failed(
              texts(failure, "section"),
              text(failure, "place"),
              text(failure, "text"),
              deliveries(failure)));
    }
    List<Outcome.OpenTodo> todos = new ArrayList<>();
    for (Map<?, ?> todo : objects(test, "todos")) {
      todos.add(
          new Outcome.OpenTodo(texts(todo, "section"), text(todo, "place"), text(todo, "reason")));
    }
    return new Outcome(checks(test), sections, failures, todos);
  }

  private static List<Traced.Delivery> deliveries(Map<?, ?> failure) throws IOException {
    List<Traced.Delivery> deliveries = new ArrayList<>();
    for (Map<?, ?> delivery : objects(failure, "deliveries")) {
      deliveries.add(
          new Traced.Delivery(
              (int) number(delivery, "number"),
              text(delivery, "from"),
              text(delivery, "to"),
              text(delivery, "message"),
              member(delivery, "marked", Boolean.class, false)));
    }
    return deliveries;
  }

  private static Counts checks(Map<?, ?> owner) throws IOException {
    Map<?, ?> checks = member(owner, "checks", Map.class, Map.of());
    return new Counts(
        number(checks, "passed"),
        number(checks, "failed"),
        number(checks, "todo"),
        number(checks, "skipped"));
  }

  private static List<Map<?, ?>> objects(Map<?, ?> owner, String name) throws IOException {
    if (!owner.containsKey(name)) {
      return List.of();
    }
    List<Map<?, ?>> objects = new ArrayList<>();
    for (Object element : member(owner, name, List.class, List.of())) {
      if (!(element instanceof Map<?, ?> object)) {
        throw wrong(name);
      }
      objects.add(object);
    }
    return objects;
  }

  private static List<String> texts(Map<?, ?> owner, String name) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Object element : member(owner, name, List.class, List.of())) {
      if (!(element instanceof String text)) {
        throw wrong(name);
      }
      texts.add(text);
    }
    return texts;
  }

  private static String text(Map<?, ?> owner, String name) throws IOException {
    return member(owner, name, String.class, "");
  }

  private static long number(Map<?, ?> owner, String name) throws IOException {
    return member(owner, name, Long.class, 0L);
  }

  private static <T> T member(Map<?, ?> owner, String name, Class<T> type, T absent)
      throws IOException {
    Object value = owner.get(name);
    if (value == null) {
      return absent;
    }
    if (!type.isInstance(value)) {
      throw wrong(name);
    }
    return type.cast(value);
  }

  private static void require(Map<?, ?> owner, String... names) throws IOException {
    for (String name : names) {
      if (!owner.containsKey(name)) {
        throw wrong(name);
      }
    }
  }

  private static IOException wrong(String name) {
    return new IOException("its member \"" + name + "\" is missing or has a wrong value");
  }
}
