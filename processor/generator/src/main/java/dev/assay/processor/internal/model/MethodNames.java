package dev.assay.processor.internal.model;

import dev.assay.processor.internal.model.AssertModel.PropertyMethods;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Names the methods of one assert class. Two methods clash when they agree in name and number of
 * parameters: even where Java would take them as overloads, a call could silently pick the wrong
 * one.
 */
public final class MethodNames {
  /** What an assert class declares whatever its properties, and what AssertJ 3.27 added. */
  private static final Set<String> RESERVED =
      Set.of("matching/0", "assertFactory/0", "nonNullActual/0", "actual/0");

  private final Set<String> taken = new HashSet<>(RESERVED);

  /** Starts from the {@linkplain #key keys} of the methods that the class inherits. */
  public MethodNames(Set<String> inherited) {
    taken.addAll(inherited);
  }

  public static String key(String name, int arity) {
    return name + "/" + arity;
  }

  /** Takes the wanted name, or the next free one. */
  public String take(String wanted, int arity) {
    return Names.firstFree(
        wanted, name -> !SourceVersion.isKeyword(name) && taken.add(key(name, arity)));
  }

  /** Names every method of the given properties. */
  public List<PropertyMethods> takeAll(List<Property> properties) {
    List<PropertyMethods> named = new ArrayList<>();
    properties.forEach(property -> named.add(new PropertyMethods(property, wanted(property))));
    // Role by role, so that isNotOpen() goes to the property notOpen before it negates open.
    for (Role role : Role.values()) {
      for (PropertyMethods methods : named) {
        methods.names().computeIfPresent(role, (unused, wanted) -> take(wanted, role.arity()));
      }
    }
    return named;
  }

  private static Map<Role, String> wanted(Property property) {
    String word = Names.capitalize(property.name());
    Map<Role, String> names = new EnumMap<>(Role.class);
    names.put(Role.HAS, "has" + word);
    names.put(Role.NAVIGATE, property.name());
    names.put(Role.WITH, "with" + word);
    if (property.navigation().kind() == Navigation.Kind.GENERATED) {
      names.put(Role.SATISFYING, "has" + word + "Satisfying");
    }
    Shape shape = property.shape();
    if (shape instanceof Shape.Flag) {
      addPredicates(property.name(), names);
    } else if (shape instanceof Shape.Fractional) {
      names.put(Role.CLOSE_TO, "has" + word + "CloseTo");
    } else if (shape instanceof Shape.Elements) {
      names.put(Role.HAS_ONLY, "hasOnly" + word);
      names.put(Role.HAS_EXACTLY, "hasExactly" + word);
      names.put(Role.DOES_NOT_HAVE, "doesNotHave" + word);
      names.put(Role.HAS_NONE, "hasNo" + word);
    } else if (shape instanceof Shape.Maybe) {
      names.put(Role.HAS_NONE, "hasNo" + word);
      names.put(Role.WITHOUT, "without" + word);
    } else if (shape instanceof Shape.Entries) {
      names.put(Role.HAS_ENTRY, "has" + word + "Entry");
      names.put(Role.HAS_NONE, "hasNo" + word);
    }
    return names;
  }

  private static void addPredicates(String name, Map<Role, String> names) {
    for (Verb verb : Verb.values()) {
      if (Names.hasPrefix(name, verb.positive)) {
        // The name already reads as the assertion, so it is not free to navigate.
        names.remove(Role.NAVIGATE);
        names.put(Role.IS_TRUE, name);
        names.put(Role.IS_FALSE, verb.negative + name.substring(verb.positive.length()));
        return;
      }
    }
    names.put(Role.IS_TRUE, "is" + Names.capitalize(name));
    names.put(Role.IS_FALSE, "isNot" + Names.capitalize(name));
  }

  private enum Verb {
    IS("is", "isNot"),
    HAS("has", "doesNotHave"),
    CAN("can", "cannot");

    private final String positive;
    private final String negative;

    Verb(String positive, String negative) {
      this.positive = positive;
      this.negative = negative;
    }
  }
}
