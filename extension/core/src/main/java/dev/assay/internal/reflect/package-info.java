/** Reflective access to classes that were not written to allow it. */
@NullMarked
package dev.assay.internal.reflect;

import org.jspecify.annotations.NullMarked;
