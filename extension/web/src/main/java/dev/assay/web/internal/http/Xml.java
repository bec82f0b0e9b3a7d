package dev.assay.web.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.web.internal.json.Malformed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * XML through the JDK's parser. Jackson's XML module is avoided on purpose: its mere presence on a
 * test class path changes the StAX provider, and the formats that frameworks negotiate.
 */
public final class Xml {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_.-]*");
  private static final Pattern FORBIDDEN =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private Xml() {}

  /** Reads a document that has no DOCTYPE, and so no entity that could name a file or a URL. */
  public static Document parse(byte[] bytes, @Nullable Charset declared) throws Malformed {
    InputSource source = new InputSource(new ByteArrayInputStream(bytes));
    if (declared != null) {
      source.setEncoding(declared.name());
    }
    try {
      return parser().parse(source);
    } catch (SAXParseException e) {
      String reason = String.valueOf(e.getMessage());
      throw new Malformed(
          (reason.contains("disallow-doctype-decl") ? "a DOCTYPE is not allowed" : reason)
              + (" at line " + e.getLineNumber() + ", column " + e.getColumnNumber()));
    } catch (SAXException | IOException e) {
      throw new Malformed(e.toString());
    }
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "200");
      DocumentBuilder parser = factory.newDocumentBuilder();
      // Without a handler the parser also prints each error.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be secured", e);
    }
  }

  /** Makes fields of attributes and children, an array of repeated ones, and text of a leaf. */
  public static JsonNode toTree(Element element) {
    ObjectNode fields = JsonNodeFactory.instance.objectNode();
    NamedNodeMap attributes = element.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      Node attribute = attributes.item(i);
      if (attribute.getNamespaceURI() == null) {
        fields.put(attribute.getLocalName(), attribute.getNodeValue());
      }
    }
    boolean leaf = true;
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        leaf = false;
        add(fields, child.getLocalName(), toTree(child));
      }
    }
    if (leaf && fields.isEmpty()) {
      return fields.textNode(element.getTextContent());
    }
    if (leaf && !element.getTextContent().isEmpty()) {
      add(fields, "value", fields.textNode(element.getTextContent()));
    }
    return fields;
  }

  private static void add(ObjectNode fields, String name, JsonNode value) {
    JsonNode earlier = fields.get(name);
    if (earlier == null) {
      fields.set(name, value);
    } else if (earlier instanceof ArrayNode repeated) {
      repeated.add(value);
    } else {
      fields.putArray(name).add(earlier).add(value);
    }
  }

  /** Writes an element for each field, repeats it for an array, and leaves out nulls. */
  public static String write(String root, JsonNode tree) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    element(xml, root, tree);
    return xml.toString();
  }

  private static void element(StringBuilder xml, String name, JsonNode value) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("\"" + name + "\" cannot name an XML element");
    }
    xml.append('<').append(name).append('>');
    if (value.isArray()) {
      value.forEach(item -> element(xml, "item", item));
    } else if (value.isObject()) {
      value.properties().forEach(field -> field(xml, field.getKey(), field.getValue()));
    } else if (FORBIDDEN.matcher(value.asText()).find()) {
      throw new IllegalArgumentException("<" + name + "> holds a character that XML forbids");
    } else if (!value.isNull()) {
      xml.append(Markup.escape(value.asText()));
    }
    xml.append("</").append(name).append('>');
  }

  private static void field(StringBuilder xml, String name, JsonNode value) {
    if (value.isArray()) {
      value.forEach(item -> element(xml, name, item));
    } else if (!value.isNull()) {
      element(xml, name, value);
    }
  }
}
