/** What to generate, free of compiler types. */
@NullMarked
package dev.assay.processor.internal.model;

import org.jspecify.annotations.NullMarked;
