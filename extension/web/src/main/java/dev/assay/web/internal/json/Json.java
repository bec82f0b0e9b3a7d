package dev.assay.web.internal.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one place that reads and writes JSON: strictly, and without rounding numbers. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModules(new JavaTimeModule(), new Jdk8Module())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(
              SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
              SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
          .build();

  private static final Pattern DUPLICATE = Pattern.compile("(?s)Duplicate field '(.*)'");
  private static final Pattern ADVICE_FOR_JACKSON_USERS =
      Pattern.compile("(?s)(: enable `| \\((for \\w+ starting|not recognized as|start marker)).*");

  private Json() {}

  /** Reads exactly one JSON value. */
  public static JsonNode parse(String marked) throws Malformed {
    String text = Text.withoutMark(marked);
    try (JsonParser parser = new BoundedNumbers(MAPPER.createParser(text.toCharArray()))) {
      JsonNode tree = read(parser);
      refuseTrailingText(text, parser, tree);
      return tree;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode read(JsonParser parser) throws IOException, Malformed {
    try {
      JsonNode tree = MAPPER.readTree(parser);
      if (tree == null) {
        throw new Malformed("it is empty");
      }
      return tree;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
      throw new Malformed(reason(e) + at(place.getLineNr(), place.getColumnNr()));
    } catch (NumberFormatException e) {
      JsonLocation place = parser.currentTokenLocation();
      throw new Malformed(
          "a number is out of range: "
              + Text.cut(parser.getText(), 40)
              + at(place.getLineNr(), place.getColumnNr()));
    }
  }

  private static String reason(JsonProcessingException error) {
    String message = error.getOriginalMessage();
    if (error instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "it ends too early";
    }
    Matcher duplicate = DUPLICATE.matcher(message);
    return duplicate.matches()
        ? "duplicate key " + Text.cut(write(duplicate.group(1)), 100)
        : ADVICE_FOR_JACKSON_USERS.matcher(message).replaceFirst("");
  }

  private static void refuseTrailingText(String text, JsonParser parser, JsonNode tree)
      throws Malformed {
    int offset = (int) parser.currentLocation().getCharOffset();
    while (offset < text.length() && " \t\r\n".indexOf(text.charAt(offset)) >= 0) {
      offset++;
    }
    if (offset < text.length()) {
      List<String> lines = text.substring(0, offset).concat("^").lines().toList();
      throw new Malformed(
          "trailing text after the "
              + (tree.isContainerNode() ? "document" : "value")
              + at(lines.size(), lines.get(lines.size() - 1).length()));
    }
  }

  private static String at(int line, int column) {
    return " at line " + line + ", column " + column;
  }

  /** Writes a Java value; text becomes a JSON string. */
  public static String write(@Nullable Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("Cannot write as JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** Converts a Java value; text becomes a JSON string. */
  public static JsonNode value(@Nullable Object value) {
    // Going through text gives the float 0.1f the digits that it would have on the wire.
    return document(write(value));
  }

  /** Converts a test's own document: text and bytes are read as JSON, the rest is a Java value. */
  public static JsonNode document(@Nullable Object document) {
    try {
      if (document instanceof byte[] bytes) {
        return parse(Text.decode(bytes, null));
      }
      return parse(document instanceof CharSequence text ? text.toString() : write(document));
    } catch (Malformed e) {
      throw new IllegalArgumentException(
          "Text given as a document must be JSON, with quotes round a string: " + e.getMessage(),
          e);
    }
  }

  /**
   * Makes a Java object of a tree, ignoring fields that the type lacks.
   *
   * @throws Malformed if the tree does not fit the type
   * @throws IllegalArgumentException if no tree could
   */
  public static <T> T bind(JsonNode tree, Class<T> type, DeserializationFeature... features)
      throws Malformed {
    try {
      T value = MAPPER.reader().withFeatures(features).treeToValue(tree, type);
      if (value == null) {
        throw new Malformed("it is null");
      }
      return value;
    } catch (InvalidDefinitionException e) {
      throw new IllegalArgumentException(
          "Cannot make a " + type.getName() + ": " + e.getOriginalMessage(), e);
    } catch (JsonProcessingException e) {
      throw new Malformed(e.getOriginalMessage());
    }
  }

  /** Compares by value, so {@code 1} equals {@code 1.0}. */
  public static boolean same(JsonNode first, JsonNode second) {
    return first.equals(Json::compareScalars, second);
  }

  private static int compareScalars(JsonNode first, JsonNode second) {
    if (first.isNumber() && second.isNumber()) {
      return first.decimalValue().compareTo(second.decimalValue());
    }
    return first.equals(second) ? 0 : 1;
  }

  /** Returns an object's keys in order, and none for any other node. */
  public static List<String> keys(JsonNode node) {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Comparing, validating or binding a number writes out its digits. RFC 8259 allows a limit. */
  private static final class BoundedNumbers extends JsonParserDelegate {
    private static final int LARGEST_SCALE = 10_000;

    BoundedNumbers(JsonParser parser) {
      super(parser);
    }

    @Override
    public BigDecimal getDecimalValue() throws IOException {
      BigDecimal value = super.getDecimalValue();
      if (Math.abs((long) value.scale()) > LARGEST_SCALE) {
        throw new NumberFormatException();
      }
      return value;
    }
  }
}
