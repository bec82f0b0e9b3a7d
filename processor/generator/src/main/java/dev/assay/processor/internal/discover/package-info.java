/** Finds the types to generate for, and names their assert classes and entry points. */
@NullMarked
package dev.assay.processor.internal.discover;

import org.jspecify.annotations.NullMarked;
