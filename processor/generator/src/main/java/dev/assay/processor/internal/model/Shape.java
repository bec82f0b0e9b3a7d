package dev.assay.processor.internal.model;

import com.palantir.javapoet.TypeName;

/** The kind of value a property holds, which decides its methods beyond {@code hasX}. */
public sealed interface Shape {
  /** A value with no further methods. */
  record Plain() implements Shape {}

  /** A boolean, boxed or not. */
  record Flag() implements Shape {}

  /** A float, double or {@code BigDecimal}. */
  record Fractional() implements Shape {}

  /** A collection or an array. */
  record Elements(TypeName element) implements Shape {}

  /** An {@code Optional}, or one of its primitive variants. */
  record Maybe(TypeName content) implements Shape {}

  /** A map. */
  record Entries(TypeName key, TypeName value) implements Shape {}
}
