/** Reads the compiler's view of a type into the model. */
@NullMarked
package dev.assay.processor.internal.read;

import org.jspecify.annotations.NullMarked;
