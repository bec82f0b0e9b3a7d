package dev.assay.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a class, record, enum or interface an AssertJ assert class with methods for each property.
 *
 * <pre>{@code
 * @GenerateAssertions
 * public record Order(String id, Customer customer) {}
 *
 * OrderAssert.assertThat(order).hasId("A-1").customer().hasName("Ann");
 * }</pre>
 *
 * <p>The assert class is generated in the first compilation that can see AssertJ, which is usually
 * that of the tests, so production code gets no generated class. The permitted subtypes of a sealed
 * type are generated with it.
 *
 * @see GenerateAssertionsFor
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GenerateAssertions {
  /**
   * The simple name of the assert class. By default {@code Order} gives {@code OrderAssert}, and
   * the nested {@code Cart.Line} gives {@code CartLineAssert}.
   */
  String name() default "";

  /** Names of further methods without arguments to treat as properties, such as {@code total}. */
  String[] include() default {};

  /** Names of properties to leave out, such as {@code password} for {@code getPassword()}. */
  String[] exclude() default {};
}
