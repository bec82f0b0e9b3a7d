package dev.assay.processor.internal.model;

import com.palantir.javapoet.TypeName;

/** One value of a type that gets assertion methods. */
public record Property(
    String name, TypeName type, Accessor accessor, Shape shape, Navigation navigation) {}
