package dev.assay.processor.internal.model;

/** The field or method that yields a property's value. */
public record Accessor(String member, boolean isField, boolean throwsChecked) {
  /** Returns the member as it stands after the dot in source code. */
  public String source() {
    return isField ? member : member + "()";
  }
}
