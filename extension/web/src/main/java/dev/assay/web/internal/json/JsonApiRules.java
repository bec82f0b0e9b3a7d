package dev.assay.web.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.JsonPaths.Located;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds one document to JSON:API 1.1. Each fault names the place, the rule and its section. */
public final class JsonApiRules {
  private static final String TOP_LEVEL = "Top Level";
  private static final String RESOURCES = "Resource Objects";
  private static final String IDENTIFIERS = "Resource Identifier Objects";
  private static final String RELATIONSHIPS = "Relationships";
  private static final String COMPOUND = "Compound Documents";
  private static final String ERRORS = "Error Objects";

  private static final List<String> IDENTIFIER_MEMBERS = List.of("type", "id", "lid", "meta");
  private static final List<String> ERROR_MEMBERS =
      List.of("id", "links", "status", "code", "title", "detail", "source", "meta");
  private static final Pattern POINTER = Pattern.compile("(?:/(?:[^~/]++|~[01])*+)*+");

  /** What the document must be, beyond valid. */
  public enum Shape {
    ANY("document"),
    RESOURCE("document with a single resource"),
    RESOURCE_ARRAY("document with an array of resources"),
    IDENTIFIER("document with a resource identifier"),
    ERRORS("error document");

    private final String label;

    Shape(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** What the specification permits only in circumstances that a document does not show. */
  public record Exemptions(boolean newResource, boolean sparseFieldsets, boolean extensions) {}

  private record Identity(JsonNode type, String idMember, JsonNode id) {}

  private final Located root;
  private final Exemptions exemptions;
  private final JsonApiObjects rules;
  private final List<Located> resourceObjects = new ArrayList<>();
  private final List<Located> linkage = new ArrayList<>();

  private JsonApiRules(Located root, Exemptions exemptions) {
    this.root = root;
    this.exemptions = exemptions;
    this.rules =
        new JsonApiObjects(
            exemptions.extensions() || !root.key("jsonapi").key("ext").items().isEmpty());
  }

  public static List<String> faults(Located document, Shape shape, Exemptions exemptions) {
    JsonApiRules check = new JsonApiRules(document, exemptions);
    check.document(shape);
    return check.rules.faults();
  }

  private void document(Shape shape) {
    List<String> members = List.of("data", "errors", "meta", "jsonapi", "links", "included");
    if (!rules.object(root, "a document", TOP_LEVEL, members)) {
      return;
    }
    Located data = root.key("data");
    Located errors = root.key("errors");
    Located included = root.key("included");
    rules.atLeastOne(root, "a document", TOP_LEVEL, List.of("data", "errors", "meta"));
    rules.require(
        !(data.exists() && errors.exists()), root, "data and errors must not coexist", TOP_LEVEL);
    rules.require(data.exists() || !included.exists(), included, "included needs data", TOP_LEVEL);
    shape(shape, data, errors);

    List<Located> primary = oneOrMany(data, "data", TOP_LEVEL);
    boolean identifiers = shape == Shape.IDENTIFIER;
    primary.forEach(identifiers ? this::identifier : this::resource);
    rules.array(included, "included", COMPOUND, this::resource);
    compound(shape, primary, included.items());
    localIds();
    rules.array(errors, "errors", ERRORS, this::error);
    rules.links(
        root,
        TOP_LEVEL,
        List.of("self", "related", "describedby", "first", "last", "prev", "next"));
    implementation(root.key("jsonapi"));
  }

  private void shape(Shape shape, Located data, Located errors) {
    switch (shape) {
      case ANY -> {}
      case RESOURCE, IDENTIFIER ->
          rules.require(data.node().isObject(), data, "data must be one object", TOP_LEVEL);
      case RESOURCE_ARRAY ->
          rules.require(data.node().isArray(), data, "data must be an array", TOP_LEVEL);
      case ERRORS ->
          rules.require(!errors.items().isEmpty(), errors, "errors must hold an error", ERRORS);
    }
  }

  private List<Located> oneOrMany(Located data, String what, String section) {
    JsonNode node = data.node();
    rules.require(
        !data.exists() || node.isNull() || node.isContainerNode(),
        data,
        what + " must be an object, an array or null",
        section);
    return node.isObject() ? List.of(data) : data.items();
  }

  private void resource(Located resource) {
    List<String> members =
        List.of("type", "id", "lid", "attributes", "relationships", "links", "meta");
    if (!rules.object(resource, "a resource", RESOURCES, members)) {
      return;
    }
    resourceObjects.add(resource);
    identification(resource, "a resource", RESOURCES, exemptions.newResource());
    rules.links(resource, "Resource Links", List.of("self"));
    List<String> attributes = fields(resource, "attributes", "Attributes");
    for (String name : fields(resource, "relationships", RELATIONSHIPS)) {
      Located relationship = resource.key("relationships").key(name);
      rules.require(
          !attributes.contains(name),
          relationship,
          "an attribute and a relationship must not share a name",
          "Fields");
      relationship(relationship);
    }
  }

  private List<String> fields(Located resource, String kind, String section) {
    Located fields = resource.key(kind);
    if (!fields.exists()) {
      return List.of();
    }
    for (String reserved : List.of("type", "id")) {
      Located field = fields.key(reserved);
      rules.require(!field.exists(), field, "a field must not be named " + reserved, "Fields");
    }
    return rules.namedByImplementation(fields, kind, section);
  }

  private void identifier(Located identifier) {
    if (rules.object(identifier, "a resource identifier", IDENTIFIERS, IDENTIFIER_MEMBERS)) {
      boolean local = exemptions.newResource() && identifier.key("lid").exists();
      identification(identifier, "a resource identifier", IDENTIFIERS, local);
    }
  }

  private void identification(Located object, String what, String section, boolean idOptional) {
    Located type = object.key("type");
    rules.require(type.exists(), object, what + " must contain type", section);
    rules.require(
        idOptional || object.key("id").exists(), object, what + " must contain id", section);
    rules.strings(object, "Identification", "type", "id", "lid");
    if (type.node().isTextual()) {
      rules.memberName(type.node().textValue(), type, "a type");
    }
  }

  private void relationship(Located relationship) {
    List<String> members = List.of("links", "data", "meta");
    if (!rules.object(relationship, "a relationship", RELATIONSHIPS, members)) {
      return;
    }
    rules.atLeastOne(relationship, "a relationship", RELATIONSHIPS, members);
    Located data = relationship.key("data");
    List<Located> identifiers = oneOrMany(data, "linkage", "Resource Linkage");
    identifiers.forEach(this::identifier);
    linkage.addAll(identifiers);
    boolean toOne = data.node().isObject() || data.node().isNull();
    List<String> ends = List.of("self", "related");
    rules.links(
        relationship,
        RELATIONSHIPS,
        toOne ? ends : List.of("self", "related", "first", "last", "prev", "next"));
    Located links = relationship.key("links");
    if (links.node().isObject() && rules.members(relationship).size() == 1) {
      rules.atLeastOne(links, "a relationship's links", RELATIONSHIPS, ends);
    }
  }

  private void compound(Shape shape, List<Located> primary, List<Located> included) {
    // Primary data that only identifies resources may repeat them, and they may be included.
    boolean identifiers =
        shape != Shape.RESOURCE
            && shape != Shape.RESOURCE_ARRAY
            && primary.stream()
                .allMatch(each -> IDENTIFIER_MEMBERS.containsAll(rules.members(each)));
    List<Located> resources = new ArrayList<>(identifiers ? List.of() : primary);
    resources.addAll(included);
    Map<Identity, Located> byIdentity = new HashMap<>();
    for (Located resource : resources) {
      for (Identity identity : identities(resource)) {
        Located first = byIdentity.putIfAbsent(identity, resource);
        if (first != null) {
          String rule = "a resource must appear only once, and this one is also at " + first.path();
          rules.require(false, resource, rule, COMPOUND);
        }
      }
    }
    if (!exemptions.sparseFieldsets()) {
      Set<Identity> reached = reachable(primary, byIdentity);
      for (Located resource : included) {
        rules.require(
            identities(resource).stream().anyMatch(reached::contains),
            resource,
            "an included resource must be linked from the primary data",
            COMPOUND);
      }
    }
  }

  private Set<Identity> reachable(List<Located> primary, Map<Identity, Located> byIdentity) {
    Set<Identity> reached = new HashSet<>();
    Deque<Located> pending = new ArrayDeque<>(primary);
    while (!pending.isEmpty()) {
      Located next = pending.remove();
      for (Identity identity : identities(next)) {
        Located resource = byIdentity.get(identity);
        if (reached.add(identity) && resource != null) {
          pending.add(resource);
        }
      }
      Located relationships = next.key("relationships");
      for (String name : rules.members(relationships)) {
        Located data = relationships.key(name).key("data");
        pending.addAll(data.node().isObject() ? List.of(data) : data.items());
      }
    }
    return reached;
  }

  private void localIds() {
    Map<Identity, JsonNode> lids = new HashMap<>();
    for (Located each : Stream.concat(resourceObjects.stream(), linkage.stream()).toList()) {
      if (each.key("id").exists() && each.key("lid").exists()) {
        JsonNode lid = each.key("lid").node();
        rules.require(
            lids.computeIfAbsent(identities(each).get(0), identity -> lid).equals(lid),
            each.key("lid"),
            "a resource must have the same lid throughout the document",
            "Identification");
      }
    }
    // An extension may hold the new resource in a member of its own.
    if (exemptions.newResource() && !rules.isExtended()) {
      Set<Identity> present = new HashSet<>();
      resourceObjects.forEach(resource -> present.addAll(identities(resource)));
      for (Located identifier : linkage) {
        rules.require(
            identifier.key("id").exists() || present.containsAll(identities(identifier)),
            identifier.key("lid"),
            "a lid must identify a resource in the document",
            IDENTIFIERS);
      }
    }
  }

  private static List<Identity> identities(Located object) {
    JsonNode node = object.node();
    return List.of("id", "lid").stream()
        .filter(node::has)
        .map(member -> new Identity(node.path("type"), member, node.path(member)))
        .toList();
  }

  private void error(Located error) {
    if (!rules.object(error, "an error", ERRORS, ERROR_MEMBERS)) {
      return;
    }
    rules.atLeastOne(error, "an error", ERRORS, ERROR_MEMBERS);
    rules.strings(error, ERRORS, "code", "title", "detail");
    rules.text(
        error.key("status"),
        status -> status.matches("[1-5]\\d\\d"),
        "status must be an HTTP status code in a string",
        ERRORS);
    rules.links(error, ERRORS, List.of("about", "type"));
    Located source = error.key("source");
    if (source.exists()
        && rules.object(source, "source", ERRORS, List.of("pointer", "parameter", "header"))) {
      rules.strings(source, ERRORS, "parameter", "header");
      rules.text(
          source.key("pointer"),
          POINTER.asMatchPredicate(),
          "pointer must be a JSON Pointer",
          ERRORS);
    }
  }

  private void implementation(Located jsonapi) {
    String section = "JSON:API Object";
    List<String> members = List.of("version", "ext", "profile", "meta");
    if (jsonapi.exists() && rules.object(jsonapi, "jsonapi", section, members)) {
      rules.strings(jsonapi, section, "version");
      for (String name : List.of("ext", "profile")) {
        rules.array(
            jsonapi.key(name),
            name,
            section,
            uri -> rules.text(uri, JsonApiObjects::isUri, name + " must hold URIs", section));
      }
    }
  }
}
