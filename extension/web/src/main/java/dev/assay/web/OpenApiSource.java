package dev.assay.web;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the OpenAPI description of a {@link RestHarness} parameter. On a test method or class, it
 * stands for each such parameter that has no annotation of its own.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE})
public @interface OpenApiSource {

  /**
   * Returns the file's name. It is looked for on the class path beside the test class, then from
   * the root of the class path, then in the file system.
   */
  String value();
}
