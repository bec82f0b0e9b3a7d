package dev.assay.web.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.web.internal.json.JsonPaths.Located;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The JSON:API 1.1 rules that hold across a document: member names, meta objects and links. */
final class JsonApiObjects {
  private static final String ANYWHERE = "a-zA-Z0-9\\x{80}-\\x{10FFFF}";
  private static final String NAME = "(?![-_ ])[-_ " + ANYWHERE + "]++(?<![-_ ])";
  private static final Pattern MEMBER_NAME = Pattern.compile(NAME);
  private static final Pattern AT_MEMBER = Pattern.compile("@" + NAME);
  private static final Pattern EXTENSION_MEMBER = Pattern.compile("[a-zA-Z0-9]+:" + NAME);
  private static final Pattern MEDIA_TYPE =
      Pattern.compile("[\\w!#$&^.+-]+/[\\w!#$&^.+-]+(\\s*;.*)?");
  private static final Pattern REGISTERED_RELATION = Pattern.compile("[a-zA-Z][a-zA-Z0-9.-]*");

  private final boolean extended;
  private final List<String> faults = new ArrayList<>();

  /**
   * @param extended whether an extension is applied, which may add members to any object
   */
  JsonApiObjects(boolean extended) {
    this.extended = extended;
  }

  boolean isExtended() {
    return extended;
  }

  List<String> faults() {
    return faults;
  }

  boolean require(boolean held, Located place, String rule, String section) {
    if (!held) {
      faults.add(place.path() + ": " + rule + " (" + section + ")");
    }
    return held;
  }

  /** Checks an object that the specification defines; returns whether it is an object at all. */
  boolean object(Located object, String what, String section, List<String> allowed) {
    if (!require(object.node().isObject(), object, what + " must be an object", section)) {
      return false;
    }
    for (String name : members(object)) {
      String rule =
          EXTENSION_MEMBER.matcher(name).matches()
              ? "an extension member needs an applied extension, named in jsonapi.ext"
              : what + " may only contain " + String.join(", ", allowed);
      require(allowed.contains(name), object.key(name), rule, section);
    }
    if (allowed.contains("meta") && object.key("meta").exists()) {
      namedByImplementation(object.key("meta"), "meta", "Meta Information");
    }
    return true;
  }

  /** Checks an object whose members the implementation names, and returns those names. */
  List<String> namedByImplementation(Located object, String what, String section) {
    require(object.node().isObject(), object, what + " must be an object", section);
    List<String> names = members(object);
    names.forEach(name -> memberName(name, object.key(name), "a member name"));
    return names;
  }

  void memberName(String name, Located place, String what) {
    require(
        MEMBER_NAME.matcher(name).matches(),
        place,
        what + " must be letters and digits, with -, _ or a space only between them",
        "Member Names");
  }

  /** Returns the names that the base specification governs. */
  List<String> members(Located object) {
    return Json.keys(object.node()).stream()
        .filter(name -> !AT_MEMBER.matcher(name).matches() && !isExtension(name))
        .toList();
  }

  private boolean isExtension(String name) {
    return extended && EXTENSION_MEMBER.matcher(name).matches();
  }

  void atLeastOne(Located object, String what, String section, List<String> names) {
    require(
        Json.keys(object.node()).stream().anyMatch(key -> names.contains(key) || isExtension(key)),
        object,
        what + " must contain at least one of " + String.join(", ", names),
        section);
  }

  void strings(Located object, String section, String... names) {
    for (String name : names) {
      Located member = object.key(name);
      require(
          !member.exists() || member.node().isTextual(),
          member,
          name + " must be a string",
          section);
    }
  }

  /** Checks a member, if it is there, to be a string that the test accepts. */
  void text(Located member, Predicate<String> test, String rule, String section) {
    JsonNode node = member.node();
    require(
        !member.exists() || (node.isTextual() && test.test(node.textValue())),
        member,
        rule,
        section);
  }

  void array(Located array, String what, String section, Consumer<Located> eachItem) {
    require(!array.exists() || array.node().isArray(), array, what + " must be an array", section);
    array.items().forEach(eachItem);
  }

  void links(Located owner, String section, List<String> allowed) {
    Located links = owner.key("links");
    if (links.exists() && object(links, "this links object", section, allowed)) {
      allowed.forEach(name -> link(links.key(name)));
    }
  }

  private void link(Located link) {
    if (link.node().isObject()) {
      linkObject(link);
    } else if (!link.node().isNull()) {
      text(
          link,
          JsonApiObjects::isUriReference,
          "a link must be a URI reference, a link object or null",
          "Links");
    }
  }

  private void linkObject(Located link) {
    String section = "Link Objects";
    object(
        link,
        "a link object",
        section,
        List.of("href", "rel", "describedby", "title", "type", "hreflang", "meta"));
    require(link.key("href").exists(), link, "a link object must contain href", section);
    text(link.key("href"), JsonApiObjects::isUriReference, "href must be a URI reference", section);
    text(
        link.key("rel"),
        rel -> REGISTERED_RELATION.matcher(rel).matches() || isUri(rel),
        "rel must be a link relation type",
        section);
    strings(link, section, "title");
    text(link.key("type"), MEDIA_TYPE.asMatchPredicate(), "type must be a media type", section);
    link(link.key("describedby"));
    Located languages = link.key("hreflang");
    for (Located language : languages.node().isArray() ? languages.items() : List.of(languages)) {
      text(language, JsonApiObjects::isLanguageTag, "hreflang must hold language tags", section);
    }
  }

  private static boolean isUriReference(String text) {
    try {
      // Java also takes letters beyond ASCII, which RFC 3986 wants percent-encoded.
      return new URI(text).toASCIIString().equals(text);
    } catch (URISyntaxException e) {
      return false;
    }
  }

  static boolean isUri(String text) {
    return isUriReference(text) && URI.create(text).isAbsolute();
  }

  private static boolean isLanguageTag(String text) {
    try {
      new Locale.Builder().setLanguageTag(text);
      return !text.isEmpty();
    } catch (IllformedLocaleException e) {
      return false;
    }
  }
}
