package dev.assay.processor.internal.discover;

import com.palantir.javapoet.ClassName;
import javax.lang.model.element.TypeElement;

/**
 * A type with its assert class.
 *
 * @param trigger the annotated type or holder that asked for it
 * @param exists whether an earlier compilation already generated the assert class
 */
public record Target(TypeElement type, ClassName assertClass, TypeElement trigger, boolean exists) {
  /** Returns the package of the assert class. */
  public String packageName() {
    return assertClass.packageName();
  }
}
