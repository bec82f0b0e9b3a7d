package dev.assay.etc;

import dev.assay.internal.environment.EnvironmentScope;
import dev.assay.internal.text.Conversion;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A test suite's configuration: an immutable tree of text values, read from SML.
 *
 * <pre>{@code
 * Etc etc = Etc.parse("{etc {global {base [$BASEDIR||/var/lib/app]} {max-users 50}}}");
 * int maxUsers = etc.valueAsInt("global/max-users", 10);
 * }</pre>
 *
 * <p>A path is names joined by {@code /}, in any case. A getter returns its default when the path
 * is missing. It throws {@link IllegalArgumentException}, naming the path, when the value is
 * malformed or the path leads to a section.
 *
 * <p>Reading throws {@link IllegalArgumentException} with line and column for a syntax error, and
 * refuses more than 16 MB or 200 levels. Placeholders are filled while reading. {@code [$NAME]}
 * takes the variable as the {@code Environment} of the test running on the calling thread shows it,
 * and from the real environment on any other thread.
 */
public final class Etc {

  private static final String UNNAMED = "Etc text";

  private final Node root;
  private final String origin;

  /** Where the root lay before {@link #split}, so that errors name a path found in the file. */
  private final String prefix;

  private Etc(Node root, String origin, String prefix) {
    this.root = root;
    this.origin = origin;
    this.prefix = prefix;
  }

  /** Reads SML text. */
  public static Etc parse(String text) {
    return from(Source.of(UNNAMED, text));
  }

  /** Reads SML text to its end, and leaves the reader open. */
  public static Etc read(Reader reader) throws IOException {
    return from(Source.read(UNNAMED, reader));
  }

  /** Reads a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static Etc read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return from(Source.read(file.toString(), in));
    }
  }

  /** Reads a class-path resource, as from {@link Class#getResource}, like a file. */
  public static Etc read(URL resource) throws IOException {
    URLConnection connection = resource.openConnection();
    connection.setUseCaches(false); // A cached connection keeps its jar open.
    try (InputStream in = connection.getInputStream()) {
      return from(Source.read(resource.toString(), in));
    }
  }

  private static Etc from(Source source) {
    return new Etc(Parser.parse(source, EnvironmentScope.currentVariables()), source.name, "");
  }

  /** Tells whether the path leads to a value or a section. */
  public boolean hasPath(String path) {
    return root.find(path) != null;
  }

  /** Returns the names directly under a path in their written order; none if it is missing. */
  public List<String> children(String path) {
    Node node = root.find(path);
    return node == null ? List.of() : List.copyOf(node.children().keySet());
  }

  /** Returns the text at a path. */
  public String valueAsString(String path, String byDefault) {
    String text = text(path);
    return text == null ? byDefault : text;
  }

  /** Reads true, yes, on or 1, and false, no, off or 0, in any case. */
  public boolean valueAsBoolean(String path, boolean byDefault) {
    return convert(path, byDefault, Conversion.BOOLEAN);
  }

  /** Reads a decimal whole number. */
  public int valueAsInt(String path, int byDefault) {
    return convert(path, byDefault, Conversion.INT);
  }

  /** Reads a finite number with a decimal point, such as {@code 0.75} or {@code 1e-3}. */
  public double valueAsDouble(String path, double byDefault) {
    return convert(path, byDefault, Conversion.DOUBLE);
  }

  /** Reads ISO 8601, or numbers with the units d, h, m, s, ms, us and ns, such as {@code 1h30m}. */
  public Duration valueAsDuration(String path, Duration byDefault) {
    return convert(path, byDefault, Conversion.DURATION);
  }

  /** Reads an ISO 8601 date and time with an offset, such as {@code 2030-01-31T09:00:00Z}. */
  public Instant valueAsTime(String path, Instant byDefault) {
    return convert(path, byDefault, Conversion.TIME);
  }

  /** Reads any other type: {@code valueAs("start", LocalDate.EPOCH, LocalDate::parse)}. */
  public <T> T valueAs(String path, T byDefault, Function<String, ? extends T> parser) {
    return convert(path, byDefault, Conversion.by(parser));
  }

  /**
   * Returns the section at a path as a configuration of its own, empty if the path is missing.
   *
   * @throws IllegalArgumentException if the path leads to a value
   */
  public Etc split(String path) {
    Node node = root.find(path);
    if (node != null && !node.text.isEmpty()) {
      throw error(path, "is a value, not a section.", null);
    }
    return new Etc(node == null ? new Node() : node, origin, fullPath(path));
  }

  /**
   * Returns a copy with these values set or added, by path. They are taken as they are, and
   * placeholders that were filled earlier keep what they got.
   *
   * @throws IllegalArgumentException if a path leads to a section or through a value
   */
  public Etc apply(Map<String, String> values) {
    Etc copy = new Etc(new Node(), origin, prefix);
    root.copyTo(copy.root);
    values.forEach(copy::set);
    return copy;
  }

  /** Returns every value by its path, in their written order. {@link #apply} takes the same. */
  public Map<String, String> dump() {
    Map<String, String> values = new LinkedHashMap<>();
    collect(root, "", values);
    return Collections.unmodifiableMap(values);
  }

  /**
   * Writes SML that reads back equal, and leaves the writer open. Comments are not kept, and
   * placeholders appear filled.
   *
   * @throws IllegalStateException if the text would be too large to read back
   */
  public void write(Writer writer) throws IOException {
    writer.write(printed());
    writer.flush();
  }

  /** Writes the same text as {@link #write(Writer)} to a file, in UTF-8. */
  public void write(Path file) throws IOException {
    Files.writeString(file, printed());
  }

  /** Tells whether the other has the same values at the same paths, in whatever order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Etc etc && root.equals(etc.root);
  }

  @Override
  public int hashCode() {
    return root.hashCode();
  }

  /** Returns the configuration as SML. */
  @Override
  public String toString() {
    return Printer.print(root);
  }

  private String printed() {
    String text = this + "\n";
    if (text.getBytes(StandardCharsets.UTF_8).length > Source.MAX_SIZE) {
      throw new IllegalStateException(
          "The text would be larger than the limit of 16 MB, so it could not be read back.");
    }
    return text;
  }

  private void set(String path, @Nullable String value) {
    List<String> names = Node.names(path);
    if (value == null) {
      throw error(path, "cannot be set to null.", null);
    }
    if (names.size() >= Node.MAX_LEVELS) {
      throw error(path, "is nested deeper than the limit of 200 levels.", null);
    }
    Node node = root;
    for (String name : names) {
      if (!node.text.isEmpty()) {
        throw error(path, "cannot be set, because it leads through a value.", null);
      }
      Node child = node.children().get(name);
      node = child == null ? node.add(name) : child;
    }
    if (names.isEmpty() || node.isSection()) {
      throw error(path, "is a section, not a value.", null);
    }
    node.text = value;
  }

  private static void collect(Node section, String path, Map<String, String> values) {
    section
        .children()
        .forEach(
            (name, child) -> {
              if (child.isSection()) {
                collect(child, path + name + "/", values);
              } else {
                values.put(path + name, child.text);
              }
            });
  }

  private @Nullable String text(String path) {
    Node node = root.find(path);
    if (node != null && node.isSection()) {
      throw error(path, "is a section, not a value.", null);
    }
    return node == null ? null : node.text;
  }

  private <T> T convert(String path, T byDefault, Conversion<T> conversion) {
    String text = text(path);
    if (text == null) {
      return byDefault;
    }
    try {
      return conversion.parser().apply(text.strip());
    } catch (RuntimeException e) {
      throw error(
          path, "is %s, but must be %s.".formatted(Source.quote(text), conversion.wanted()), e);
    }
  }

  private String fullPath(String path) {
    return String.join("/", Node.names(prefix + "/" + path));
  }

  private IllegalArgumentException error(String path, String problem, @Nullable Throwable cause) {
    String full = fullPath(path);
    return new IllegalArgumentException(
        origin + ": " + (full.isEmpty() ? "the root" : full) + " " + problem, cause);
  }
}
