package dev.assay.web.internal.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.http.UrlEncoding;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.Malformed;
import dev.assay.web.internal.json.Text;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The files of one description. They are addressed under a scheme that no URL handler knows, so
 * this class is the only way to reach one, and it reads only from disk or from the class path.
 */
public final class Documents {
  private static final String SCHEME = "description";
  private static final int LARGEST = 32 << 20;

  private interface Source {
    InputStream open(URI file) throws IOException;
  }

  /** A node, and where it is. The pointer is percent-encoded. */
  record Place(URI file, String pointer, JsonNode node) {
    Place get(String key) {
      String step = UrlEncoding.encode(key.replace("~", "~0").replace("/", "~1"));
      return new Place(file, pointer + "/" + step, node.path(key));
    }

    Place get(int index) {
      return new Place(file, pointer + "/" + index, node.path(index));
    }

    boolean exists() {
      return !node.isMissingNode();
    }
  }

  private final URI entry;
  private final Source source;
  private final Map<URI, JsonNode> read = new ConcurrentHashMap<>();

  private Documents(String rawPath, Source source) {
    this.entry = URI.create(SCHEME + ":" + rawPath);
    this.source = source;
  }

  public static Documents onDisk(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path root = Objects.requireNonNull(absolute.getRoot());
    String rawPath = encoded(root.relativize(absolute).toString().replace('\\', '/'));
    return new Documents(rawPath, uri -> Files.newInputStream(root.resolve(relative(uri))));
  }

  /** Looks beside the class, then from the root of its class path, then on disk. */
  public static Documents find(Class<?> anchor, String location) {
    if (location.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:.*")) {
      throw new IllegalArgumentException(
          location + " is a URL, and descriptions are never fetched. Save a copy and name that.");
    }
    String beside = "/" + anchor.getName().replaceFirst("[^.]*$", "").replace('.', '/') + location;
    for (String name :
        location.startsWith("/") ? List.of(location) : List.of(beside, "/" + location)) {
      if (anchor.getResource(name) != null) {
        return new Documents(encoded(name.substring(1)), uri -> resource(anchor, uri.getPath()));
      }
    }
    Path file = Path.of(location);
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(
          "No OpenAPI description %s on the class path or at %s"
              .formatted(location, file.toAbsolutePath()));
    }
    return onDisk(file);
  }

  private static InputStream resource(Class<?> anchor, String name) throws IOException {
    InputStream stream = anchor.getResourceAsStream(name);
    if (stream == null) {
      throw new FileNotFoundException(name + " is not on the class path");
    }
    return stream;
  }

  private static String encoded(String path) {
    return Pattern.compile("/")
        .splitAsStream(path)
        .map(UrlEncoding::encode)
        .collect(Collectors.joining("/", "/", ""));
  }

  private static String relative(URI file) {
    return file.getPath().substring(1);
  }

  static String name(URI file) {
    return file.getPath().substring(file.getPath().lastIndexOf('/') + 1);
  }

  Place root() {
    return new Place(entry, "", load(entry));
  }

  JsonNode load(URI file) {
    // On Windows, a path that starts with two slashes of either kind names another machine.
    if (!SCHEME.equals(file.getScheme())
        || file.getRawAuthority() != null
        || file.isOpaque()
        || !file.getPath().matches("/[^/\\\\][^\\\\]*")) {
      throw new IllegalArgumentException(
          "%s refers to %s, which is not fetched. Save a copy and refer to it by a relative path."
              .formatted(name(entry), file.toString().replaceFirst("^" + SCHEME + ":", "")));
    }
    return read.computeIfAbsent(file.normalize(), this::parse);
  }

  private JsonNode parse(URI file) {
    try (InputStream stream = source.open(file)) {
      byte[] bytes = stream.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        throw new Malformed("it is larger than 32 MB");
      }
      String text = Text.decode(bytes, null);
      return name(file).matches("(?i).*\\.json") ? Json.parse(text) : Yaml.parse(text, name(file));
    } catch (Malformed e) {
      throw new IllegalArgumentException("Cannot read " + name(file) + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot read " + name(file) + ": " + e, e);
    }
  }

  /** Follows {@code $ref} until it reaches the thing itself. */
  Place resolve(Place start) {
    Set<String> seen = new HashSet<>();
    Place place = start;
    while (place.node().path("$ref").isTextual()) {
      String reference = place.node().path("$ref").textValue();
      String[] parts = reference.split("#", 2);
      URI file =
          parts[0].isEmpty() ? place.file() : place.file().resolve(parts[0].replace(" ", "%20"));
      String pointer = parts.length == 2 ? parts[1] : "";
      JsonNode document = load(file);
      boolean isPointer = pointer.isEmpty() || pointer.startsWith("/");
      Place target =
          new Place(file, pointer, document.at(isPointer ? UrlEncoding.decode(pointer) : ""));
      if (!isPointer || !target.exists() || !seen.add(file + "#" + pointer)) {
        throw new IllegalArgumentException(
            "In " + name(place.file()) + ", the $ref " + reference + " leads nowhere");
      }
      place = target;
    }
    return place;
  }
}
