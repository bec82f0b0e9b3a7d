package dev.assay.processor.internal.model;

import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * How to get from a value to its assert.
 *
 * @param assertType the value's assert, or for {@link Kind#LIST_OF_GENERATED} that of its elements
 * @param element the type of the elements, for {@link Kind#LIST_OF_GENERATED} only
 * @param cast the type to cast the value to first, if the assert does not take it as it is
 */
public record Navigation(
    Kind kind, TypeName assertType, @Nullable TypeName element, @Nullable TypeName cast) {

  /** How the assert is made. */
  public enum Kind {
    GENERATED,
    LIST_OF_GENERATED,
    ASSERTJ_CONSTRUCTOR,
    /** For those of AssertJ's asserts that have no public constructor. */
    ASSERTJ_ENTRY_POINT
  }
}
