/** Decides whether two object graphs are equal field by field. */
@NullMarked
package dev.assay.internal.equality;

import org.jspecify.annotations.NullMarked;
