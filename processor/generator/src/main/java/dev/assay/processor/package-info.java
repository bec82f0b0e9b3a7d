/** The annotation processor that generates typed AssertJ assertions. */
@NullMarked
package dev.assay.processor;

import org.jspecify.annotations.NullMarked;
