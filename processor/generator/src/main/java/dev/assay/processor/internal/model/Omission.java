package dev.assay.processor.internal.model;

/** A member or permitted subtype that gets no methods, and why. */
public record Omission(String member, String reason) {}
