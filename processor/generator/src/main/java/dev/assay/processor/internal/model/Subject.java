package dev.assay.processor.internal.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/**
 * A type under test together with its assert class.
 *
 * @param type the type, in terms of {@code variables}
 * @param variables the type parameters of the assert class
 */
public record Subject(
    ClassName rawType, TypeName type, List<TypeVariableName> variables, ClassName assertClass) {

  /** Returns the assert class with its type variables. */
  public TypeName assertType() {
    return withVariables(assertClass);
  }

  /** Returns a class that has the same type parameters as the assert class, with its variables. */
  public TypeName withVariables(ClassName generic) {
    return variables.isEmpty()
        ? generic
        : ParameterizedTypeName.get(generic, variables.toArray(TypeName[]::new));
  }

  /** Returns the word that starts the path in a failure, such as {@code order}. */
  public String rootPath() {
    return Names.decapitalize(rawType.simpleName());
  }
}
