package dev.assay.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.SortedSet;

/** A class with one {@code assertThat} for each type: {@code ShopAssertions}, {@code ShopCheck}. */
public record EntryPointModel(
    ClassName name, List<Overload> overloads, SortedSet<String> suppressions) {

  /** One method, from a value to its assert. */
  public record Overload(
      String method, List<TypeVariableName> variables, TypeName parameter, TypeName assertType) {}
}
