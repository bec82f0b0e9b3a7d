/** Prints the model as Java source. */
@NullMarked
package dev.assay.processor.internal.write;

import org.jspecify.annotations.NullMarked;
