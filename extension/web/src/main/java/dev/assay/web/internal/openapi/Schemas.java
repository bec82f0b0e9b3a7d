package dev.assay.web.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.AbsoluteIri;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.SchemaException;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.dialect.Dialect;
import com.networknt.schema.dialect.Dialects;
import com.networknt.schema.format.Format;
import com.networknt.schema.keyword.AnnotationKeyword;
import com.networknt.schema.path.NodePath;
import com.networknt.schema.resource.InputStreamSource;
import com.networknt.schema.serialization.NodeReader;
import dev.assay.internal.logging.QuietLogging;
import dev.assay.web.internal.json.Json;
import dev.assay.web.internal.json.JsonPaths;
import dev.assay.web.internal.openapi.Documents.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Validates response bodies in the schema dialect of the description's OpenAPI version. */
final class Schemas {
  private static final Set<String> ONLY_IN_31 =
      Set.of(
          "const",
          "contains",
          "dependentRequired",
          "dependentSchemas",
          "if",
          "patternProperties",
          "prefixItems",
          "propertyNames",
          "unevaluatedItems",
          "unevaluatedProperties");

  private final SchemaRegistry registry;

  Schemas(Documents documents, boolean openApi30) {
    QuietLogging.start(LoggerFactory.class, LoggerFactory::getILoggerFactory);
    Dialect dialect =
        Dialect.builder(openApi30 ? Dialects.getOpenApi30() : Dialects.getOpenApi31())
            // Otherwise each x- extension, and each key of the description itself, logs a warning.
            .unknownKeywordFactory((keyword, context) -> annotation(keyword))
            .format(new IntegerFormat("int32", Integer.MIN_VALUE, Integer.MAX_VALUE))
            .format(new IntegerFormat("int64", Long.MIN_VALUE, Long.MAX_VALUE))
            .build();
    SchemaRegistryConfig config =
        SchemaRegistryConfig.builder().formatAssertionsEnabled(true).locale(Locale.ROOT).build();
    SchemaCorrections corrections = new SchemaCorrections(documents, openApi30);
    registry =
        SchemaRegistry.withDefaultDialect(
            dialect,
            builder ->
                builder
                    .schemaRegistryConfig(config)
                    .nodeReader(new JsonOnly())
                    .resourceLoaders(loaders -> loaders.add(iri -> open(corrections, iri))));
  }

  private static AnnotationKeyword annotation(String unknownKeyword) {
    // Ignoring a constraint would pass the bodies that it was written to catch.
    if (ONLY_IN_31.contains(unknownKeyword)) {
      throw new IllegalArgumentException(
          "A schema uses " + unknownKeyword + ", which needs OpenAPI 3.1");
    }
    return new AnnotationKeyword(unknownKeyword);
  }

  private static InputStreamSource open(SchemaCorrections corrections, AbsoluteIri iri) {
    JsonNode document = corrections.corrected(URI.create(iri.toString().replace(" ", "%20")));
    return () -> new ByteArrayInputStream(Json.write(document).getBytes(UTF_8));
  }

  /** Returns one line for each way in which the body breaks the schema. */
  synchronized List<String> faults(Place place, JsonNode body) {
    try {
      Schema schema = registry.getSchema(SchemaLocation.of(place.file() + "#" + place.pointer()));
      return schema
          .validate(body, (ExecutionContext run) -> run.executionConfig(it -> it.writeOnly(true)))
          .stream()
          .map(error -> path(error.getInstanceLocation()) + ": " + error.getMessage())
          .distinct()
          .toList();
    } catch (SchemaException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IllegalArgumentException explained) {
          throw explained;
        }
      }
      throw new IllegalArgumentException(
          "Cannot use a schema of " + Documents.name(place.file()) + ": " + e.getMessage(), e);
    }
  }

  private static String path(NodePath location) {
    String path = JsonPaths.ROOT;
    for (int i = 0; i < location.getNameCount(); i++) {
      Object step = location.getElement(i);
      path = step instanceof String key ? JsonPaths.key(path, key) : path + "[" + step + "]";
    }
    return path;
  }

  /** {@link Documents} has already turned YAML into JSON, whatever the file's name says. */
  private static final class JsonOnly implements NodeReader {
    @Override
    public JsonNode readTree(String content, InputFormat format) {
      return Json.document(content);
    }

    @Override
    public JsonNode readTree(InputStream content, InputFormat format) throws IOException {
      return Json.document(new String(content.readAllBytes(), UTF_8));
    }
  }

  private record IntegerFormat(String name, long least, long most) implements Format {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public boolean matches(ExecutionContext run, SchemaContext context, JsonNode value) {
      return !value.isNumber()
          || (value.decimalValue().compareTo(BigDecimal.valueOf(least)) >= 0
              && value.decimalValue().compareTo(BigDecimal.valueOf(most)) <= 0);
    }
  }
}
