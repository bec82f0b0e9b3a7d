package dev.assay.processor.internal.model;

import com.palantir.javapoet.ClassName;

/**
 * The package-private classes that go into every package with generated code, so that this code
 * needs nothing but AssertJ. Each uses only the ones before it.
 */
public enum SupportClass {
  SUPPORT("AssaySupport"),
  PROPERTY("AssayProperty"),
  LIST_ASSERT("AssayListAssert"),
  EXPECTATION("AssayExpectation");

  private final String simpleName;

  SupportClass(String simpleName) {
    this.simpleName = simpleName;
  }

  public ClassName in(String packageName) {
    return ClassName.get(packageName, simpleName);
  }

  /** Returns the annotation that tells generated classes from the user's own. */
  public static ClassName marker(String packageName) {
    return SUPPORT.in(packageName).nestedClass("Generated");
  }
}
