package dev.assay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates assertions for types that carry no annotation, such as those of a library or of another
 * module. Put it on a holder class in the test sources.
 *
 * <pre>{@code
 * @GenerateAssertionsFor(types = HttpRequest.class, packages = "com.shop.billing")
 * class Billing {}
 * }</pre>
 *
 * <p>The assert classes go into the holder's package, with the entry points {@code
 * BillingAssertions} and {@code BillingCheck}. A type that already has an assert class through
 * {@link GenerateAssertions} keeps it.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GenerateAssertionsFor {
  /** The classes, records, enums and interfaces to generate for. */
  Class<?>[] types() default {};

  /**
   * Packages to generate for: each of their types that the holder can access, nested ones too.
   * Subpackages are not included.
   */
  String[] packages() default {};
}
