package dev.assay.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/**
 * Everything that one assert class holds.
 *
 * @param expectation the nested class of the expectation builder
 * @param suppressions the compiler warnings that the user's types would cause in this class
 */
public record AssertModel(
    Subject subject,
    ClassName expectation,
    List<PropertyMethods> properties,
    List<Narrowing> narrowings,
    List<Omission> omissions,
    SortedSet<String> suppressions) {

  /** A property with the names of its methods. */
  public record PropertyMethods(Property property, Map<Role, String> names) {}

  /** The method that narrows a sealed type to one of its permitted subtypes. */
  public record Narrowing(
      String method, ClassName rawSubtype, TypeName subtype, TypeName assertType) {}
}
