package dev.assay.processor.internal.read;

import dev.assay.processor.internal.model.Accessor;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/**
 * An instance field, or an instance method that takes no arguments and returns a value.
 *
 * @param type the type of its value, with the type arguments of supertypes filled in
 * @param declarations the member and all that it overrides
 * @param isAbstract whether any of the declarations is
 * @param obstacle why the assert class cannot use it
 */
record Member(
    Accessor accessor,
    TypeMirror type,
    List<? extends Element> declarations,
    boolean isAbstract,
    Optional<String> obstacle) {
  static final String NOT_ACCESSIBLE = "not accessible from the assert class";

  String name() {
    return accessor.member();
  }
}
